import { type Context, Hono } from "hono";
import { cors } from "hono/cors";
import { CodeGuard } from "../classes/code_guard.ts";
import { log, messageOf } from "../base/log.ts";
import type { ApiError } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import type { Api } from "./api.ts";
import { AnalyzeBody, answerWithTrees, checkTextLimits, readBody } from "./bodies.ts";
import { callerOf, type Env, type Exposure } from "./caller.ts";
import { classRoutes } from "./class_routes.ts";
import { joinRoutes } from "./join_routes.ts";
import { ltiRoutes } from "./lti_routes.ts";
import type { PageFiles } from "./page_files.ts";
import { pageRoutes, pageShower } from "./page_routes.ts";
import { roomRoutes } from "./room_routes.ts";
import { GradeBody } from "./sheet_bodies.ts";
import { faultIn } from "./sheet_change.ts";

export function createApp(api: Api, files: PageFiles, exposure: Exposure): Hono<Env> {
  const { store, metrics } = api.node;
  return new Hono<Env>()
    .use(async (context, next) => {
      const { address, origin } = callerOf(context.env.incoming, exposure);
      context.set("address", address);
      context.set("origin", origin);
      context.header("X-Content-Type-Options", "nosniff");
      context.header("Referrer-Policy", "no-referrer");
      await next();
      metrics.count("http_requests_total", `status="${context.res.status}"`);
    })
    .get("/healthz", async (context) => {
      await store.rooms.get("");
      return context.text("ok\n");
    })
    .get("/metrics", (context) => context.text(metrics.render()))
    .route("/api", apiRoutes(api))
    .route("/", ltiRoutes(api, pageShower(files)))
    .route("/", pageRoutes(files))
    .notFound(noSuchRoute)
    .onError(answerError);
}

function apiRoutes(api: Api): Hono<Env> {
  const codes = new CodeGuard(api.node.store);
  return new Hono<Env>()
    // A sandboxed frame has an origin of its own. With no cookies, any origin may call.
    .use(cors({ allowHeaders: ["Authorization", "Content-Type"], maxAge: 86_400 }))
    .use((context, next) => {
      context.header("Cache-Control", "no-store");
      return next();
    })
    .post("/analyze", async (context) => {
      const { grammar, strings, ...options } = await readBody(context, AnalyzeBody);
      checkTextLimits({ grammar, strings });
      return answerWithTrees(
        context,
        (await api.analyze(context, { grammar, strings }, options)).report,
      );
    })
    .post("/grade", async (context) => {
      const { problem, answer } = await readBody(context, GradeBody);
      const [fault] = await api.examine(context, "analysis", problem);
      if (fault) throw faultIn("The problem", fault);
      return context.json(await api.grade(context, problem, answer));
    })
    .route("/rooms", roomRoutes(api))
    .route("/classes", classRoutes(api, codes))
    .route("/", joinRoutes(api, codes))
    .all("*", noSuchRoute);
}

function noSuchRoute(context: Context<Env>): Response {
  return answerError(new Refusal("not_found", "There is no such route."), context);
}

function answerError(error: Error, context: Context<Env>): Response {
  if (!(error instanceof Refusal)) {
    log("error", "request_failed", { method: context.req.method, error: messageOf(error) });
    const message = "The server failed, perhaps because its storage is full or out of reach.";
    return context.json({ error: { code: "failed", message } } satisfies ApiError, 500);
  }
  const { code, message, status } = error;
  if (status === 401) context.header("WWW-Authenticate", "Bearer");
  if (status === 429 || status === 503) context.header("Retry-After", "2");
  return context.json({ error: { code, message } } satisfies ApiError, status);
}
