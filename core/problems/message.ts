// The markup of a check's sentences: symbols and strings stand between backticks.
import type { Rule } from "../grammar/grammar.ts";

const LONGEST_SYMBOL = 40;
const LONGEST_CODE = 240;

/** A sentence in pieces, for a page to set. */
export function partsOf(message: string): { text: string; isCode: boolean }[] {
  return message.split("`").map((text, at) => ({ text, isCode: at % 2 === 1 }))
    .filter(({ text }) => text !== "");
}

/** Users' text with no backtick, line break or change of direction left in it. */
export function inert(text: string, longest = LONGEST_CODE): string {
  const shown = text.length > longest ? `${text.slice(0, longest)}…` : text;
  return shown.toWellFormed().replaceAll("`", "ˋ")
    .replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, " ");
}

export function code(text: string): string {
  return `\`${inert(text) || " "}\``;
}

export function symbolsCode(symbols: readonly string[]): string {
  return code(spaced(symbols));
}

export function ruleCode({ lhs, rhs }: Rule): string {
  return code(`${inert(lhs, LONGEST_SYMBOL)} → ${spaced(rhs)}`);
}

function spaced(symbols: readonly string[]): string {
  return symbols.slice(0, LONGEST_CODE).map((it) => inert(it, LONGEST_SYMBOL)).join(" ") || "ε";
}

/** "a", "a and b", "a, b and c". */
export function listed(parts: readonly string[], joint = "and", most = 6): string {
  const shown = parts.length > most
    ? [...parts.slice(0, most - 1), `${parts.length - most + 1} more`]
    : parts;
  return shown.length < 2
    ? shown.join("")
    : `${shown.slice(0, -1).join(", ")} ${joint} ${shown.at(-1)}`;
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? one : many}`;
}
