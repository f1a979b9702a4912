import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { numberSymbols } from "../../grammar/numbered.ts";

/**
 * Whether two grammars have the same trees but for the names of nonterminals, which proves that
 * their languages and groupings are equal. All nonterminals begin in one class, and a class is split
 * until its members have the same right sides, class for class.
 */
export function haveSameRules(first: Grammar, second: Grammar, budget: Budget): boolean {
  const sides = [first, second].map(numberSymbols);
  let classes = sides.map(({ rulesOf }) => rulesOf.map(() => 0));
  for (let count = 1;;) {
    const numbers = new Map<string, number>();
    classes = sides.map(({ rulesOf, rules, names }, side) =>
      rulesOf.map((own, nonterminal) => {
        const rights = own.map((rule) => {
          budget.spend(8 + 4 * rules[rule].rhs.length);
          return JSON.stringify(rules[rule].rhs.map((it) => classes[side][it] ?? names[it]));
        });
        const key = `${classes[side][nonterminal]} ${[...new Set(rights)].sort().join()}`;
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        return numbers.get(key)!;
      })
    );
    if (classes[0][sides[0].start] !== classes[1][sides[1].start]) return false;
    if (numbers.size === count) return true;
    count = numbers.size;
  }
}
