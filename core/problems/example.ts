import type { Grammar } from "../grammar/grammar.ts";
import { printTokens } from "../notation/read_strings.ts";
import type { Check } from "./problem.ts";

const LONGEST_EXAMPLE = 1000;

export function fitsCheck(tokens: string[]): boolean {
  return tokens.reduce((sum, token) => sum + token.length + 1, 0) <= LONGEST_EXAMPLE;
}

/** To spread into a check. A string too long to open in a panel is left out. */
export function example(
  is: NonNullable<Check["example"]>["is"],
  tokens: string[],
  grammar: Grammar,
): Pick<Check, "example"> {
  return fitsCheck(tokens) ? { example: { is, tokens, text: printTokens(tokens, grammar) } } : {};
}
