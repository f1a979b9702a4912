import { spansOf, type Tree } from "../grammar/tree.ts";
import type { SharedForm } from "../report.ts";
import type { Fork } from "./fork.ts";

/** A shorter string is taken in at a glance, and its trees explain it best. */
const LEAST_TOKENS = 13;

/**
 * The two trees of a long string from their fork down, with each subtree cut off whose symbol and
 * tokens are the same in both. Undefined if that leaves as many symbols as there were tokens.
 */
export function sharedFormOf(tokens: string[], fork: Fork): SharedForm | undefined {
  if (tokens.length < LEAST_TOKENS) return undefined;
  const [ones, others] = fork.nodes.map((node) => [...spansOf(node)].slice(1));
  const numbers = new Map<string, number>();
  const keyOf = ({ symbol }: Tree, { from, to }: { from: number; to: number }): string => {
    if (!numbers.has(symbol)) numbers.set(symbol, numbers.size);
    return `${numbers.get(symbol)} ${from} ${to}`;
  };
  const shared = new Set(others.map(([node, span]) => keyOf(node, span)));

  const symbols: string[] = [];
  let covered = 0;
  for (const [node, span] of ones) {
    if (span.to <= covered || !shared.has(keyOf(node, span))) continue;
    symbols.push(node.symbol);
    covered = span.to;
  }
  return symbols.length < covered ? { nonterminal: fork.symbol, symbols } : undefined;
}
