import type { Hono } from "hono";
import { UnsecuredJWT } from "jose";
import { claimsOf, isLearner, isPicking, targetOf } from "./claims.ts";
import { type Fields, sendingPage } from "./html.ts";
import { type Arrival, courseOf, type Site, type Visit } from "./site.ts";
import { note, Refusal } from "./traffic.ts";

export const STORAGE_FRAME = "post_message_forwarding";
const CANVAS_LOGIN_MS = 5 * 60_000;

export const storageOf = (site: Site, { storage = "frame" }: Visit) =>
  site.isCanvas ? storage : "none";

function storageTarget(site: Site, visit: Visit): string | undefined {
  const storage = storageOf(site, visit);
  return storage === "none" ? undefined : storage === "parent" ? "_parent" : STORAGE_FRAME;
}

/** The request with which the platform starts a login at the tool. */
export function beginLogin(site: Site, arrival: Arrival) {
  const { person, place, visit } = arrival;
  const { tool, roles, deploymentId } = courseOf(place);
  if (!tool.isActive) {
    throw new Refusal(403, "the tool is pending: an administrator must activate it");
  }
  if (!roles.has(person)) throw new Refusal(403, "the person is not in this course");
  if (isPicking(arrival)) {
    if (isLearner(roles.get(person))) throw new Refusal(403, "a student cannot add an activity");
    if (!tool.deepLinkingUrl) throw new Refusal(403, "the tool has no placement for Deep Linking");
  }
  const number = site.count("login") - 1;
  const hint = site.isCanvas
    ? new UnsecuredJWT({ verifier: crypto.randomUUID() }).encode()
    : number % 2
    ? JSON.stringify({ cmid: number, launchid: `launch ${number}` })
    : String(number);
  site.logins.set(hint, { ...arrival, at: site.now() });
  const fields: Fields = {
    iss: site.endpoints.issuer,
    login_hint: person.sub,
    target_link_uri: targetOf(arrival),
    lti_message_hint: hint,
    ...!visit.isLoginBare && { client_id: tool.clientId, lti_deployment_id: deploymentId },
    ...site.isCanvas && { canvas_environment: "prod", canvas_region: "us-east-1" },
    lti_storage_target: storageTarget(site, visit),
  };
  return { url: tool.loginUrl, fields, method: visit.loginMethod ?? "POST" };
}

const FIXED = [
  ["scope", "openid", "invalid_scope"],
  ["response_type", "id_token", "unsupported_response_type"],
  ["response_mode", "form_post", "invalid_request"],
  ["prompt", "none", "invalid_request"],
];

/** Spends the login. Gives it, or an OAuth error and its reason. */
function authorize(site: Site, asked: Fields): Arrival | [error: string, why: string] {
  for (const name of ["client_id", "nonce", "state", "login_hint", "lti_message_hint"]) {
    if (!asked[name]) return ["invalid_request", `${name} is missing`];
  }
  for (const [name, value, error] of FIXED) {
    if (asked[name] !== value) return [error, `${name} must be ${value}`];
  }
  const login = site.logins.get(asked.lti_message_hint!);
  site.logins.delete(asked.lti_message_hint!);
  if (!login || site.isCanvas && site.now() - login.at > CANVAS_LOGIN_MS) {
    const error = site.isCanvas ? "launch_no_longer_valid" : "login_required";
    return [error, "the login is unknown, spent or too old"];
  }
  if (asked.client_id !== courseOf(login.place).tool.clientId) {
    return ["unauthorized_client", "client_id is not that of the login"];
  }
  if (asked.login_hint !== login.person.sub) return ["access_denied", "login_hint was changed"];
  return login.person.isSignedIn ? login : ["login_required", "the person has signed out"];
}

export function serveLogin(app: Hono, site: Site): void {
  app.on(["GET", "POST"], site.paths.authorization, async (c) => {
    const asked = c.req.method === "GET" ? c.req.query() : await c.req.parseBody() as Fields;
    const { redirect_uri = "", state } = asked;
    const named = site.registrations.filter(({ clientId }) => clientId === asked.client_id);
    // Canvas lets a query be added to a registered address; Moodle compares the whole string.
    const isRegistered = (named.length ? named : site.registrations)
      .flatMap((tool) => tool.redirectUris)
      .some((uri) => uri === redirect_uri || site.isCanvas && uri === redirect_uri.split("?")[0]);
    if (!isRegistered) throw new Refusal(400, `redirect_uri ${redirect_uri} is not registered`);

    const login = authorize(site, asked);
    if (Array.isArray(login)) {
      const [error, error_description] = login;
      note(c, error_description);
      return c.html(sendingPage(redirect_uri, { error, error_description, state }));
    }
    return c.html(sendingPage(redirect_uri, {
      id_token: await site.keys.sign(claimsOf(site, login, asked.nonce!)),
      state,
      lti_storage_target: storageTarget(site, login.visit),
      ...site.isCanvas && { utf8: "✓", authenticity_token: crypto.randomUUID() },
    }));
  });
}
