// Derivations made by hand.
import { type Grammar, ruleKey } from "../../../core/grammar/grammar.ts";
import { tokensOf } from "../../../core/grammar/tree.ts";
import { type Derivation, partialTree } from "../../../core/parsing/derivation.ts";
import { isNonterminal } from "../../ui/symbol_name.ts";

/** As much of a derivation as holds in this grammar, which may have been edited since. */
export function validPart({ start, steps }: Derivation, grammar: Grammar): Derivation {
  const rules = new Set(grammar.rules.map(ruleKey));
  const broken = start === grammar.start
    ? steps.findIndex(({ rule }) => !rules.has(ruleKey(rule)))
    : 0;
  return { start: grammar.start, steps: broken < 0 ? steps : steps.slice(0, broken) };
}

export function isFinished(derivation: Derivation, grammar: Grammar): boolean {
  return !tokensOf(partialTree(derivation).tree).some((name) => isNonterminal(grammar, name));
}
