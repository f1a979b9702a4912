import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { ruleAt } from "../../grammar/tree.ts";
import { rejectionFinder } from "../../parsing/rejection.ts";
import { ruleCode, symbolsCode } from "../message.ts";
import { smallestTree } from "../../parsing/smallest_tree.ts";

/** Says whether a string is in the language, with a way to see it. */
export function membershipReason(grammar: Grammar, tokens: string[], budget: Budget): string {
  const string = symbolsCode(tokens);
  const tree = smallestTree(grammar, tokens, budget);
  if (tree) {
    return `${string} is in the language. Try to derive it, beginning with ${
      ruleCode(ruleAt(tree))
    }.`;
  }
  const { matched } = rejectionFinder(grammar)(tokens, budget);
  const reason = tokens.length === 0
    ? "the start symbol cannot vanish"
    : matched === tokens.length
    ? "it is only the beginning of strings that are"
    : `none of its strings begins with ${symbolsCode(tokens.slice(0, matched + 1))}`;
  return `${string} is not in the language: ${reason}.`;
}
