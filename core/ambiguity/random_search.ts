import type { Budget } from "../base/budget.ts";
import { type BinaryForm, isTerminal, toBinaryForm, UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { spansOf } from "../grammar/tree.ts";
import { Shortest } from "../language/shortest.ts";
import { fillChart } from "../parsing/chart.ts";
import { twoTrees } from "../parsing/two_trees.ts";
import { type Random, seededRandom } from "../base/random.ts";
import { withoutCoveredTerminals } from "./covered_terminals.ts";

/** A sample has at most this many tokens more than its symbol's shortest string. */
const MOST_EXTRA_TOKENS = 80;
export const LONGEST_SAMPLE = 300;
/** Unit and ε-cycles could go round for ever without adding a token. */
const MOST_CHOICES = 2000;

/**
 * Derives strings at random from every nonterminal and parses them back. It yields null after each
 * try, and a witness whenever it has a shorter one than before; it ends when it cannot shrink that
 * any more. The grammar must be free of useless symbols.
 */
export function* randomSearch(whole: Grammar, budget: Budget): Generator<string[] | null, void> {
  const grammar = withoutCoveredTerminals(whole, budget);
  const form = toBinaryForm(grammar, UP_TO_TWO, budget);
  const shortest = new Shortest(form, budget);
  const random = seededRandom(1);
  const roots = grammar.nonterminals.map((_, symbol) => symbol).filter((symbol) =>
    shortest.length(symbol) + shortest.contextLength(symbol) <= LONGEST_SAMPLE - MOST_EXTRA_TOKENS
  );
  if (roots.length === 0) return;

  /** The shortest sentence around any substring that some symbol derives twice. */
  const witnessIn = (tokens: string[]): string[] | null => {
    const chart = fillChart(grammar, tokens, budget, UP_TO_TWO);
    let best = { length: LONGEST_SAMPLE + 1, symbol: -1, from: 0, to: 0 };
    for (let from = 0; from < tokens.length; from++) {
      for (let to = from + 1; to <= tokens.length; to++) {
        for (const [symbol, count] of chart.counts(from, to)) {
          const length = to - from + shortest.contextLength(symbol);
          if (count > 1 && length < best.length) best = { length, symbol, from, to };
        }
      }
    }
    if (best.symbol < 0) return null;
    return shortest.sentenceAround(best.symbol, tokens.slice(best.from, best.to));
  };

  let witness: string[] | null = null;
  while (!witness) {
    yield witness = witnessIn(derive(form, shortest, roots[random(roots.length)], random, budget));
  }
  while (witness) {
    const candidates = shrunken(grammar, witness, form, shortest, budget);
    witness = null;
    for (const candidate of candidates) {
      yield witness = witnessIn(candidate);
      if (witness) break;
    }
  }
}

/** Each symbol is handed some *spare* tokens, which it may spend beyond its shortest string. */
function derive(
  form: BinaryForm,
  shortest: Shortest,
  root: number,
  random: Random,
  budget: Budget,
): string[] {
  const tokens: string[] = [];
  const pending = [{ symbol: root, spare: random(1 + random(MOST_EXTRA_TOKENS)) }];
  for (let choices = 0; pending.length > 0; choices++) {
    const { symbol, spare } = pending.pop()!;
    if (isTerminal(form, symbol) || choices > MOST_CHOICES) {
      tokens.push(...shortest.string([symbol]));
      continue;
    }
    const extra = (parts: number[]): number =>
      parts.reduce((sum, part) => sum + shortest.length(part), -shortest.length(symbol));
    const grows = (part: number): boolean => !isTerminal(form, part);
    budget.spend(form.expansions[symbol].length);
    const fitting = form.expansions[symbol].filter(({ parts }) => extra(parts) <= spare);
    let { parts } = fitting[random(fitting.length)];
    // A second and a third draw make it less likely that spare tokens go unused.
    for (let draws = 0; draws < 2 && spare > 0 && !parts.some(grows); draws++) {
      parts = fitting[random(fitting.length)].parts;
    }

    const left = spare - extra(parts);
    const firstShare = parts.length === 2 && parts.every(grows)
      ? [0, left, random(left + 1)][random(3)]
      : grows(parts[0])
      ? left
      : 0;
    if (parts.length === 2) pending.push({ symbol: parts[1], spare: left - firstShare });
    if (parts.length > 0) pending.push({ symbol: parts[0], spare: firstShare });
  }
  return tokens;
}

/** Shorter sentences: one subtree gives way to its symbol's shortest string, or to one inside it. */
function* shrunken(
  grammar: Grammar,
  witness: string[],
  form: BinaryForm,
  shortest: Shortest,
  budget: Budget,
): Generator<string[]> {
  const tried = new Set<string>();
  for (const tree of twoTrees(grammar, witness, budget)!) {
    const spans = [...spansOf(tree)].filter(([node]) => node.children);
    for (const [node, { from, to }] of spans) {
      const inside = spans.filter(([other, span]) =>
        other.symbol === node.symbol && from <= span.from && span.to <= to
      );
      budget.spend(spans.length);
      for (const span of [null, ...inside.map(([, span]) => span)]) {
        budget.spend(witness.length);
        const tokens = span
          ? witness.slice(span.from, span.to)
          : shortest.string([form.numbers.get(node.symbol)!]);
        if (tokens.length >= to - from) continue;
        const candidate = witness.toSpliced(from, to - from, ...tokens);
        const key = candidate.map((token) => form.numbers.get(token)).join();
        if (!tried.has(key)) yield candidate;
        tried.add(key);
      }
    }
  }
}
