import type { DraftPrecedence, DraftRule, Named } from "../../draft.ts";
import type { Symbols } from "./symbols.ts";

/**
 * To CUP and PLY, a terminal or rule without a level is below all that have one. So `precedence left ELSE`
 * alone settles the dangling else, as it would not in yacc.
 */
export function lowestLevel(
  rules: DraftRule[],
  levels: DraftPrecedence["levels"],
  { tokens, nonterminals }: Symbols,
  at: Named,
): DraftPrecedence["levels"][number] {
  const others = new Map<string, Named>();
  const lender = { ...at, text: "LOWEST" };
  while (tokens.has(lender.text) || nonterminals.has(lender.text)) lender.text += "_";
  for (const rule of rules) {
    const terminals = rule.body.filter(({ kind }) => kind === "terminal");
    if (terminals.length === 0) rule.like ??= lender;
    for (const symbol of [...terminals, rule.like ?? []].flat()) others.set(symbol.text, symbol);
  }
  for (const { text } of levels.flatMap(({ symbols }) => symbols)) others.delete(text);
  return { associativity: "precedence", symbols: [...others.values()] };
}
