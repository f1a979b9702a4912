import { Allowance } from "../../base/allowance.ts";
import { attempt, Budget, OutOfBudget, type SearchOptions } from "../../base/budget.ts";
import { REPORT_BYTES } from "../../base/limits.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { bySpelling } from "../../language/compare.ts";
import { LONGEST_STRING } from "../../language/diagrams.ts";
import { openLanguages } from "../../language/language.ts";
import type { Comparison, Difference, Surplus } from "../../report.ts";
import { blame, without } from "./blame.ts";
import { isProvedWithin } from "./inclusion.ts";
import { Tally } from "./tally.ts";

/** The most that is spent on a difference that has already been found. */
const MOST_MS = 400;
const SHARES = { tally: 0.4, blame: 0.3, proofs: 0.3 };
const LEAST_LENGTH = 12;
const LENGTHS_BEYOND = 8;
/** For the keys, numbers and brackets. */
const FRAMING_BYTES = 1024;

export interface ExplainOptions extends SearchOptions {
  /** Keeps the second grammar's rules out of the result. */
  isSecondSecret?: boolean;
  /** Leaves each claim at the length that was checked. Proofs take most of the time. */
  skipsProofs?: boolean;
}

/** Adds `why` to a comparison that found a difference, if the budget reaches that far again. */
export function* explaining(
  first: Grammar,
  second: Grammar,
  found: Comparison,
  { budgetMs = MOST_MS, maxLength = Infinity, isSecondSecret, skipsProofs }: ExplainOptions = {},
): Generator<Comparison, Comparison> {
  if (found.kind === "same" || found.abbreviated) return found;
  yield found;
  const allMs = Math.min(budgetMs, MOST_MS);
  const budget = new Budget(allMs * SHARES.tally);
  const grammars = [first, second], spelled = grammars.map(bySpelling);
  const horizon = Math.max(LEAST_LENGTH, found.string.length + LENGTHS_BEYOND);
  const tally = attempt(() =>
    new Tally(openLanguages(spelled, budget), Math.min(horizon, maxLength, LONGEST_STRING))
  );
  if (tally instanceof OutOfBudget || tally.upTo < found.string.length) return found;

  const room = new Allowance(REPORT_BYTES.comparison);
  const counts = tally.sides.map(({ count }) => String(count));
  if (!room.take([...found.string, ...counts], FRAMING_BYTES)) return found;
  const sides = tally.sides.map(({ strings }, side): Surplus => ({
    count: counts[side],
    strings: strings.filter((tokens) => room.take(tokens, "[],".length)),
  }));
  const explained = (): Comparison => {
    const why: Difference = { upTo: tally.upTo, first: sides[0], second: sides[1] };
    return { ...found, why };
  };

  const blamed = (isSecondSecret ? [0] : [0, 1]).filter((side) => counts[side] !== "0");
  for (const side of blamed) {
    yield explained();
    budget.renew(allMs * SHARES.blame / blamed.length);
    const blameworthy = blame(spelled[side], side, tally);
    if (!blameworthy) continue;
    const { index, upTo, isSpare } = blameworthy, rule = grammars[side].rules[index];
    if (!room.take([rule.lhs, ...rule.rhs])) continue;
    sides[side] = { ...sides[side], cause: { rule, upTo, isSpare } };
  }
  if (skipsProofs) return explained();

  const claimed = [0, 1].filter((side) => counts[side] === "0" || sides[side].cause);
  for (const side of claimed) {
    yield explained();
    const { cause } = sides[side], own = spelled[side];
    const inner = cause ? without(own, grammars[side].rules.indexOf(cause.rule)) : own;
    if (!isProvedWithin(inner, spelled[1 - side], allMs * SHARES.proofs / claimed.length)) continue;
    sides[side] = {
      ...sides[side],
      ...cause ? { cause: { ...cause, proved: true } } : { proved: true },
    };
  }
  return explained();
}
