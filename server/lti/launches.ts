// The way from a click in a course to a launch that we believe, in three requests and no cookie.
import { digest } from "../base/cache.ts";
import { isSameKey, newKey } from "../base/keys.ts";
import { Refusal } from "../base/refusal.ts";
import { type LaunchStep, type LoginStep, LTI_PATHS } from "../lti_protocol.ts";
import type { Platform, PlatformStore } from "../storage/lti/store.ts";
import { type Launch, readLaunch } from "./claims.ts";
import { IdTokens } from "./id_tokens.ts";
import type { Tickets } from "./tickets.ts";

const AGAIN = "Open the activity again from the course.";
const USED = new Refusal("wrong_key", `This launch has been used, or has expired. ${AGAIN}`);

export const NOT_REGISTERED = new Refusal(
  "not_found",
  "This platform is not registered with this Twintree. Tell its administrator.",
);

export class Launches {
  readonly #idTokens = new IdTokens();

  constructor(private readonly platforms: PlatformStore, private readonly tickets: Tickets) {}

  /** The platform asks us to begin. Nothing that it says here is signed. */
  async login(fields: URLSearchParams): Promise<LoginStep> {
    const deploymentId = fields.get("lti_deployment_id") || fields.get("deployment_id") || null;
    const [loginHint, messageHint] = [fields.get("login_hint"), fields.get("lti_message_hint")];
    if (!fields.get("iss") || !loginHint) {
      throw new Refusal("bad_request", `The login lacks its iss or its login_hint. ${AGAIN}`);
    }
    const platform = await this.#platformOf(fields, deploymentId);
    const authUrl = new URL(platform.authUrl);
    const target = fields.get("lti_storage_target")?.slice(0, 255);
    const storage = target ? { target, origin: authUrl.origin } : null;
    const [nonce, proof] = [newKey(), newKey()];
    const state = await this.tickets.issue("login", {
      platformId: platform.id,
      deploymentId: deploymentId?.slice(0, 255) ?? null,
      nonce,
      proofDigest: digest(proof),
      storage,
    });
    const request = {
      scope: "openid",
      response_type: "id_token",
      response_mode: "form_post",
      prompt: "none",
      client_id: platform.clientId,
      redirect_uri: platform.toolOrigin + LTI_PATHS.launch,
      login_hint: loginHint,
      ...messageHint !== null && { lti_message_hint: messageHint },
      state,
      nonce,
    };
    for (const [name, value] of Object.entries(request)) authUrl.searchParams.set(name, value);
    const inWindow = new URLSearchParams(fields);
    inWindow.delete("lti_storage_target");
    const windowUrl = `${LTI_PATHS.login}?${inWindow}`;
    return { step: "login", state, proof, storage, authUrl: authUrl.href, windowUrl };
  }

  /** The platform answers, through some browser. Spending the login spends its nonce. */
  async receive(fields: URLSearchParams): Promise<LaunchStep> {
    const [state, token] = [fields.get("state") ?? "", fields.get("id_token")];
    const login = await this.tickets.spend("login", state);
    if (!token) {
      const code = fields.get("error")?.match(/^[a-z_]{1,40}$/)?.[0];
      const cause = code ? `did not sign you in (${code})` : "sent no launch";
      throw new Refusal("bad_request", `The platform ${cause}. ${AGAIN}`);
    }
    if (!login) throw USED;
    const platform = await this.platforms.get(login.platformId);
    if (!platform) throw NOT_REGISTERED;
    const launch = readLaunch(platform.id, await this.#idTokens.verify(token, platform, login));
    await this.tickets.issue("launch", { launch, proofDigest: login.proofDigest }, state);
    return { step: "launch", state, storage: login.storage };
  }

  /** That browser shows that it is the one which began. Until now, nothing was made or given. */
  async finish(state: string, proof: string): Promise<Launch> {
    const ticket = await this.tickets.spend("launch", state);
    if (!ticket) throw USED;
    if (isSameKey(digest(proof), ticket.proofDigest)) return ticket.launch;
    const message = `This launch was begun in another browser, or this one has lost it. ${AGAIN}`;
    throw new Refusal("wrong_key", message);
  }

  async #platformOf(fields: URLSearchParams, deploymentId: string | null): Promise<Platform> {
    const named = (await this.platforms.list()).filter(({ issuer, clientId }) =>
      issuer === fields.get("iss") && clientId === (fields.get("client_id") || clientId)
    );
    if (named.length === 0) throw NOT_REGISTERED;
    const found = named.length === 1
      ? named
      : named.filter(({ deployments }) => deployments.includes(deploymentId ?? ""));
    if (found.length === 1) return found[0];
    throw new Refusal("bad_request", "The login needs a client_id: its issuer has several here.");
  }
}
