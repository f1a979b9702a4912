import type { Hono } from "hono";
import { html } from "hono/html";
import type { JWTPayload } from "jose";
import { CLAIM, DEEP_LINKING } from "./claims.ts";
import { addActivity, type Item } from "./courses.ts";
import { page } from "./html.ts";
import type { Course, Site } from "./site.ts";
import { verifyFromTool } from "./tool_keys.ts";
import { Refusal } from "./traffic.ts";

function itemsOf(site: Site, claims: JWTPayload, course: Course, data?: string): Item[] {
  const expected = {
    [`${CLAIM}message_type`]: "LtiDeepLinkingResponse",
    [`${CLAIM}version`]: "1.3.0",
    [`${CLAIM}deployment_id`]: course.deploymentId,
    [`${DEEP_LINKING}data`]: data,
  };
  for (const [name, value] of Object.entries(expected)) {
    if (claims[name] !== value) throw new Error(`${name} must be ${value}`);
  }
  const items = claims[`${DEEP_LINKING}content_items`];
  if (!Array.isArray(items)) throw new Error("content_items must be a list");
  if (site.isCanvas && items.length > 1) throw new Error("an assignment takes one link");
  for (const { type, url, custom = {}, lineItem } of items) {
    if (type !== "ltiResourceLink") throw new Error(`an item of type ${type} is not accepted`);
    if (site.isCanvas && URL.parse(url)?.host !== new URL(course.tool.launchUrl).host) {
      throw new Error("the item's url must be on the tool's domain");
    }
    if (Object.values(custom).some((value) => typeof value !== "string")) {
      throw new Error("custom values must be strings");
    }
    if (lineItem && !(typeof lineItem.scoreMaximum === "number" && lineItem.scoreMaximum > 0)) {
      throw new Error("scoreMaximum must be a number above 0");
    }
    const maximum = lineItem?.scoreMaximum ?? 1;
    if (!site.isCanvas && (!Number.isInteger(maximum) || maximum > 100)) {
      throw new Error("the activity's form takes a whole maximum grade of at most 100");
    }
  }
  return items;
}

export function serveDeepLinking(app: Hono, site: Site): void {
  const spentNonces = new Set<unknown>();

  app.post(site.paths.deepLinking, async (c) => {
    const { id, sesskey } = c.req.query();
    const picking = site.pickings.get(id);
    if (!picking || sesskey !== site.sessionKey) {
      throw new Refusal(400, "the return address is unknown, spent or changed");
    }
    const { course, data } = picking;
    try {
      const { JWT } = await c.req.parseBody();
      if (typeof JWT !== "string") throw new Error("the field JWT is missing");
      const claims = await verifyFromTool(site, course.tool, JWT, site.endpoints.issuer);
      if (!claims.nonce || spentNonces.has(claims.nonce)) {
        throw new Error("nonce is missing or spent");
      }
      spentNonces.add(claims.nonce);
      const added = itemsOf(site, claims, course, data).map((item) =>
        addActivity(site, course, item)
      );
      site.pickings.delete(id);
      const list = html`<ul id="added">${added.map(({ title }) => html`<li>${title}</li>`)}</ul>`;
      return c.html(page("Added to the course", list));
    } catch (error) {
      throw new Refusal(400, (error as Error).message);
    }
  });
}
