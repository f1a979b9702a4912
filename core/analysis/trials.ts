import { attempt, type Budget, OutOfBudget } from "../base/budget.ts";
import { type Count, LARGEST_COUNT } from "../base/count.ts";
import { upTo } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { TestString } from "../notation/reading.ts";
import { fillChart } from "../parsing/chart.ts";
import { rejectionFinder } from "../parsing/rejection.ts";
import type { Rejection } from "../report.ts";

/** What is known of one test string. */
export interface Trial {
  string: TestString;
  /** A count that is not exact is a lower bound, and the string has finitely many trees. */
  trees?: { count: Count; isExact: boolean };
  rejection?: Rejection;
  /** What broke off the last piece of work on it. */
  lacked?: OutOfBudget["resource"];
}

/** The product of two such counts is still a double. */
const ROUGH = { most: 1_000_000, clamp: upTo(1_000_000) };
const FULL = { most: LARGEST_COUNT + 1n, clamp: upTo(LARGEST_COUNT + 1n) };

/** The part of the budget after which details wait until every expectation has had its turn. */
const DETAILS_SHARE = 1 / 4;

/** What is known before any parsing. */
export function trialOf(string: TestString): Trial {
  if (string.hasUnknownSymbol) return { string, trees: { count: 0, isExact: true } };
  return string.outOfTime ? { string, lacked: "time" } : { string };
}

/** Parses the strings, shortest first, so that one long string cannot starve the rest. */
export function tryStrings(grammar: Grammar, trials: Trial[], budget: Budget): void {
  const queue = trials.filter(({ string }) => string.tokens)
    .sort((a, b) => a.string.tokens!.length - b.string.tokens!.length);
  let findRejection: ReturnType<typeof rejectionFinder> | undefined;

  const count = (trial: Trial, { most, clamp }: typeof ROUGH | typeof FULL, budget: Budget) => {
    const { total } = fillChart(grammar, trial.string.tokens!, budget, clamp);
    trial.trees = { count: total, isExact: total !== most };
  };
  const addDetails = (trial: Trial, budget: Budget): void => {
    if (!trial.trees!.isExact) return count(trial, FULL, budget);
    if (trial.trees!.count !== 0) return;
    trial.rejection = (findRejection ??= rejectionFinder(grammar))(trial.string.tokens!, budget);
  };

  const lastExpecting = queue.findLastIndex(({ string }) => string.expectation);
  const early = budget.part(DETAILS_SHARE);
  const postponed: Trial[] = [];
  queue.forEach((trial, at) => {
    trial.lacked = lackIn(() => count(trial, ROUGH, budget), budget);
    if (trial.lacked || !lacksDetails(trial)) return;
    const share = at < lastExpecting ? early : budget;
    trial.lacked = lackIn(() => addDetails(trial, share), share);
    if (trial.lacked === "time") postponed.push(trial);
  });
  for (const trial of postponed) trial.lacked = lackIn(() => addDetails(trial, budget), budget);
}

function lacksDetails({ trees }: Trial): boolean {
  return !trees!.isExact || trees!.count === 0;
}

function lackIn(work: () => void, budget: Budget): Trial["lacked"] {
  const outcome = attempt(() => {
    budget.spend();
    work();
  });
  return outcome instanceof OutOfBudget ? outcome.resource : undefined;
}
