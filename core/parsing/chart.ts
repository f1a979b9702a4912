import type { Budget } from "../base/budget.ts";
import { add, bytesOf, type Count, multiply } from "../base/count.ts";
import { type BinaryForm, type Clamp, EXACT } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { indexRules, type RuleIndex } from "./rule_index.ts";

/** For each symbol that derives the cell's substring, its number of trees. */
type Cell = Map<number, Count>;

/** `rows[from][to]` is the cell between two fence posts; an empty cell is left undefined. */
type Rows = (Cell | undefined)[][];

/** A count, its place in a map, and the smaller tables that the map has outgrown. */
const BYTES_PER_ENTRY = 128;
const BYTES_PER_SLOT = 8;

/** A filled CYK table. Positions are fence posts: 0 is before the first token. */
export class Chart {
  constructor(
    readonly form: BinaryForm,
    readonly tokens: readonly string[],
    private readonly rows: Rows,
  ) {}

  /** The number of parse trees of the whole string. */
  get total(): Count {
    return this.count(this.form.start, 0, this.tokens.length);
  }

  count(symbol: number, from: number, to: number): Count {
    return from === to ? this.form.emptyCounts[symbol] : this.rows[from][to]?.get(symbol) ?? 0;
  }

  /** The count of each symbol, by its number in `form`, that derives a substring. */
  counts(from: number, to: number): Iterable<[symbol: number, count: Count]> {
    if (from < to) return this.rows[from][to] ?? [];
    return [...this.form.emptyCounts.entries()].filter(([, count]) => count !== 0);
  }

  /** The nonterminals that derive a substring, in the grammar's order, with their counts. */
  cell(from: number, to: number): { symbol: string; count: Count }[] {
    return [...this.counts(from, to)]
      .filter(([symbol]) => symbol < this.form.nonterminalCount)
      .sort(([a], [b]) => a - b)
      .map(([symbol, count]) => ({ symbol: this.form.names[symbol], count }));
  }
}

/**
 * The CYK algorithm, counting trees instead of ticking cells. It takes any grammar: rules' weights
 * are multiplied in, and unit rules and ε-rules act within a cell.
 */
export function fillChart(
  grammar: Grammar,
  tokens: readonly string[],
  budget: Budget,
  clamp: Clamp = EXACT,
): Chart {
  const index = indexRules(grammar, clamp, budget);
  const rows: Rows = tokens.map(() => new Array(tokens.length + 1).fill(undefined));
  const filledEnds = tokens.map((): number[] => []);
  let bytes = tokens.length ** 2 * BYTES_PER_SLOT;

  const store = (from: number, to: number, cell: Cell): void => {
    followLinks(cell, index, budget);
    rows[from][to] = cell;
    filledEnds[from].push(to);
    for (const count of cell.values()) bytes += BYTES_PER_ENTRY + bytesOf(count);
    budget.hold(bytes);
  };

  tokens.forEach((token, at) => {
    const terminal = index.form.numbers.get(token) ?? -1;
    if (terminal >= index.form.nonterminalCount) store(at, at + 1, new Map([[terminal, 1]]));
  });

  let cell: Cell = new Map();
  for (let length = 2; length <= tokens.length; length++) {
    for (let from = 0, to = length; to <= tokens.length; from++, to++) {
      for (const split of filledEnds[from]) {
        const right = rows[split][to];
        if (right) combine(cell, rows[from][split]!, right, index, budget);
      }
      if (cell.size === 0) continue;
      store(from, to, cell);
      cell = new Map();
    }
    budget.spend(tokens.length);
  }
  return new Chart(index.form, tokens, rows);
}

/** For each rule A → B C with B on the left and C on the right, A gains their product. */
function combine(cell: Cell, left: Cell, right: Cell, index: RuleIndex, budget: Budget): void {
  for (const [symbol, leftCount] of left) {
    const pairs = index.pairsByLeft[symbol];
    budget.spend(1 + pairs.length);
    for (const pair of pairs) {
      const rightCount = right.get(pair.right);
      if (rightCount === undefined) continue;
      const trees = multiply(
        multiply(leftCount, rightCount, index.clamp),
        pair.weight,
        index.clamp,
      );
      if (typeof trees === "bigint") budget.spend(bytesOf(trees) >> 3);
      cell.set(pair.parent, add(cell.get(pair.parent) ?? 0, trees));
    }
  }
}

/** Passes counts up the rules that cover the same substring as their child, children first. */
function followLinks(cell: Cell, index: RuleIndex, budget: Budget): void {
  const { linksByChild, ranks, onCycle, clamp } = index;
  for (const child of cell.keys()) {
    budget.spend(1 + linksByChild[child].length);
    for (const { parent } of linksByChild[child]) if (!cell.has(parent)) cell.set(parent, 0);
  }
  for (const child of [...cell.keys()].sort((a, b) => ranks[a] - ranks[b])) {
    const count = clamp(onCycle[child] ? Infinity : cell.get(child)!);
    cell.set(child, count);
    for (const { parent, weight } of linksByChild[child]) {
      if (ranks[parent] === ranks[child]) continue;
      const trees = add(cell.get(parent)!, multiply(count, weight, clamp));
      budget.spend(1 + (bytesOf(trees) >> 3));
      cell.set(parent, trees);
    }
  }
}
