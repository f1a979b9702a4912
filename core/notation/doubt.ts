import { reachable } from "../grammar/symbol_sets.ts";
import type { GrammarReading, Problem } from "./reading.ts";

/** Warnings about the grammar itself, which no way of writing it avoids. */
export const ABOUT_THE_GRAMMAR: ReadonlySet<string> = new Set([
  "undefined-nonterminal",
  "unreachable",
  "non-generating",
  "empty-language",
  "cycle",
  "undeclared-precedence",
  "precedence-ignored",
]);

/** Something was typed in vain, and the rules are plain all the same. */
const IDLE = new Set(["repeated-alternative", "unused-precedence", "repeated-precedence"]);

/** A warning is a doubt unless it is known to be none, so that no new one can be overlooked. */
export function isDoubt({ severity, code }: Problem): boolean {
  return severity === "warning" && !ABOUT_THE_GRAMMAR.has(code) && !IDLE.has(code);
}

/** The warning that makes every result one about the grammar "as read", if there is one. */
export function doubtOf({ grammar, problems }: GrammarReading): Problem | undefined {
  if (!grammar) return;
  const doubts = problems.filter(isDoubt);
  if (doubts.length > 0) return doubts.find(({ code }) => code === "several-grammars") ?? doubts[0];
  const unreachable = problems.find(({ code }) => code === "unreachable");
  if (!unreachable) return;
  const reached = reachable(grammar);
  const unused = grammar.rules.filter(({ lhs }) => !reached.has(lhs));
  return 2 * unused.length > grammar.rules.length ? unreachable : undefined;
}
