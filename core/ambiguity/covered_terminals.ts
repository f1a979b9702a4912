import type { Budget } from "../base/budget.ts";
import { remembered } from "../base/remembered.ts";
import { type Grammar, makeGrammar } from "../grammar/grammar.ts";
import { numberSymbols } from "../grammar/numbered.ts";

const BYTES_PER_SYMBOL = 512;

/**
 * The grammar without the terminals that add nothing to a search for ambiguity. `a` *covers* `b` when
 * putting `a` for any one `b` in any rule gives another rule, as `*` covers `/` in most languages.
 * Two trees of a string with `b` are then two trees of the string with `a` in its place, so the
 * shortest witnesses of what is left are shortest witnesses of the whole.
 */
export const withoutCoveredTerminals = remembered((grammar: Grammar, budget: Budget): Grammar => {
  const { rules, names, nonterminalCount } = numberSymbols(grammar);
  const sequences = new Map<number, number>();
  const extend = (sequence: number, symbol: number): number => {
    budget.spend(2);
    const key = sequence * names.length + symbol;
    if (!sequences.has(key)) sequences.set(key, sequences.size + 1);
    return sequences.get(key)!;
  };

  // A *hole* is a rule with one terminal left out, and is kept as the terminals that fit it.
  const holes = new Map<number, Set<number>>();
  const holesOf = names.map((): Set<number>[] => []);
  let bytes = 0;
  for (const { lhs, rhs } of rules) {
    budget.hold(bytes += BYTES_PER_SYMBOL * rhs.length);
    const prefixes = [extend(0, lhs)];
    for (let at = 0; at < rhs.length - 1; at++) prefixes.push(extend(prefixes[at], rhs[at]));
    for (let at = rhs.length - 1, suffix = 0; at >= 0; suffix = extend(suffix, rhs[at--])) {
      if (rhs[at] < nonterminalCount) continue;
      const key = prefixes[at] * 2 ** 24 + suffix;
      if (!holes.has(key)) holes.set(key, new Set());
      holesOf[rhs[at]].push(holes.get(key)!.add(rhs[at]));
    }
  }

  const covered = new Set<number>();
  for (let terminal = names.length - 1; terminal >= nonterminalCount; terminal--) {
    for (const other of holesOf[terminal][0] ?? []) {
      budget.spend(1 + (holesOf[terminal].length >> 2));
      if (other === terminal || covered.has(other)) continue;
      if (!holesOf[terminal].every((hole) => hole.has(other))) continue;
      covered.add(terminal);
      break;
    }
  }
  if (covered.size === 0) return grammar;
  const kept = grammar.rules.filter((_, at) =>
    !rules[at].rhs.some((symbol) => covered.has(symbol))
  );
  return makeGrammar(grammar.start, kept);
});
