// Declared precedence, applied as the Bison manual describes under "How Precedence Works" and
// "Unreachable States".
import type { Budget } from "../../base/budget.ts";
import { ruleKey } from "../../grammar/grammar.ts";
import type { Associativity } from "../../grammar/precedence.ts";
import type { Items } from "../items.ts";
import { remembered } from "../../base/remembered.ts";
import { holds, membersOf, setOf, stepsPerSet } from "../terminal_sets.ts";
import { makeRow, type Row } from "./rows.ts";

/** How the reduction by one rule fared against the shift of one lookahead. */
export interface Ruling {
  /** The symbol whose level the rule takes: its `%prec`, or else its last terminal, if it has one. */
  like: string | null;
  /** From 0 for the loosest; null where none is declared. */
  ruleLevel: number | null;
  lookaheadLevel: number | null;
  /** Present where the two levels are one. */
  associativity?: Associativity;
  /** "error" leaves neither entry, and "open" leaves both. */
  outcome: "shift" | "reduce" | "error" | "open";
}

const ON_A_TIE = { left: "reduce", right: "shift", nonassoc: "error", precedence: "open" } as const;

const judgeOf = remembered(({ grammar, names, rule: ruleOf }: Items) => {
  const { levels = [], overrides = [] } = grammar.precedence ?? {};
  const levelOf = new Map(levels.flatMap(({ symbols }, at) => symbols.map((it) => [it, at])));
  const declared = new Map(overrides.map((override) => [ruleKey(override), override.like]));
  const terminals = new Set(grammar.terminals);
  const likes = grammar.rules.map((rule) =>
    declared.get(ruleKey(rule)) ?? rule.rhs.findLast((symbol) => terminals.has(symbol)) ?? null
  );
  return (item: number, terminal: number): Ruling => {
    const like = likes[ruleOf[item]];
    const ruleLevel = like === null ? null : levelOf.get(like) ?? null;
    const lookaheadLevel = levelOf.get(names[terminal]) ?? null;
    const facts = { like, ruleLevel, lookaheadLevel };
    if (ruleLevel === null || lookaheadLevel === null) return { ...facts, outcome: "open" };
    if (ruleLevel !== lookaheadLevel) {
      return { ...facts, outcome: ruleLevel > lookaheadLevel ? "reduce" : "shift" };
    }
    const { associativity } = levels[ruleLevel];
    return { ...facts, associativity, outcome: ON_A_TIE[associativity] };
  };
});

/** By complete item. The rules meet the shift in the grammar's order, until one has removed it. */
export function rulingsAt(items: Items, row: Row, terminal: number): Map<number, Ruling> {
  const rulings = new Map<number, Ruling>();
  if (!row.moves.has(terminal)) return rulings;
  for (const { item, on } of row.claims) {
    if (!holds(items, on, terminal)) continue;
    const ruling = judgeOf(items)(item, terminal);
    rulings.set(item, ruling);
    if (ruling.outcome === "reduce" || ruling.outcome === "error") break;
  }
  return rulings;
}

/** The rows less what precedence rules out, and less the states that nothing leads to after that. */
export function settleRows(items: Items, rows: Row[], budget: Budget): Row[] {
  const settled = rows.map((row) => settleRow(items, row, budget));
  const reached = new Set([0]);
  for (const state of reached) {
    budget.spend(settled[state].moves.size);
    for (const target of settled[state].moves.values()) reached.add(target);
  }
  if (reached.size === rows.length) return settled;

  const kept = [...reached].sort((a, b) => a - b);
  const numbers = new Map(kept.map((state, number) => [state, number]));
  return kept.map((state) => {
    budget.spend(2 * settled[state].moves.size);
    const moves = [...settled[state].moves].map(([by, to]) => [by, numbers.get(to)!] as const);
    return { ...settled[state], moves: new Map(moves) };
  });
}

function settleRow(items: Items, before: Row, budget: Budget): Row {
  if (before.contested === 0n) return before;
  const moves = new Map(before.moves);
  const claims = before.claims.map((claim) => ({ ...claim }));
  for (const terminal of membersOf(items, before.contested)) {
    budget.spend(8 * claims.length * stepsPerSet(items));
    const rulings = rulingsAt(items, before, terminal);
    const others = ~setOf(items, terminal);
    let isError = false;
    for (const claim of claims) {
      const outcome = rulings.get(claim.item)?.outcome;
      if (outcome === "reduce" || outcome === "error") moves.delete(terminal);
      if (outcome === "shift" || outcome === "error") claim.on &= others;
      isError ||= outcome === "error";
    }
    // The error overrides a further reduction. Two further ones are still a conflict to Bison.
    const left = claims.filter(({ on }) => holds(items, on, terminal));
    if (isError && left.length === 1) left[0].on &= others;
  }
  return makeRow(items, { ...before, moves, claims, before }, budget);
}
