import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { Census } from "../../language/census.ts";
import { MOST_TOKENS } from "../setting.ts";

/** So many strings on each side of the language, or as many as have a length that may be set. */
export function shortestStrings(
  grammar: Grammar,
  count: number,
  budget: Budget,
): Record<"in" | "out", string[][]> {
  const { terminals } = grammar;
  const found: Record<"in" | "out", string[][]> = { in: [], out: [] };
  for (const longest of [6, 14, MOST_TOKENS]) {
    const census = new Census(grammar, longest, budget);
    found.in = census.shortest(count);
    found.out = [];
    census.counts.forEach((inside, length) => {
      // The strings of the language come in the same order as all strings, so gaps show the others.
      const all = BigInt(terminals.length) ** BigInt(length);
      for (
        let [index, passed] = [0n, 0n];
        index - passed < all - inside && found.out.length < count;
        index++
      ) {
        budget.spend(8 * (1 + length));
        const digit = (at: number) =>
          index / BigInt(terminals.length) ** BigInt(length - 1 - at) % BigInt(terminals.length);
        const tokens = Array.from({ length }, (_, at) => terminals[Number(digit(at))]);
        if (
          passed < inside && census.stringAt(length, passed).every((it, at) => it === tokens[at])
        ) passed++;
        else found.out.push(tokens);
      }
    });
    if (found.in.length === count && found.out.length === count) break;
  }
  return found;
}
