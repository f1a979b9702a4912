import type { Context, Hono } from "hono";
import { html } from "hono/html";
import { AGS } from "./claims.ts";
import { page } from "./html.ts";
import type { Registration, Site } from "./site.ts";
import { Refusal } from "./traffic.ts";

const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
const CANVAS = "https://canvas.instructure.com/lti/";
const SCOPES = ["score", "lineitem", "lineitem.readonly", "result.readonly"]
  .map((name) => `${AGS}scope/${name}`);
const TOKEN_MS = 3_600_000;

function add(site: Site, tool: Omit<Registration, "clientId" | "deploymentId">): Registration {
  const random = crypto.getRandomValues(new Uint32Array(1))[0];
  const clientId = site.isCanvas ? `${1e13 + random}` : `Mo${random.toString(36)}dLe`;
  site.registrations.push({ clientId, deploymentId: site.newDeploymentId(), ...tool });
  return site.registrations.at(-1)!;
}

/** What an administrator types in, for the tool at an origin. */
export function byHand(
  site: Site,
  toolUrl: string,
  changes: Partial<Registration> = {},
): Registration {
  const launchUrl = `${toolUrl}/lti/launch`;
  return add(site, {
    domain: new URL(toolUrl).host,
    loginUrl: `${toolUrl}/lti/login`,
    launchUrl,
    redirectUris: [launchUrl],
    deepLinkingUrl: launchUrl,
    keysUrl: `${toolUrl}/lti/jwks`,
    scopes: [`${AGS}scope/score`],
    custom: {},
    sharesNames: true,
    isActive: true,
    ...changes,
  });
}

/** The tool's link, with a new registration token. */
export function openingUrl(site: Site, link: string): string {
  const token = crypto.randomUUID();
  site.registrationTokens.set(token, site.now());
  const url = new URL(link);
  url.searchParams.set("openid_configuration", site.url + site.paths.configuration);
  url.searchParams.set("registration_token", token);
  return url.href;
}

function bearerToken(site: Site, c: Context): string {
  const token = c.req.header("authorization")?.match(/^Bearer (.+)/)?.[1] ?? "";
  if (site.now() - (site.registrationTokens.get(token) ?? -Infinity) < TOKEN_MS) return token;
  throw new Refusal(401, "the registration token is missing, spent or too old");
}

const configuration = (site: Site) => ({
  issuer: site.endpoints.issuer,
  authorization_endpoint: site.endpoints.authorization,
  token_endpoint: site.endpoints.token,
  jwks_uri: site.endpoints.keys,
  registration_endpoint: site.url + site.paths.registration,
  // A bare host name, which is not the audience of a token request.
  ...site.isCanvas && { authorization_server: new URL(site.signInUrl).host },
  token_endpoint_auth_methods_supported: ["private_key_jwt"],
  token_endpoint_auth_signing_alg_values_supported: ["RS256"],
  id_token_signing_alg_values_supported: ["RS256"],
  scopes_supported: ["openid", ...SCOPES],
  response_types_supported: ["id_token"],
  subject_types_supported: ["public"],
  claims_supported: ["sub", "iss", "name", "given_name", "family_name", "email"],
  "https://purl.imsglobal.org/spec/lti-platform-configuration": {
    product_family_code: site.isCanvas ? "canvas" : "moodle",
    version: site.isCanvas ? "cloud" : "4.1",
    messages_supported: [{ type: "LtiResourceLinkRequest" }, {
      type: "LtiDeepLinkingRequest",
      placements: site.isCanvas
        ? [`${CANVAS}assignment_selection`, `${CANVAS}link_selection`]
        : ["ContentArea"],
    }],
  },
});

type Sent = Awaited<ReturnType<Response["json"]>>;

function faultOf(site: Site, sent: Sent): string | undefined {
  const has = (list: unknown, value: string) => Array.isArray(list) && list.includes(value);
  const tool = sent?.[TOOL];
  if (!tool) return TOOL;
  const target = URL.parse(tool.target_link_uri);
  const checks = {
    application_type: sent.application_type === "web",
    grant_types: has(sent.grant_types, "implicit") && has(sent.grant_types, "client_credentials"),
    response_types: has(sent.response_types, "id_token"),
    token_endpoint_auth_method: sent.token_endpoint_auth_method === "private_key_jwt",
    initiate_login_uri: URL.canParse(sent.initiate_login_uri),
    redirect_uris: Array.isArray(sent.redirect_uris) && sent.redirect_uris.length > 0 &&
      sent.redirect_uris.every((uri: string) => URL.canParse(uri)),
    jwks_uri: URL.canParse(sent.jwks_uri),
    client_name: typeof sent.client_name === "string" && sent.client_name,
    scope: typeof sent.scope === "string",
    target_link_uri: target,
    domain: site.isCanvas ? typeof tool.domain === "string" : tool.domain === target?.host,
    claims: Array.isArray(tool.claims),
    messages: Array.isArray(tool.messages) && tool.messages.every((it: Sent) => it?.type),
  };
  return Object.entries(checks).find(([, isRight]) => !isRight)?.[0];
}

function register(site: Site, sent: Sent): Registration {
  const tool = sent[TOOL];
  const isAssignment = (name: string) => name.replace(CANVAS, "") === "assignment_selection";
  const picker = tool.messages.find(({ type, placements }: Sent) =>
    type === "LtiDeepLinkingRequest" && (!site.isCanvas || placements?.some(isAssignment))
  );
  return add(site, {
    domain: tool.domain,
    loginUrl: sent.initiate_login_uri,
    launchUrl: tool.target_link_uri,
    redirectUris: sent.redirect_uris,
    deepLinkingUrl: picker && (picker.target_link_uri ?? tool.target_link_uri),
    keysUrl: sent.jwks_uri,
    scopes: SCOPES.filter((scope) => sent.scope.split(" ").includes(scope)),
    custom: { ...tool.custom_parameters },
    sharesNames: site.isCanvas
      ? ["name_only", "public"].includes(tool[`${CANVAS}privacy_level`])
      : tool.claims.includes("name"),
    isActive: site.isCanvas,
  });
}

export function serveRegistration(app: Hono, site: Site): void {
  app.get("/admin/register", (c) => {
    const { link, again } = c.req.query();
    const { host, origin } = new URL(link);
    if (!site.isCanvas && !again && site.registrations.some(({ domain }) => domain === host)) {
      const offer = html`<a href="${c.req.url}&again=1">Register as a new external tool</a>`;
      return c.html(page("A tool on this domain is already registered", offer));
    }
    return c.html(page(
      "Add a tool",
      html`
        <p id="closed" hidden data-origin="${origin}">The tool has finished.</p>
        <script>
        addEventListener("message", ({ data, origin }) => {
          const closed = document.getElementById("closed");
          if (origin !== closed.dataset.origin) return;
          if (data?.subject === "org.imsglobal.lti.close") closed.hidden = false;
        });
        </script>
        <iframe id="tool" name="tool" title="Tool" src="${openingUrl(site, link)}"></iframe>
      `,
    ));
  });

  app.get(site.paths.configuration, (c) => {
    if (site.isCanvas) bearerToken(site, c);
    return c.json(configuration(site));
  });

  app.post(site.paths.registration, async (c) => {
    const token = bearerToken(site, c);
    const isJson = c.req.header("content-type")?.startsWith("application/json");
    const sent = isJson ? await c.req.json().catch(() => undefined) : undefined;
    const fault = sent ? faultOf(site, sent) : "the JSON body";
    if (fault) {
      const why = `${fault} is missing or wrong`;
      throw new Refusal(site.isCanvas ? 422 : 400, why, JSON.stringify({ errors: [why] }));
    }
    site.registrationTokens.delete(token);
    const { clientId, deploymentId, scopes } = register(site, sent);
    if (site.isCanvas) return c.json({ ...sent, client_id: clientId });
    return c.json({
      ...sent,
      client_id: clientId,
      // Moodle lists a scope that it does not grant.
      scope: [...new Set([...scopes, `${AGS}scope/lineitem`])].join(" "),
      [TOOL]: { ...sent[TOOL], deployment_id: deploymentId },
    });
  });
}
