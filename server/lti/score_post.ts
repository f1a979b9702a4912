// One score's way to a platform, and what its answer means.
import * as v from "valibot";
import { newKey } from "../base/keys.ts";
import type { Trouble } from "../lti_protocol.ts";
import type { Outgoing, Platform } from "../storage/lti/store.ts";
import { CallFailed, callPlatform, isAddressOf, jsonOf, type Reply } from "./calls.ts";
import { SCORE_SCOPE } from "./claims.ts";
import type { ToolKey } from "./tool_key.ts";

const TOKEN_MARGIN_S = 60;

const Granted = v.object({
  access_token: v.pipe(v.string(), v.regex(/^[!-~]+$/)),
  expires_in: v.fallback(v.number(), 3600),
});

export interface Failure {
  trouble: Trouble;
  /** Whether the platform's other scores would fare no better just now. */
  isGeneral: boolean;
  /** How long the platform has asked us to wait. */
  waitMs?: number;
  /** For the log. */
  detail?: string;
}

/** What keeps a score from even setting out for this column. */
export function obstacleTo(platform: Platform, lineItem: string | null): Trouble | null {
  if (lineItem === null) return { cause: "column" };
  if (isAddressOf(platform, lineItem)) return null;
  return { cause: "address", origin: new URL(lineItem).origin };
}

/** Moodle's columns have a query, which stays after the path. */
function scoresUrl(lineItem: string): string {
  const url = new URL(lineItem);
  url.pathname = url.pathname.replace(/\/?$/, "/scores");
  return url.href;
}

function scoreBody({ userId, score }: Outgoing): string {
  return JSON.stringify({
    userId,
    scoreGiven: score.points,
    scoreMaximum: score.most,
    // Without a score, or with any other progress in grading, a message erases the grade.
    activityProgress: "Submitted",
    gradingProgress: "FullyGraded",
    // Moodle compares this with the time at which the last score arrived.
    timestamp: new Date().toISOString(),
    // Otherwise each score uses up an attempt, and replaces a grade that the teacher gave.
    "https://canvas.instructure.com/lti/submission": {
      new_submission: false,
      prioritize_non_tool_grade: true,
    },
  });
}

function causeOf({ status, text }: Reply): Trouble["cause"] {
  if (status === 429 || (status === 403 && /rate limit/i.test(text))) return "busy";
  if (status === 401 || status === 403) return "unauthorized";
  if (status === 409 || (status === 400 && /timestamp/i.test(text))) return "early";
  return status >= 400 && status < 500 && status !== 408 ? "refused" : "unreachable";
}

function failureOf(reply: Reply, cause = causeOf(reply)): Failure {
  return {
    trouble: { cause, status: reply.status },
    isGeneral: cause === "busy" || cause === "unreachable",
    waitMs: 1000 * Number(reply.headers.get("Retry-After")) || 0,
  };
}

/** Posts scores, with an access token for each platform that is kept while it lasts. */
export class ScorePost {
  readonly #tokens = new Map<string, { token: string; until: number }>();

  constructor(private readonly key: ToolKey, private readonly signal: AbortSignal) {}

  /** Null once the platform has taken the score. */
  async send(platform: Platform, outgoing: Outgoing): Promise<Failure | null> {
    const obstacle = obstacleTo(platform, outgoing.lineItem);
    if (obstacle) return { trouble: obstacle, isGeneral: false };
    try {
      return await this.#post(platform, outgoing);
    } catch (error) {
      if (!(error instanceof CallFailed)) throw error;
      return { trouble: { cause: "unreachable" }, isGeneral: true, detail: error.message };
    }
  }

  async #post(platform: Platform, outgoing: Outgoing): Promise<Failure | null> {
    const kept = this.#tokens.get(platform.id);
    const token = kept && kept.until > Date.now() ? kept.token : await this.#newToken(platform);
    if (typeof token !== "string") return token;
    const reply = await callPlatform(scoresUrl(outgoing.lineItem), {
      headers: {
        "Authorization": `Bearer ${token}`,
        "Content-Type": "application/vnd.ims.lis.v1.score+json",
        "Accept": "*/*",
      },
      body: scoreBody(outgoing),
      signal: this.signal,
    });
    if (reply.status === 401) {
      this.#tokens.delete(platform.id);
      if (token === kept?.token) return this.#post(platform, outgoing);
    }
    return reply.ok ? null : failureOf(reply);
  }

  async #newToken({ id, clientId, tokenUrl }: Platform): Promise<string | Failure> {
    const claims = { iss: clientId, sub: clientId, aud: tokenUrl, jti: newKey() };
    const body = new URLSearchParams({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
      client_assertion: await this.key.sign(claims),
      scope: SCORE_SCOPE,
    });
    const reply = await callPlatform(tokenUrl, { body, signal: this.signal });
    const granted = v.safeParse(Granted, jsonOf(reply));
    if (!reply.ok || !granted.success) {
      const failure = failureOf(reply);
      return failure.isGeneral ? failure : { ...failureOf(reply, "unauthorized"), isGeneral: true };
    }
    const { access_token: token, expires_in: seconds } = granted.output;
    this.#tokens.set(id, { token, until: Date.now() + 1000 * (seconds - TOKEN_MARGIN_S) });
    return token;
  }
}
