// Every request that the server makes of a platform goes through here.
import { Buffer } from "node:buffer";
import type { Platform } from "../storage/lti/store.ts";

const CALL_MS = 10_000;
const MOST_BYTES = 256 * 1024;

const NEEDS_RESTART = "This server started with no platform registered, and so gave up the right " +
  "to call other servers. Its operator has to restart it once.";

export interface Reply {
  status: number;
  ok: boolean;
  headers: Headers;
  text: string;
}

export interface Call {
  headers?: Record<string, string>;
  /** Makes it a POST. */
  body?: string | URLSearchParams;
  signal?: AbortSignal;
}

/** No answer came. The message names a host at most, as the rest of an address may be secret. */
export class CallFailed extends Error {}

/** A signed launch can name any address as its column, but only these are the platform's own. */
export function isAddressOf(platform: Platform, url: string): boolean {
  const { issuer, authUrl, tokenUrl, keysUrl, origins } = platform;
  const { origin } = new URL(url);
  return [issuer, authUrl, tokenUrl, keysUrl, ...origins]
    .some((own) => URL.parse(own)?.origin === origin);
}

/** A redirect is not followed, since it could lead anywhere: it comes back as any other status. */
export async function callPlatform(url: string, call: Call = {}): Promise<Reply> {
  const { host } = new URL(url);
  const late = new AbortController();
  const timer = setTimeout(() => late.abort(), CALL_MS);
  try {
    const { status, ok, headers, body } = await fetch(url, {
      method: call.body === undefined ? "GET" : "POST",
      headers: { "User-Agent": "Twintree", "Accept": "application/json", ...call.headers },
      body: call.body,
      redirect: "manual",
      signal: call.signal ? AbortSignal.any([call.signal, late.signal]) : late.signal,
    });
    const chunks: Uint8Array[] = [];
    let bytes = 0;
    for await (const chunk of body ?? []) {
      bytes += chunk.length;
      if (bytes > MOST_BYTES) throw new CallFailed(`The answer of ${host} is too long.`);
      chunks.push(chunk);
    }
    return { status, ok, headers, text: new TextDecoder().decode(Buffer.concat(chunks)) };
  } catch (error) {
    if (error instanceof CallFailed) throw error;
    if (error instanceof Deno.errors.NotCapable) throw new CallFailed(NEEDS_RESTART);
    if (late.signal.aborted) throw new CallFailed(`${host} took over ${CALL_MS / 1000} s.`);
    const isUntrusted = /certificate/i.test(`${error} ${(error as Error).cause}`);
    throw new CallFailed(
      isUntrusted ? `The certificate of ${host} is not trusted.` : `${host} cannot be reached.`,
    );
  } finally {
    clearTimeout(timer);
  }
}

/** Null for what is not JSON, as some of Moodle's errors are not. */
export function jsonOf({ text }: Reply): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
