import { cite } from "../../notation/notes.ts";
import { isNear } from "../../notation/strings/expectation.ts";
import { PANEL_IDS } from "../panels.ts";
import { KINDS, METHOD_TITLES, ORDERS, PROBLEM_LIMITS, REQUIREMENTS } from "../problem.ts";
import { FEEDBACKS, PROBLEM_ID, type SheetProblem } from "../sheet.ts";

export type Key = keyof SheetProblem | "intro";
export type Value = string | number | boolean | string[];
/** Gives the value, or else what is wrong with the text. */
type Reader = (text: string) => { value: Value } | string;

/** `Show values`, `show-values` and `showValues` are one word, and so are `LL(1)` and `ll1`. */
export function folded(word: string): string {
  return word.normalize("NFKC").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

function unquoted(text: string): string {
  return text.replace(/^["'“”„‘’«`]+|["'“”‘’»`]+$/g, "").trim();
}

const oneOf = (what: string, words: readonly string[]): Reader => (text) => {
  const value = words.find((word) => [folded(text), `${folded(text)}1`].includes(folded(word)));
  return value
    ? { value }
    : `There is no ${what} ${cite(unquoted(text))}. Choose from ${words.join(", ")}.`;
};

const listOf = (what: string, words: readonly string[]): Reader => (text) => {
  if (folded(text) === "none" || /^\[\s*\]$/.test(text)) return { value: [] };
  const read = oneOf(what, words);
  const items = text.split(/[,;]|\sand\s/).filter((item) => folded(item) !== "").flatMap((item) => {
    const spaced = item.trim().split(/\s+/).map(read);
    return typeof read(item) === "string" && spaced.every((it) => typeof it !== "string")
      ? spaced
      : [read(item.trim())];
  });
  return items.find((item) => typeof item === "string") ??
    { value: items.map((item) => (item as { value: string }).value) };
};

const yesOrNo: Reader = (text) =>
  /^(?:yes|true|on|no|false|off)$/.test(folded(text))
    ? { value: /^(?:yes|true|on)$/.test(folded(text)) }
    : `This takes yes or no, and not ${cite(text)}.`;

const number: Reader = (text) => {
  // `1,000` could be one or a thousand.
  const digits = /^(\d+(?:\.\d+|,\d{1,2})?|\.\d+)(?:\s*(?:points?|pts?))?$/i.exec(unquoted(text))
    ?.[1];
  const value = Number(digits?.replace(",", "."));
  return value <= PROBLEM_LIMITS.points
    ? { value }
    : `This takes a number up to ${PROBLEM_LIMITS.points}, and not ${cite(text)}.`;
};

const id: Reader = (text) =>
  PROBLEM_ID.test(unquoted(text))
    ? { value: unquoted(text) }
    : "An id has 1 to 32 letters, digits, - and _.";

/** The settings that stand on a line, by their names in a file and in the order in which they are printed. */
export const SETTINGS: { name: string; key: Key; read: Reader }[] = [
  { name: "kind", key: "kind", read: oneOf("kind of problem", KINDS) },
  { name: "id", key: "id", read: id },
  { name: "points", key: "points", read: number },
  { name: "method", key: "method", read: oneOf("method", Object.keys(METHOD_TITLES)) },
  { name: "order", key: "order", read: oneOf("order", ORDERS) },
  { name: "require", key: "require", read: listOf("requirement", REQUIREMENTS) },
  { name: "count", key: "count", read: number },
  { name: "show table", key: "showTable", read: yesOrNo },
  { name: "open", key: "open", read: yesOrNo },
  { name: "feedback", key: "feedback", read: oneOf("feedback", FEEDBACKS) },
  { name: "show values", key: "showValues", read: yesOrNo },
  { name: "panels", key: "panels", read: listOf("panel", PANEL_IDS) },
  { name: "task format", key: "taskFormat", read: oneOf("format of a task", ["text"]) },
];

/** Texts, which stand in a fenced block with that tag, or on a line if one is enough. */
export const TEXTS = new Map<string, Key>([
  ["string", "string"],
  ["strings", "strings"],
  ["grammar", "grammar"],
  ["starter", "grammar"],
  ["reference", "reference"],
]);

/** Blocks for the rare text that would otherwise be taken for part of the sheet's structure. */
export const VERBATIM = ["title", "task", "intro"] as const;

const NAMES = [...SETTINGS.map(({ name }) => name), ...TEXTS.keys()];
const MEANING_REFERENCE = ["ref", "solution", "solutions", "answer", "answers", "key"];

/** The name that an unknown one may have been meant for. */
export function nearestName(word: string, among: readonly string[] = NAMES): string | undefined {
  if (MEANING_REFERENCE.includes(folded(word))) return "reference";
  return among.find((name) =>
    name.length > 2 && isNear(folded(word), folded(name), name.length > 5 ? 2 : 1)
  );
}

export function unknownSetting(word: string): string {
  const near = nearestName(word);
  const advice = near
    ? `Did you mean “${near}”?`
    : `There are ${
      NAMES.join(", ")
    }. If this line is part of the text, leave a blank line above it.`;
  return `There is no setting ${cite(word)}. ${advice}`;
}
