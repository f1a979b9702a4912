import type { Budget } from "../base/budget.ts";
import { remembered } from "../base/remembered.ts";
import type { Count } from "../base/count.ts";
import { type BinaryForm, type Clamp, type Link, toBinaryForm } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";

/** A grammar's rules, looked up by their children as CYK needs them. */
export interface RuleIndex {
  form: BinaryForm;
  clamp: Clamp;
  /** For each B, the rules A → B C. */
  pairsByLeft: { parent: number; right: number; weight: Count }[][];
  linksByChild: Link[][];
  /** A link's child ranks below its parent, unless both lie on one cycle. */
  ranks: number[];
  onCycle: boolean[];
}

/** Hundreds of strings are counted against one grammar, and a grammar never changes. */
const indexesOf = remembered((_: Grammar) => new Map<Clamp, RuleIndex>());
/** Of a larger grammar only the latest index is kept. */
const MOST_SYMBOLS_KEPT = 20_000;

export function indexRules(grammar: Grammar, clamp: Clamp, budget: Budget): RuleIndex {
  const known = indexesOf(grammar);
  if (known.has(clamp)) return known.get(clamp)!;
  for (const [other, { ranks }] of known) if (ranks.length > MOST_SYMBOLS_KEPT) known.delete(other);

  const form = toBinaryForm(grammar, clamp, budget);
  const index: RuleIndex = {
    form,
    clamp,
    pairsByLeft: form.expansions.map(() => []),
    linksByChild: form.expansions.map(() => []),
    ranks: form.expansions.map(() => 0),
    onCycle: form.expansions.map(() => false),
  };
  form.linkOrder.forEach(({ members, cyclic }, rank) => {
    for (const parent of members) {
      budget.spend(2 + form.expansions[parent].length);
      index.ranks[parent] = rank;
      index.onCycle[parent] = cyclic;
      for (const link of form.links[parent]) index.linksByChild[link.child].push(link);
      for (const { parts, weight } of form.expansions[parent]) {
        if (parts.length < 2) continue;
        index.pairsByLeft[parts[0]].push({ parent, right: parts[1], weight });
      }
    }
  });
  known.set(clamp, index);
  return index;
}
