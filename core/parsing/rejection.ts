import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type NumberedGrammar, numberSymbols } from "../grammar/numbered.ts";
import { nullable, usefulPart } from "../grammar/symbol_sets.ts";
import type { Rejection } from "../report.ts";

/** A rule that began at the fence post `origin`, and is matched up to `dot`. */
interface EarleyItem {
  rule: number;
  dot: number;
  origin: number;
}

/** The items at one fence post, by the symbol that each needs next. */
interface Column {
  waiting: Map<number, EarleyItem[]>;
  accepts: boolean;
  /** What this column and all before it hold. */
  bytes: number;
}

const BYTES_PER_ITEM = 96;
const BYTES_PER_SYMBOL = 256;

/**
 * Gives a function that finds how far a string gets, by Earley's algorithm. Only useful rules take
 * part, so every terminal that it offers leads on to a string of the language.
 */
export function rejectionFinder(grammar: Grammar): (tokens: string[], budget: Budget) => Rejection {
  const useful = usefulPart(grammar);
  const numbered = numberSymbols(useful);
  const nullableNames = nullable(useful);
  const vanishes = numbered.names.map((name) => nullableNames.has(name));

  return (tokens, budget) => {
    const columns: Column[] = [];
    let items = numbered.rulesOf[numbered.start].map((rule) => ({ rule, dot: 0, origin: 0 }));
    for (let matched = 0;; matched++) {
      const { waiting, accepts } = addColumn(numbered, vanishes, columns, items, budget);
      const next = numbered.numbers.get(tokens[matched]) ?? -1;
      items = (waiting.get(next) ?? []).map(advance);
      if (items.length > 0) continue;
      const expected = [...waiting.keys()]
        .filter((symbol) => symbol >= numbered.nonterminalCount)
        .sort((a, b) => a - b)
        .map((symbol) => numbered.names[symbol]);
      return { matched, expected, couldEnd: accepts };
    }
  };
}

function advance({ rule, dot, origin }: EarleyItem): EarleyItem {
  return { rule, dot: dot + 1, origin };
}

function addColumn(
  { rules, rulesOf, start }: NumberedGrammar,
  vanishes: boolean[],
  columns: Column[],
  pending: EarleyItem[],
  budget: Budget,
): Column {
  const column: Column = { waiting: new Map(), accepts: false, bytes: columns.at(-1)?.bytes ?? 0 };
  const here = columns.push(column) - 1;
  const seen = new Set<number>();
  for (let item = pending.pop(); item; item = pending.pop()) {
    budget.spend(2);
    budget.hold(column.bytes + (seen.size + pending.length) * BYTES_PER_ITEM);
    const key = (item.dot * rules.length + item.rule) * columns.length + item.origin;
    if (seen.has(key)) continue;
    seen.add(key);

    const { lhs, rhs } = rules[item.rule];
    if (item.dot === rhs.length) {
      column.accepts ||= lhs === start && item.origin === 0;
      const parents = columns[item.origin].waiting.get(lhs) ?? [];
      budget.spend(parents.length);
      for (const parent of parents) pending.push(advance(parent));
      continue;
    }
    const next = rhs[item.dot];
    if (!column.waiting.has(next)) {
      column.waiting.set(next, []);
      column.bytes += BYTES_PER_SYMBOL;
      for (const rule of rulesOf[next] ?? []) pending.push({ rule, dot: 0, origin: here });
    }
    column.waiting.get(next)!.push(item);
    column.bytes += BYTES_PER_ITEM;
    // Stepping over a nullable symbol at once is Aycock and Horspool's cure for ε-rules.
    if (vanishes[next]) pending.push(advance(item));
  }
  return column;
}
