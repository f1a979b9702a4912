import { cite } from "../notation/notes.ts";
import {
  CONTENT,
  CONTENT_OF,
  type Fault,
  type GivenProblem,
  type Kind,
  KINDS,
  METHOD_TITLES,
  ORDERS,
  PROBLEM_LIMITS,
  REQUIREMENTS,
} from "./problem.ts";

const MOST_COUNT = 10;
const TEXTS = ["id", "title", "task", "grammar", "reference", "string"] as const;

/** What is wrong with a problem's types and words. A program in JavaScript can pass anything. */
export function shapeFaults(problem: GivenProblem): Fault[] {
  const faults: Fault[] = [];
  const add = (field: Fault["field"], message: string, line = 1) =>
    faults.push({ severity: "error", field, line, column: 1, message });
  const among = (field: Fault["field"], what: string, word: unknown, known: readonly string[]) => {
    if (known.includes(word as string)) return;
    const fault = word === undefined
      ? `No ${what} is named`
      : `There is no ${what} ${cite(String(word))}`;
    add(field, `${fault}. Choose from ${known.join(", ")}.`);
  };
  const isList = (field: "strings" | "require") => {
    const list = problem[field] ?? [];
    if (Array.isArray(list) && list.every((it) => typeof it === "string")) return true;
    add(field, "This must be a list of texts.");
  };

  const { kind, method, order, count, points, showTable } = problem;
  among("kind", "kind of problem", kind, KINDS);
  if (method !== undefined) among("method", "method", method, Object.keys(METHOD_TITLES));
  if (order !== undefined) among("order", "order", order, ORDERS);
  for (const field of TEXTS) {
    if (typeof (problem[field] ?? "") !== "string") add(field, "This must be a text.");
  }
  if (isList("require")) {
    const words = [...new Set(problem.require)].slice(0, 2 * REQUIREMENTS.length);
    for (const word of words) among("require", "requirement", word, REQUIREMENTS);
  }
  if (isList("strings")) {
    const broken = problem.strings?.findIndex((line) => /[\r\n]/.test(line)) ?? -1;
    if (broken >= 0) add("strings", "Each string must be a single line.", broken + 1);
  }
  if (count !== undefined && !(Number.isInteger(count) && count >= 1 && count <= MOST_COUNT)) {
    add("count", `The count must be a whole number from 1 to ${MOST_COUNT}.`);
  }
  const arePoints = typeof points === "number" && points >= 0 && points <= PROBLEM_LIMITS.points;
  if (points !== undefined && !arePoints) {
    add("points", `Points must be a number from 0 to ${PROBLEM_LIMITS.points}.`);
  }
  if (typeof (showTable ?? false) !== "boolean") add("showTable", "This must be true or false.");
  return faults.length > 0 ? faults : unusedParts(problem);
}

function unusedParts(problem: GivenProblem): Fault[] {
  const used = CONTENT_OF[problem.kind as Kind];
  return CONTENT.filter((part) => !used.includes(part) && String(problem[part] || "") !== "")
    .map((field) => {
      const message = `A problem of the kind “${problem.kind}” makes no use of “${field}”.`;
      return { severity: "warning", field, line: 1, column: 1, message };
    });
}
