// The left-corner construction of Rosenkrantz and Lewis, confined to groups of nonterminals. On a
// group of one it is the textbook's: `A → A α | β` becomes `A → β | β Z` and `Z → α | α Z`.
// Both steps need a clean grammar (see `toClean`).
import type { Budget } from "../base/budget.ts";
import { type Grammar, rulesByLhs } from "../grammar/grammar.ts";
import { FreshNames } from "./fresh_names.ts";
import { leadingGroups } from "./leading_symbols.ts";
import type { Remainder, Step, StepResult } from "./step.ts";
import { StepBuilder } from "./step_builder.ts";

/** Afterwards no rule of a group's member begins with a member of that group. */
function turnCorners(
  grammar: Grammar,
  groups: string[][],
  budget: Budget,
  names: FreshNames,
): StepResult & { remainders: Remainder[] } {
  const builder = new StepBuilder(grammar, budget);
  const rulesOf = rulesByLhs(builder.before);
  const groupOf = new Map(groups.flatMap((group) => group.map((name) => [name, group] as const)));
  const remainders: Remainder[] = [];
  // A nonterminal that only ever stood first in its group's rules needs no rules of its own.
  const needed = new Set([grammar.start]);

  for (const whole of needed) {
    const group = groupOf.get(whole);
    const corners = new Set([whole]);
    const remainderAfter = new Map<string, string>();
    for (const corner of corners) {
      for (const { rhs: [first] } of rulesOf.get(corner)!) {
        budget.spend();
        if (!group || groupOf.get(first) !== group || remainderAfter.has(first)) continue;
        const name = names.numbered("Z");
        corners.add(first);
        remainderAfter.set(first, name);
        remainders.push({ name, whole, corner: first });
      }
    }
    for (const source of [...corners].flatMap((corner) => rulesOf.get(corner)!)) {
      const { lhs, rhs, weight } = source;
      const remainder = remainderAfter.get(rhs[0]);
      const next = remainderAfter.get(lhs);
      const body = remainder ? rhs.slice(1) : rhs;
      for (const symbol of body) if (rulesOf.has(symbol)) needed.add(symbol);
      if (remainder) {
        const reason = { kind: "remainder", source } as const;
        if (lhs === whole) builder.make(remainder, body, weight, { ...reason, continued: false });
        if (next) builder.make(remainder, [...body, next], weight, { ...reason, continued: true });
      } else {
        if (lhs === whole) builder.keep(source);
        if (next) builder.make(whole, [...body, next], weight, { kind: "corner", source });
      }
    }
  }
  const order = [...grammar.nonterminals, ...remainders.map(({ name }) => name)];
  return { remainders, ...builder.finish({ order }) };
}

export function removeLeftRecursion(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Step {
  const cycles = leadingGroups(grammar).filter((g) => g.cyclic).map(({ members }) => members);
  return { kind: "left-recursion", cycles, ...turnCorners(grammar, cycles, budget, names) };
}

/** Makes all rules but the remainders' begin with a terminal, so that one substitution is left. */
export function turnAllCorners(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Step {
  return { kind: "left-corner", ...turnCorners(grammar, [grammar.nonterminals], budget, names) };
}
