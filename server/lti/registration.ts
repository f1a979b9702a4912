// Dynamic Registration: a platform opens the operator's link, and we introduce ourselves to it.
import * as v from "valibot";
import { newId } from "../base/keys.ts";
import { Refusal } from "../base/refusal.ts";
import { LTI_PATHS } from "../lti_protocol.ts";
import type { Platform } from "../storage/lti/store.ts";
import type { Store } from "../storage/store.ts";
import { type Call, CallFailed, callPlatform, jsonOf } from "./calls.ts";
import { cleanName, COURSE_HISTORY, Id, SCORE_SCOPE, WebUrl } from "./claims.ts";
import { REGISTRATION_DAYS, type Ticket, Tickets } from "./tickets.ts";

const TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
const PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration";

const Configuration = v.object({
  issuer: Id,
  authorization_endpoint: WebUrl,
  token_endpoint: WebUrl,
  jwks_uri: WebUrl,
  registration_endpoint: WebUrl,
  [PLATFORM]: v.fallback(v.object({ product_family_code: v.string() }), {
    product_family_code: "",
  }),
});

const Registered = v.object({
  client_id: Id,
  [TOOL]: v.nullish(v.object({ deployment_id: v.nullish(Id) })),
});

/** Whether any platform is registered, or may be about to be. */
export async function isLtiInUse({ lti }: Store): Promise<boolean> {
  return (await lti.platforms.list()).length > 0 || await lti.tickets.hasAny("registration");
}

/** The code is in the path, as each platform adds to the query in a way of its own. */
export async function registrationLink(store: Store, toolOrigin: string): Promise<string> {
  const code = await new Tickets(store).issue("registration", { toolOrigin });
  return `${toolOrigin}${LTI_PATHS.register}/${code}`;
}

function introduction(origin: string, isCanvas: boolean): unknown {
  const launchUrl = origin + LTI_PATHS.launch;
  return {
    application_type: "web",
    grant_types: ["implicit", "client_credentials"],
    response_types: ["id_token"],
    token_endpoint_auth_method: "private_key_jwt",
    client_name: "Twintree",
    initiate_login_uri: origin + LTI_PATHS.login,
    redirect_uris: [launchUrl],
    jwks_uri: origin + LTI_PATHS.keys,
    scope: SCORE_SCOPE,
    [TOOL]: {
      domain: new URL(origin).host,
      target_link_uri: launchUrl,
      description: "Problem sheets on grammars and parsing, graded as students type.",
      claims: ["iss", "sub", "name"],
      // In Moodle the tool's parameter beats an activity's, so no teacher can make a history up.
      custom_parameters: COURSE_HISTORY,
      messages: [{
        type: "LtiDeepLinkingRequest",
        target_link_uri: launchUrl,
        label: "Twintree",
        ...isCanvas && { placements: ["assignment_selection", "link_selection"] },
      }],
      "https://canvas.instructure.com/lti/privacy_level": "name_only",
    },
  };
}

async function ask<Answer>(
  what: string,
  schema: v.GenericSchema<unknown, Answer>,
  url: string,
  call: Call,
): Promise<Answer> {
  const reply = await callPlatform(url, call).catch((error) => {
    throw error instanceof CallFailed ? new Refusal("unavailable", error.message) : error;
  });
  const result = v.safeParse(schema, jsonOf(reply));
  if (reply.ok && result.success) return result.output;
  const fault = reply.ok
    ? `lacks a valid ${v.getDotPath(result.issues![0]) ?? "JSON object"}`
    : `has status ${reply.status}`;
  throw new Refusal("bad_request", `The platform's answer to ${what} ${fault}.`);
}

async function introduce(toolOrigin: string, url: string, token: string): Promise<Platform> {
  function requireTls(...urls: string[]): void {
    if (toolOrigin.startsWith("http:") || urls.every((each) => /^https:/i.test(each))) return;
    throw new Refusal("bad_request", "Twintree is served over https, so the platform must be too.");
  }

  const headers: Call["headers"] = token ? { Authorization: `Bearer ${token}` } : {};
  requireTls(url);
  const found = await ask("the request for its configuration", Configuration, url, { headers });
  const { issuer, authorization_endpoint: authUrl, token_endpoint: tokenUrl } = found;
  const { jwks_uri: keysUrl, registration_endpoint: registrationUrl } = found;
  requireTls(authUrl, tokenUrl, keysUrl, registrationUrl);
  const product = cleanName(found[PLATFORM].product_family_code);
  const registered = await ask("our registration", Registered, registrationUrl, {
    headers: { ...headers, "Content-Type": "application/json" },
    body: JSON.stringify(introduction(toolOrigin, /canvas/i.test(product))),
  });
  const deployment = registered[TOOL]?.deployment_id;
  return {
    id: newId(),
    name: product.replace(/^./, (first) => first.toUpperCase()) || new URL(url).host,
    issuer,
    clientId: registered.client_id,
    authUrl,
    tokenUrl,
    keysUrl,
    // Canvas makes another deployment for each account or course that installs the tool.
    deployments: deployment && !/canvas/i.test(product) ? [deployment] : [],
    // A hosted Canvas shares its issuer and endpoints with all others, but not its own address.
    origins: [...new Set([url, registrationUrl].map((each) => new URL(each).origin))],
    toolOrigin,
  };
}

/** Registering again may renew a registration, but never put other keys behind its courses. */
async function keep({ lti }: Store, platform: Platform): Promise<Platform> {
  const before = (await lti.platforms.list())
    .find(({ issuer, clientId }) => issuer === platform.issuer && clientId === platform.clientId);
  const addresses = ["authUrl", "tokenUrl", "keysUrl"] as const;
  if (before && addresses.some((name) => before[name] !== platform[name])) {
    const message = "This issuer and client id are registered already, with other addresses. " +
      "The server's operator can change them with: twintree lti add";
    throw new Refusal("conflict", message);
  }
  const kept = before ? { ...before, toolOrigin: platform.toolOrigin } : platform;
  return { ...kept, id: await lti.platforms.save(kept) };
}

/** The link is spent before anything is fetched, and given back if the registration fails. */
export async function register(
  store: Store,
  code: string,
  query: URLSearchParams,
): Promise<Platform> {
  const ticket = await store.lti.tickets.spend("registration", code);
  if (!ticket) {
    const message = `This link is used, mistyped, or over ${REGISTRATION_DAYS} days old. ` +
      "The server's operator makes a new one with: twintree lti link";
    throw new Refusal("wrong_key", message);
  }
  try {
    const [url, token] = [query.get("openid_configuration"), query.get("registration_token") ?? ""];
    if (!v.is(WebUrl, url)) {
      const message =
        "This link is not for opening. Paste it where Moodle asks for a tool's URL, " +
        "or Canvas for a Dynamic Registration URL.";
      throw new Refusal("bad_request", message);
    }
    const { toolOrigin } = ticket.content as Ticket<"registration">;
    return await keep(store, await introduce(toolOrigin, url, token));
  } catch (error) {
    await store.lti.tickets.put(ticket);
    throw error;
  }
}
