import {
  createRemoteJWKSet,
  customFetch,
  errors,
  type JWTPayload,
  jwtVerify,
  type JWTVerifyGetKey,
} from "jose";
import { RateLimit } from "../base/rate_limit.ts";
import { Refusal } from "../base/refusal.ts";
import type { Platform } from "../storage/lti/store.ts";
import { CallFailed, callPlatform, jsonOf } from "./calls.ts";
import { deploymentIn } from "./claims.ts";
import type { Ticket } from "./tickets.ts";
import { ALGORITHM } from "./tool_key.ts";

const CLOCK_SKEW_S = 60;
/** Canvas's live this long, and Moodle's a minute. */
const LONGEST_LIFE_S = 3600;

const BAD_TIME = "has expired, or the clocks of the two servers disagree";
const FAULTS: Record<string, string> = {
  iss: "comes from another issuer",
  aud: "is meant for another tool",
  exp: BAD_TIME,
  iat: BAD_TIME,
  nbf: BAD_TIME,
};

function refusal(fault: string): Refusal {
  return new Refusal("wrong_key", `The launch ${fault}. Open the activity again from the course.`);
}

function explained(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof CallFailed || error instanceof errors.JWKSInvalid) {
    return new Refusal("unavailable", `The platform's keys cannot be fetched. ${error.message}`);
  }
  const isOfClaim = error instanceof errors.JWTClaimValidationFailed ||
    error instanceof errors.JWTExpired;
  return refusal((isOfClaim && FAULTS[error.claim]) || "is not signed by the platform");
}

/** Checks platforms' tokens against their published keys. */
export class IdTokens {
  readonly #keySets = new Map<string, JWTVerifyGetKey>();
  /** Anyone can send a token with an unknown key id, and each asks for the keys again. */
  readonly #fetches = new RateLimit(10, 0.5, "The platform's keys were fetched too often. Wait.");

  /** Gives the claims of a token that answers this login. */
  async verify(token: string, platform: Platform, login: Ticket<"login">): Promise<JWTPayload> {
    const { payload } = await jwtVerify(token, this.#keysAt(platform.keysUrl), {
      algorithms: [ALGORITHM],
      issuer: platform.issuer,
      audience: platform.clientId,
      requiredClaims: ["exp"],
      maxTokenAge: LONGEST_LIFE_S,
      clockTolerance: CLOCK_SKEW_S,
    }).catch((error) => {
      throw explained(error);
    });
    const audiences = [payload.aud].flat();
    const party = payload.azp ?? (audiences.length === 1 ? audiences[0] : null);
    if (party !== platform.clientId) throw refusal(FAULTS.aud);
    if (payload.nonce !== login.nonce) throw refusal("belongs to another login");
    const deployment = deploymentIn(payload);
    const isRegistered = platform.deployments.length === 0 ||
      platform.deployments.includes(deployment);
    if (!isRegistered || deployment !== (login.deploymentId ?? deployment)) {
      throw refusal("comes from a deployment that is not registered");
    }
    return payload;
  }

  #keysAt(url: string): JWTVerifyGetKey {
    const keys = this.#keySets.get(url) ?? createRemoteJWKSet(new URL(url), {
      cooldownDuration: 0,
      [customFetch]: async () => {
        this.#fetches.take(url);
        const reply = await callPlatform(url);
        if (!reply.ok) throw new CallFailed(`Its answer has status ${reply.status}.`);
        return Response.json(jsonOf(reply));
      },
    });
    this.#keySets.set(url, keys);
    return keys;
  }
}
