import type { Context, MiddlewareHandler } from "hono";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import type { Site } from "./site.ts";

export type Service = keyof Site["paths"] | "scores" | "pages";

export type Failure =
  /** Answers with this status. */
  | number
  /** Canvas's 429, or the 403 of its older versions, with `X-Rate-Limit-Remaining`. */
  | "throttle"
  | "old throttle"
  /** Answers only when mended, and then with 503. */
  | "hang"
  /** Does the work, and answers 502. */
  | "lost answer"
  /** 200, with a body that is not JSON, or with 64 MB. */
  | "garbage"
  | "huge"
  | { redirectTo: string };

export interface Logged {
  service: Service;
  method: string;
  /** With the query. */
  path: string;
  headers: Record<string, string>;
  body: string;
  /** Absent until it is answered. */
  status?: number;
  /** What was wrong with it. A failure that a test switched on leaves this absent. */
  why?: string;
}

/** Refuses a request, with the reason for the log, and the body that the real platform sends. */
export class Refusal extends HTTPException {
  constructor(status: ContentfulStatusCode, why: string, body?: string) {
    const headers = { "content-type": body === undefined ? "text/plain" : "application/json" };
    super(status, { message: why, res: new Response(body ?? why, { status, headers }) });
  }
}

/** Logs a reason for an answer that is not an HTTP error. */
export const note = (c: Context, why: string) => c.set("why", why);

export const throttled = (status = 429) =>
  new Response("Rate Limit Exceeded", { status, headers: { "x-rate-limit-remaining": "0.0" } });

function hugeBody(): ReadableStream<Uint8Array> {
  let chunks = 1024;
  return new ReadableStream({
    pull: (stream) => chunks-- ? stream.enqueue(new Uint8Array(65536).fill(32)) : stream.close(),
  });
}

interface Outage {
  service: Service;
  failure: Failure;
  times: number;
  mended: PromiseWithResolvers<void>;
}

/** Logs each request, and fails those that a test wants failed. */
export class Traffic {
  readonly log: Logged[] = [];
  readonly #outages = new Set<Outage>();

  constructor(private readonly site: Site) {}

  /** Fails the next `times` requests to a service. Gives the function that mends it. */
  fail(service: Service, failure: Failure, times = Infinity): () => void {
    const outage = { service, failure, times, mended: Promise.withResolvers<void>() };
    this.#outages.add(outage);
    return () => {
      this.#outages.delete(outage);
      outage.mended.resolve();
    };
  }

  releaseAll(): void {
    for (const { mended } of this.#outages) mended.resolve();
  }

  readonly middleware: MiddlewareHandler = async (c, next) => {
    const { pathname, search } = new URL(c.req.url);
    const entry: Logged = {
      service: this.#serviceAt(pathname),
      method: c.req.method,
      path: pathname + search,
      headers: c.req.header(),
      body: await c.req.raw.clone().text(),
    };
    this.log.push(entry);
    const outage = [...this.#outages].find((it) => it.service === entry.service && it.times > 0);
    if (outage) {
      outage.times--;
      if (outage.failure === "lost answer") await next();
      c.res = await this.#failed(outage);
    } else if (this.site.isCanvas && !entry.headers["user-agent"]) {
      note(c, "User-Agent is missing");
      c.res = c.text("Forbidden", 403);
    } else await next();
    entry.status = c.res.status;
    entry.why = c.error?.message ?? c.get("why");
    if (!outage && entry.status === 404) entry.why ??= "there is no such address";
  };

  #serviceAt(path: string): Service {
    if (/\/line_?items/.test(path)) return "scores";
    const known = Object.entries(this.site.paths).find(([, it]) => it === path);
    return known?.[0] as Service ?? "pages";
  }

  async #failed({ failure, mended }: Outage): Promise<Response> {
    if (typeof failure === "number") return new Response("Out of order", { status: failure });
    if (typeof failure === "object") return Response.redirect(failure.redirectTo, 307);
    switch (failure) {
      case "throttle":
        return throttled();
      case "old throttle":
        return throttled(403);
      case "garbage":
        return new Response("<h1>Down for maintenance</h1>");
      case "huge":
        return new Response(hugeBody(), { headers: { "content-type": "application/json" } });
      case "lost answer":
        return new Response("Bad Gateway", { status: 502 });
      case "hang":
        await mended.promise;
        return new Response("Out of order", { status: 503 });
    }
  }
}
