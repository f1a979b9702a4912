import { type Context, Hono } from "hono";
import * as v from "valibot";
import { log, logFailure } from "../base/log.ts";
import { RateLimit } from "../base/rate_limit.ts";
import { Refusal } from "../base/refusal.ts";
import { BLANK_SHEET } from "../classes/sheets.ts";
import { deepLink } from "../lti/deep_link.ts";
import { isLtiInUse, register } from "../lti/registration.ts";
import type { Ticket } from "../lti/tickets.ts";
import { LTI_PATHS, type Step } from "../lti_protocol.ts";
import type { Api } from "./api.ts";
import { readBody, readText } from "./bodies.ts";
import { bearerKey, type Env } from "./caller.ts";
import type { ShowPage } from "./page_routes.ts";
import { ClassBody } from "./sheet_bodies.ts";
import { changedSheet } from "./sheet_change.ts";

const EnterBody = v.object({ state: v.string(), proof: v.string() });

const SeatBody = v.variant("move", [
  v.object({ move: v.picklist(["start", "leave"]) }),
  v.object({ move: v.literal("join"), roomCode: v.string() }),
]);

const CANNOT_OPEN = "The activity cannot be opened";
const FAILED = new Refusal("unavailable", "The server failed. Try again from the course.");

/** What a platform opens in a browser, and what those pages then ask. */
export function ltiRoutes(api: Api, showPage: ShowPage): Hono<Env> {
  const { store } = api.node;
  const { key, tickets, launches, seating } = api.tool;
  /** Each is a write that anyone can ask for. A hall of 500 behind one address opens it twice. */
  const logins = new RateLimit(
    1200,
    10,
    "Too many launches came from your network. Wait a little.",
  );

  /** A person reads these answers, so a refusal is a page too. Its words hold nothing of theirs. */
  function page(
    title: string,
    work: (fields: URLSearchParams, context: Context<Env>) => Step | Promise<Step>,
  ): (context: Context<Env>) => Promise<Response> {
    return async (context) => {
      try {
        const { method, url, raw } = context.req;
        const fields = method === "POST" ? await readText(raw) : new URL(url).search;
        return showPage(context, 200, await work(new URLSearchParams(fields), context));
      } catch (error) {
        if (error instanceof Refusal) log("warning", "lti_refused", { error: error.message });
        else logFailure("request_failed")(error);
        const { status, message } = error instanceof Refusal ? error : FAILED;
        return showPage(context, status, { step: "refused", title, message });
      }
    };
  }

  async function holder<Kind extends "author" | "student">(
    context: Context<Env>,
    kind: Kind,
  ): Promise<Ticket<Kind>> {
    const ticket = await tickets.read(kind, bearerKey(context));
    if (ticket) return ticket;
    throw new Refusal(
      "wrong_key",
      "This visit has ended. Open the activity again from the course.",
    );
  }

  return new Hono<Env>()
    .use("/lti/*", (context, next) => {
      context.header("Cache-Control", "no-store");
      return next();
    })
    .get(LTI_PATHS.keys, async (context) => {
      return context.json({ keys: await isLtiInUse(store) ? [await key.publicJwk()] : [] });
    })
    .get(
      `${LTI_PATHS.register}/:code?`,
      page("Twintree is not registered yet", async (fields, context) => {
        const { id, name } = await register(store, context.req.param("code") ?? "", fields);
        log("info", "platform_registered", { platform: id });
        return { step: "registered", platform: name };
      }),
    )
    .on(
      ["GET", "POST"],
      LTI_PATHS.login,
      page(CANNOT_OPEN, (fields, context) => {
        logins.take(context.var.address);
        return launches.login(fields);
      }),
    )
    .post(LTI_PATHS.launch, page(CANNOT_OPEN, (fields) => launches.receive(fields)))
    .on("GET", [LTI_PATHS.launch, LTI_PATHS.work], page(CANNOT_OPEN, () => ({ step: "resume" })))
    .post(LTI_PATHS.enter, async (context) => {
      const { state, proof } = await readBody(context, EnterBody);
      return context.json(await api.tool.admit(await launches.finish(state, proof)));
    })
    .get(LTI_PATHS.seat, async (context) => {
      return context.json(await seating.info(await holder(context, "student")));
    })
    .post(LTI_PATHS.seat, async (context) => {
      const student = await holder(context, "student");
      const change = await readBody(context, SeatBody);
      api.creations.take(context.var.address);
      return context.json(await seating.change(student, change));
    })
    .post(LTI_PATHS.sheet, async (context) => {
      const author = await holder(context, "author");
      const change = await readBody(context, ClassBody);
      api.creations.take(context.var.address);
      const sheet = await changedSheet(api, context, BLANK_SHEET, change);
      return context.json({ jwt: await deepLink(store, key, author, sheet) }, 201);
    });
}
