import * as v from "valibot";
import { PANEL_IDS } from "../../core/problems/panels.ts";
import {
  KINDS,
  type Method,
  METHOD_TITLES,
  ORDERS,
  PROBLEM_LIMITS,
  REQUIREMENTS,
} from "../../core/problems/problem.ts";
import { FEEDBACKS, PROBLEM_ID } from "../../core/problems/sheet.ts";
import { WIRE_LIMITS } from "../protocol.ts";
import { between, filled, short, Strings, Text, toLines } from "./bodies.ts";

const Lines = v.pipe(Strings, v.transform(toLines));

const POINTS_RULE = `must be a number from 0 to ${PROBLEM_LIMITS.points}`;
const Points = v.pipe(
  v.number(POINTS_RULE),
  v.minValue(0, POINTS_RULE),
  v.maxValue(PROBLEM_LIMITS.points, POINTS_RULE),
);

const Panels = v.pipe(v.array(v.picklist(PANEL_IDS)), v.transform((ids) => [...new Set(ids)]));

const settings = {
  open: v.optional(v.boolean()),
  feedback: v.optional(v.picklist(FEEDBACKS)),
  showValues: v.optional(v.boolean()),
  points: v.optional(Points),
};

/** A part that is misspelled would be a requirement that is silently not checked. */
const Problem = v.strictObject({
  ...settings,
  kind: v.picklist(KINDS),
  id: v.optional(
    v.pipe(v.string(), v.regex(PROBLEM_ID, "may hold up to 32 letters, digits, - and _")),
  ),
  title: v.optional(short(WIRE_LIMITS.titleLength)),
  task: v.optional(short(WIRE_LIMITS.taskLength)),
  taskFormat: v.optional(v.literal("text")),
  panels: v.optional(Panels),
  grammar: v.optional(Text),
  reference: v.optional(
    v.pipe(v.nullable(Text), v.transform((text) => text?.trim() ? text : undefined)),
  ),
  strings: v.optional(Lines),
  require: v.optional(
    v.pipe(v.array(v.picklist(REQUIREMENTS)), v.transform((all) => [...new Set(all)])),
  ),
  string: v.optional(Text),
  order: v.optional(v.picklist(ORDERS)),
  method: v.optional(v.picklist(Object.keys(METHOD_TITLES) as Method[])),
  count: v.optional(v.number()),
  showTable: v.optional(v.boolean()),
}, ({ expected }) => expected === "never" ? "is no part of a problem" : "must be an object");

const Problems = v.pipe(
  v.array(Problem),
  v.maxLength(PROBLEM_LIMITS.problems, `may hold at most ${PROBLEM_LIMITS.problems} problems`),
  v.check((problems) => {
    const ids = problems.flatMap(({ id }) => id ?? []);
    return new Set(ids).size === ids.length;
  }, "must each have an id of their own"),
);

export const GradeBody = v.object({ problem: Problem, answer: v.record(v.string(), Text) });

const sheet = {
  title: v.optional(filled(WIRE_LIMITS.titleLength)),
  intro: v.optional(short(WIRE_LIMITS.taskLength)),
  problems: v.optional(Problems),
  closesAt: v.nullish(between(0, 8e15)),
  task: v.optional(short(WIRE_LIMITS.noteLength)),
  grammar: v.optional(Text),
  strings: v.optional(Lines),
  reference: v.nullish(Text),
  mustBeUnambiguous: v.optional(v.boolean()),
};

export type SheetChange = v.InferOutput<v.ObjectSchema<typeof sheet, undefined>>;

export const ClassBody = v.object({
  ...sheet,
  title: filled(WIRE_LIMITS.titleLength),
  practice: v.optional(v.boolean(), false),
});

export const ClassChangeBody = v.object({
  ...sheet,
  revision: v.optional(v.number()),
  frozen: v.optional(v.boolean()),
  announcement: v.optional(short(WIRE_LIMITS.noteLength)),
});

export const ProblemChangeBody = v.object({ ...settings, panels: v.nullish(Panels) });
