import { Buffer } from "node:buffer";
import type { Context } from "hono";
import * as v from "valibot";
import { LIMITS } from "../../core/base/limits.ts";
import { type RoomText, WIRE_LIMITS } from "../protocol.ts";
import { deepJson } from "../base/deep_json.ts";
import { Refusal } from "../base/refusal.ts";
import { TEXT_LIMITS } from "../rooms/updates/text_limits.ts";

const MOST_DISCARDED_BYTES = 16 * WIRE_LIMITS.httpBodyBytes;

/** CRLF, or half a surrogate pair, would give copies of a room different offsets. */
export const Text = v.pipe(
  v.string(),
  v.transform((text) => text.replace(/\r\n?/g, "\n").replaceAll("\0", "\uFFFD").toWellFormed()),
);

export function short(most: number): v.GenericSchema<string> {
  return v.pipe(Text, v.trim(), v.maxLength(most, `may hold at most ${most} characters`));
}

export function filled(most: number): v.GenericSchema<string> {
  return v.pipe(short(most), v.nonEmpty("must not be empty"));
}

export function between(least: number, most: number): v.GenericSchema<number> {
  const message = `must be a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(message),
    v.integer(message),
    v.minValue(least, message),
    v.maxValue(most, message),
  );
}

export const Strings = v.pipe(
  v.union([v.array(Text), Text], "must be a list of strings"),
  v.transform((strings) => typeof strings === "string" ? strings : strings.join("\n")),
);

const texts = { grammar: v.optional(Text, ""), strings: v.optional(Strings, "") };

export const AnalyzeBody = v.object({
  ...texts,
  grammar: Text,
  budgetMs: v.optional(between(1, LIMITS.longestBudgetMs), LIMITS.defaultBudgetMs),
  maxLength: v.optional(between(0, Number.MAX_SAFE_INTEGER)),
});

export const RoomBody = v.object({
  ...texts,
  title: v.optional(short(WIRE_LIMITS.titleLength), ""),
});

export const RoomChangeBody = v.object({ title: short(WIRE_LIMITS.titleLength) });

export const RoomKeyBody = v.object({ key: v.picklist(["edit", "view"]) });

export const HandBody = v.object({ raised: v.boolean(), problem: v.optional(v.string()) });

export const ClassKeyBody = v.object({ key: v.picklist(["staff", "join"]) });

export const InvitationBody = v.object({ joinCode: v.string() });

export const JoinBody = v.object({
  joinCode: v.string(),
  name: filled(WIRE_LIMITS.nameLength),
  roomCode: v.optional(v.string(), ""),
});

/** An empty body counts as `{}`. */
export async function readBody<Body>(
  context: Context,
  schema: v.GenericSchema<unknown, Body>,
): Promise<Body> {
  const result = v.safeParse(schema, parseObject(await readText(context.req.raw)), {
    abortEarly: true,
  });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const fault = issue.input === undefined
    ? "is missing"
    : issue.message.startsWith("Invalid")
    ? `must be ${issue.expected}`
    : issue.message;
  const code = issue.type === "max_length" ? "over_limit" : "bad_request";
  throw new Refusal(code, `"${v.getDotPath(issue)}" ${fault}.`);
}

/** A body past the limit is read on but not kept, so that its sender hears the refusal. */
export async function readText({ body }: Request): Promise<string> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes <= WIRE_LIMITS.httpBodyBytes) chunks.push(chunk);
    else if (bytes > MOST_DISCARDED_BYTES) break;
  }
  if (bytes <= WIRE_LIMITS.httpBodyBytes) return new TextDecoder().decode(Buffer.concat(chunks));
  const mebibytes = WIRE_LIMITS.httpBodyBytes / 2 ** 20;
  throw new Refusal("over_limit", `A request's body may hold at most ${mebibytes} MiB.`);
}

function parseObject(text: string): unknown {
  try {
    const body: unknown = JSON.parse(text || "{}");
    if (typeof body === "object" && body !== null && !Array.isArray(body)) return body;
  } catch {
    // Refused below.
  }
  throw new Refusal("bad_request", "The body must be a JSON object.");
}

export function checkTextLimits(text: RoomText): void {
  const broken = TEXT_LIMITS.find(({ measure, most }) => measure(text) > most);
  if (broken) throw new Refusal("over_limit", broken.message);
}

export function toLines(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

/** For an answer that holds parse trees, which may be too deep for `context.json`. */
export function answerWithTrees(context: Context, body: unknown): Response {
  return context.body(deepJson(body), 200, { "Content-Type": "application/json" });
}
