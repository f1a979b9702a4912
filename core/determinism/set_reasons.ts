import type { Budget } from "../base/budget.ts";
import { groupBy } from "../base/group_by.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Lookahead } from "./items.ts";
import { remembered } from "../base/remembered.ts";
import { type Addition, type SetRounds, setRounds } from "./set_rounds.ts";
import type { TableOptions } from "./tables/table.ts";

export interface Membership {
  set: Addition["set"];
  nonterminal: string;
  lookahead: Lookahead;
}

const byNonterminal = remembered((rounds: SetRounds) => ({
  first: groupBy(rounds.first.flat(), ({ nonterminal }) => nonterminal),
  follow: groupBy(rounds.follow.flat(), ({ nonterminal }) => nonterminal),
}));

/**
 * Why a set holds a lookahead: the addition that put it there, the one that this took it from, and
 * so on, to the rule in which it stands. Each names that lookahead alone. Empty if the set lacks it.
 */
export function whyInSet(
  grammar: Grammar,
  { set, nonterminal, lookahead }: Membership,
  budget: Budget,
  options?: TableOptions,
): Addition[] {
  const additions = byNonterminal(setRounds(grammar, budget, options));
  const chain: Addition[] = [];
  for (;;) {
    const addition = additions[set].get(nonterminal)?.find(({ added }) => {
      budget.spend(1 + added.length);
      return added.includes(lookahead);
    });
    if (!addition) return chain;
    chain.push({ ...addition, added: [lookahead] });
    const { because } = addition;
    if (because.kind === "start") return chain;
    const { lhs, rhs } = grammar.rules[because.rule];
    [set, nonterminal] = because.kind === "first" ? ["first", rhs[because.from]] : ["follow", lhs];
  }
}
