import type { Context, Hono } from "hono";
import { decodeJwt } from "jose";
import type { Fields } from "./html.ts";
import type { Site } from "./site.ts";
import { verifyFromTool } from "./tool_keys.ts";
import { Refusal } from "./traffic.ts";

const ASSERTION_TYPE = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";

export function serveTokens(app: Hono, site: Site): void {
  const spentIds = new Set<string>();

  async function grant(c: Context) {
    if (!c.req.header("content-type")?.startsWith("application/x-www-form-urlencoded")) {
      throw new Error("the request must be a form");
    }
    const { client_assertion = "", ...form } = await c.req.parseBody() as Fields;
    if (form.grant_type !== "client_credentials") throw new Error("grant_type is wrong");
    if (form.client_assertion_type !== ASSERTION_TYPE) {
      throw new Error("client_assertion_type is wrong");
    }
    const { sub } = decodeJwt(client_assertion);
    const tool = site.registrations.find(({ clientId }) => clientId === sub);
    if (!tool?.isActive) throw new Error("sub is not the client_id of an active tool");
    // The audience is the very address that was called, on whichever of the platform's hosts.
    const { jti } = await verifyFromTool(site, tool, client_assertion, c.req.url);
    if (!jti || spentIds.has(jti)) throw new Error("jti is missing or spent");
    spentIds.add(jti);
    const scopes = (form.scope ?? "").split(" ");
    const extra = scopes.find((scope) => !tool.scopes.includes(scope));
    if (extra !== undefined) throw new Error(`the scope "${extra}" is not granted`);
    return { tool, scopes };
  }

  app.post(site.paths.token, async (c) => {
    const { tool, scopes } = await grant(c).catch(({ message }) => {
      const body = site.isCanvas
        ? JSON.stringify({ error: "invalid_request", error_description: message })
        // For a missing kid, Moodle's answer is not valid JSON.
        : `{"error": ${message.includes("no kid") ? '""kid" empty"' : '"invalid_client"'}}`;
      throw new Refusal(400, message, body);
    });
    const access_token = crypto.randomUUID(), expires_in = site.settings.accessTokenSeconds;
    site.accessTokens.set(access_token, { tool, scopes, ends: site.now() + 1000 * expires_in });
    return c.json({ access_token, token_type: "Bearer", expires_in, scope: scopes.join(" ") });
  });
}
