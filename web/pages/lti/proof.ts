// A login's proof has to outlive the frame's trip through the platform, with no cookie.
import type { LaunchStep, LoginStep, PlatformStorage } from "../../../server/lti_protocol.ts";

/** Canvas's mobile apps never answer. */
const ANSWER_MS = 2000;
/** The platform's frame may load after ours. */
const REPEAT_MS = 200;

function keyOf(state: string): string {
  return `twintree-login-${state}`;
}

/** Null if the platform refuses, or says nothing in time. */
function askPlatform(
  storage: PlatformStorage | null,
  request: { subject: string; key: string; value?: string },
): Promise<{ value?: unknown } | null> {
  const host: Window | null = parent === self ? opener : parent;
  if (!storage || !host) return Promise.resolve(null);
  const { target, origin } = storage;
  const id = `${request.subject}-${request.key}`;
  const { promise, resolve } = Promise.withResolvers<{ value?: unknown } | null>();

  function post(): void {
    try {
      const frames = host!.frames as unknown as Record<string, Window>;
      const frame = target === "_parent" ? host! : frames[target];
      frame.postMessage({ ...request, message_id: id }, origin);
    } catch {
      // There is no such frame yet.
    }
  }

  function hear({ data, origin: from }: MessageEvent): void {
    if (from !== origin || data?.message_id !== id) return;
    if (data.subject === `${request.subject}.response`) resolve(data.error ? null : data);
  }

  addEventListener("message", hear);
  post();
  const repeating = setInterval(post, REPEAT_MS);
  setTimeout(resolve, ANSWER_MS, null);
  return promise.finally(() => {
    clearInterval(repeating);
    removeEventListener("message", hear);
  });
}

/** With the platform, or else in this tab's storage. Says whether either would have it. */
export async function keepProof({ state, proof, storage }: LoginStep): Promise<boolean> {
  const key = keyOf(state);
  if (await askPlatform(storage, { subject: "lti.put_data", key, value: proof })) return true;
  try {
    sessionStorage.setItem(key, proof);
    return true;
  } catch {
    return false;
  }
}

/** Empty where this browser did not begin the login. */
export async function takeProof({ state, storage }: LaunchStep): Promise<string> {
  const key = keyOf(state);
  try {
    const proof = sessionStorage.getItem(key);
    sessionStorage.removeItem(key);
    if (proof) return proof;
  } catch {
    // Then it went to the platform.
  }
  const value = (await askPlatform(storage, { subject: "lti.get_data", key }))?.value;
  return typeof value === "string" ? value : "";
}
