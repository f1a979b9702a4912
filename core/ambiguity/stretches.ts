import type { Budget } from "../base/budget.ts";
import { type BinaryForm, UP_TO_TWO } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { spansOf } from "../grammar/tree.ts";
import { Shortest } from "../language/shortest.ts";
import { fillChart } from "../parsing/chart.ts";
import { indexRules } from "../parsing/rule_index.ts";
import { twoTrees } from "../parsing/two_trees.ts";
import { withoutCoveredTerminals } from "./covered_terminals.ts";

/** The parser must be able to build a witness's trees in a fraction of the default budget. */
export const LONGEST_DEEP_WITNESS = 1000;

/** Yields null now and then, and each witness that is shorter than the last. */
export type DeepSearch = Generator<string[] | null, void>;

/** Makes witnesses out of *stretches*: strings that some symbol derives twice. */
export class Stretches {
  /** The part of the grammar that is worth searching. Symbols have their numbers in this. */
  readonly grammar: Grammar;
  readonly form: BinaryForm;
  readonly shortest: Shortest;

  constructor(whole: Grammar, private readonly budget: Budget) {
    this.grammar = withoutCoveredTerminals(whole, budget);
    this.form = indexRules(this.grammar, UP_TO_TWO, budget).form;
    this.shortest = new Shortest(this.form, budget);
  }

  /** The shortest sentence in which `symbol` derives `parts`, unless it is too long. */
  sentenceAround(symbol: number, parts: number[]): string[] | null {
    const { shortest } = this;
    const length = parts.reduce((sum, part) => sum + shortest.length(part), 0);
    if (length + shortest.contextLength(symbol) > LONGEST_DEEP_WITNESS) return null;
    return shortest.sentenceAround(symbol, shortest.string(parts));
  }

  /** The shortest sentence around any stretch among some tokens. */
  witnessIn(tokens: string[]): string[] | null {
    const chart = fillChart(this.grammar, tokens, this.budget, UP_TO_TWO);
    let best = { length: LONGEST_DEEP_WITNESS + 1, symbol: -1, from: 0, to: 0 };
    for (let from = 0; from < tokens.length; from++) {
      this.budget.spend(tokens.length >> 3);
      for (let to = from + 1; to <= tokens.length; to++) {
        for (const [symbol, count] of chart.counts(from, to)) {
          const length = to - from + this.shortest.contextLength(symbol);
          if (count > 1 && length < best.length) best = { length, symbol, from, to };
        }
      }
    }
    if (best.symbol < 0) return null;
    return this.shortest.sentenceAround(best.symbol, tokens.slice(best.from, best.to));
  }

  /** Yields a witness, and then null or a shorter one after each try, until none helps. */
  *shrinking(first: string[]): DeepSearch {
    yield first;
    for (let witness: string[] | null = first; witness;) {
      const candidates = this.#shrunken(witness);
      witness = null;
      for (const candidate of candidates) {
        yield witness = this.witnessIn(candidate);
        if (witness) break;
      }
    }
  }

  /** Shorter sentences: one subtree gives way to its symbol's shortest string, or to one inside it. */
  *#shrunken(witness: string[]): Generator<string[]> {
    const { grammar, form, shortest, budget } = this;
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
}
