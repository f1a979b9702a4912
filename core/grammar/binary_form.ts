import type { Budget } from "../base/budget.ts";
import { add, bounded, bytesOf, type Count, multiply } from "../base/count.ts";
import { type Component, components } from "./components.ts";
import type { Grammar } from "./grammar.ts";
import { numberSymbols } from "./numbered.ts";
import { nullable } from "./symbol_sets.ts";
import { weightOf } from "./weights.ts";

/** A right side of at most two symbols. */
export interface Expansion {
  parts: number[];
  weight: Count;
}

/** The parent covers a substring in `weight` ways for each way in which the child covers it. */
export interface Link {
  parent: number;
  child: number;
  weight: Count;
}

/**
 * A grammar with its long rules split, and nothing else changed: the binary normal form of Lange and
 * Leiß (2009), with counts. It is linear in size, where Chomsky normal form can be quadratic, and its
 * trees match the grammar's one for one. A grammar in Chomsky normal form is its own binary form.
 *
 * Symbols are numbered: nonterminals, then terminals, then the shared tails of long rules.
 */
export interface BinaryForm {
  start: number;
  nonterminalCount: number;
  /** Tails have no name. */
  names: string[];
  numbers: Map<string, number>;
  /** For each symbol; a nonterminal's are in the order of its rules. */
  expansions: Expansion[][];
  /** For each symbol, its number of trees for ε. */
  emptyCounts: Count[];
  /** For each parent: its unit rules, and its pairs in which the other half can vanish. */
  links: Link[][];
  /** The graph of links, children first. A cyclic component has infinitely many trees or none. */
  linkOrder: Component[];
}

/** Limits how far counts are followed. */
export type Clamp = (count: Count) => Count;
export const EXACT: Clamp = bounded;
/** Tells none, one and several apart, which is all that ambiguity asks, and never overflows. */
export const UP_TO_TWO: Clamp = (count) => count > 2 ? 2 : count;

/** Counts below `most` stay exact, and so does ∞. Any other comes out as `most`. */
export function upTo(most: Count): Clamp {
  return (count) => count > most && count !== Infinity ? most : count;
}

/** With the tables that each user of the form builds beside it. */
const BYTES_PER_SYMBOL = 1024;

export function isTerminal(form: BinaryForm, symbol: number): boolean {
  return symbol >= form.nonterminalCount && symbol < form.names.length;
}

export function toBinaryForm(grammar: Grammar, clamp: Clamp, budget: Budget): BinaryForm {
  const { start, nonterminalCount, names, numbers, rules } = numberSymbols(grammar);
  const expansions = names.map((): Expansion[] => []);
  const nullableNames = nullable(grammar);
  const vanishes = names.map((name) => nullableNames.has(name));
  const tails = new Map<number, number>();

  const tailOf = (first: number, rest: number): number => {
    budget.spend(4);
    const key = rest * names.length + first;
    if (!tails.has(key)) {
      tails.set(key, expansions.length);
      expansions.push([{ parts: [first, rest], weight: 1 }]);
      vanishes.push(vanishes[first] && vanishes[rest]);
    }
    return tails.get(key)!;
  };

  rules.forEach(({ lhs, rhs }, index) => {
    budget.spend();
    budget.hold(BYTES_PER_SYMBOL * (expansions.length + rhs.length));
    let rest = rhs[rhs.length - 1];
    for (let at = rhs.length - 2; at > 0; at--) rest = tailOf(rhs[at], rest);
    const parts = rhs.length > 2 ? [rhs[0], rest] : rhs;
    expansions[lhs].push({ parts, weight: weightOf(grammar.rules[index]) });
  });

  const emptyCounts = countEmptyTrees(expansions, vanishes, clamp, budget);
  const links = expansions.map((own, parent) => {
    budget.spend(2 * own.length);
    return linksOf(parent, own, emptyCounts, clamp);
  });
  const linkOrder = components(links.map((own) => own.map(({ child }) => child)), budget);
  return { start, nonterminalCount, names, numbers, expansions, emptyCounts, links, linkOrder };
}

function countEmptyTrees(
  expansions: Expansion[][],
  vanishes: boolean[],
  clamp: Clamp,
  budget: Budget,
): Count[] {
  const counts = new Array<Count>(expansions.length).fill(0);
  if (!vanishes.includes(true)) return counts;
  const vanishing = expansions.map((own) =>
    own.filter(({ parts }) => parts.every((part) => vanishes[part]))
  );
  const order = components(vanishing.map((own) => own.flatMap(({ parts }) => parts)), budget);
  let bytes = BYTES_PER_SYMBOL * expansions.length;
  for (const { members, cyclic } of order) {
    for (const symbol of members) {
      const ways = vanishing[symbol].map(({ parts, weight }) =>
        parts.reduce((product: Count, part) => multiply(product, counts[part], clamp), weight)
      );
      counts[symbol] = clamp(cyclic ? Infinity : ways.reduce(add, 0));
      budget.spend(ways.length * (4 + (bytesOf(counts[symbol]) >> 3)));
      budget.hold(bytes += bytesOf(counts[symbol]));
    }
  }
  return counts;
}

function linksOf(
  parent: number,
  expansions: Expansion[],
  emptyCounts: Count[],
  clamp: Clamp,
): Link[] {
  const links: Link[] = [];
  for (const { parts, weight } of expansions) {
    parts.forEach((child, side) => {
      const others = parts.length === 1 ? 1 : emptyCounts[parts[1 - side]];
      if (others !== 0) links.push({ parent, child, weight: multiply(weight, others, clamp) });
    });
  }
  return links;
}
