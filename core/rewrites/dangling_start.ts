import type { Budget } from "../base/budget.ts";
import type { Grammar, Rule } from "../grammar/grammar.ts";
import { danglingElseMends } from "./dangling_else.ts";
import type { Mend, Rewritten } from "./offer.ts";

const mirrored = ({ lhs, rhs }: Rule): Rule => ({ lhs, rhs: rhs.toReversed() });

/** `S → a S b | S b`, a dangling else read backwards: gives each `a` the nearest free `b`. */
export function* danglingStartMends(grammar: Grammar, budget: Budget): Generator<Mend> {
  const mirror = { ...grammar, rules: grammar.rules.map(mirrored) };
  for (const { offer, rewrite } of danglingElseMends(mirror, budget)) {
    yield {
      offer: {
        kind: "dangling-start",
        nonterminal: offer.nonterminal,
        rules: offer.rules.map(mirrored),
        heads: offer.heads.map((head) => head.toReversed()),
        tails: offer.tails.map((tail) => tail.toReversed()),
      },
      rewrite(names, choices): Rewritten {
        const { start, rules } = rewrite(names, choices);
        return { start, rules: rules.map(mirrored) };
      },
    };
  }
}
