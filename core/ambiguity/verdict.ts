import { Budget, finish, PARSING_BYTES, type SearchOptions } from "../base/budget.ts";
import { now } from "../base/clock.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { LIMITS } from "../base/limits.ts";
import type { Verdict } from "../report.ts";
import { boundedSearch, type Search } from "./bounded_search.ts";
import { isLinear, lockstepSearch } from "./lockstep_search.ts";
import { PAUSING_METHODS, RETRIED_METHODS } from "./proofs/methods.ts";
import { randomSearch } from "./random_search.ts";
import { DIRECTIONS } from "./rivals/automaton.ts";
import { rivalSearch } from "./rivals/search.ts";
import type { DeepSearch } from "./stretches.ts";
import {
  deepSearchTask,
  type Findings,
  isSettled,
  pausingProofTask,
  proofTask,
  searchTask,
  type Task,
} from "./tasks.ts";
import { type Ambiguous, ambiguousVerdict, treesOfWitness } from "./witness.ts";

/** The next turn goes to the task that has had the least time for its share. */
interface Contender {
  task: Task;
  share: number;
  spentMs: number;
}

const MEBIBYTE = 2 ** 20;
const LONGEST_SLICE_MS = 20;
/** The clock shows whole milliseconds, and a turn too short for it to see still counts. */
const SHORTEST_TURN_MS = 1 / 8;
/** On a course grammar the first three proofs together cost less than setting up the search. */
const OPENING_PROOFS = 3;
/** No proof of a large grammar is quick, so the search first gets as long as the cheapest takes. */
const RULES_PER_HANDICAP_MS = 50;
/** For each share. Rivals and samples wait until the others have had their chance at an easy grammar. */
const LATE_HANDICAP_MS = 20;
/** A witness found at the budget's very end is still worth this share of it for its trees. */
const LEAST_SHARE_FOR_TREES = 1 / 2;

/** A witness, a proof, or the length up to which the grammar is clear. */
export function decide(grammar: Grammar, options: SearchOptions = {}): Verdict {
  return finish(deciding(grammar, options));
}

/**
 * Shares one budget between the searches and the proofs, and yields the verdict so far after each
 * turn. Time between turns is not counted, so a caller can interleave several grammars.
 */
export function* deciding(
  whole: Grammar,
  { budgetMs = LIMITS.defaultBudgetMs, maxLength = Infinity }: SearchOptions = {},
): Generator<Verdict, Verdict> {
  const setUp = new Budget(budgetMs);
  const grammar = usefulPart(whole);
  const findings: Findings = { clearUpTo: -1 };
  const contenders = contendersFor(grammar, maxLength, findings);
  const verdictWithin = judge(grammar, findings);
  let verdict: Verdict = { kind: "unknown", clearUpTo: -1 };

  for (
    let remainingMs = Math.max(setUp.remainingMs, budgetMs / 2);
    remainingMs > 0 && contenders.size > 0;
  ) {
    const next = [...contenders].reduce((a, b) =>
      b.spentMs / b.share < a.spentMs / a.share ? b : a
    );
    const began = now();
    const sliceMs = Math.min(1 + next.spentMs / 2, LONGEST_SLICE_MS, remainingMs);
    if (!next.task({ sliceMs, remainingMs })) contenders.delete(next);
    next.spentMs += Math.max(now() - began, SHORTEST_TURN_MS);
    verdict = verdictWithin(
      Math.max(remainingMs - (now() - began), budgetMs * LEAST_SHARE_FOR_TREES),
    );
    remainingMs -= now() - began;
    if (isSettled(findings)) break;
    yield verdict;
  }
  return verdict;
}

function contendersFor(grammar: Grammar, maxLength: number, findings: Findings): Set<Contender> {
  const contenders = new Set<Contender>();
  const enter = (share: number, task: Task, spentMs = 0): void =>
    void contenders.add({ task, share, spentMs });
  const linear = isLinear(grammar);
  const diagrams = (budget: Budget): Search => boundedSearch(grammar, maxLength, budget);

  enter(linear ? 2 : 6, searchTask(diagrams, (linear ? 64 : 192) * MEBIBYTE, findings));
  const proofs = proofTask(grammar, RETRIED_METHODS, 96 * MEBIBYTE, findings);
  const handicapMs = Math.floor(grammar.rules.length / RULES_PER_HANDICAP_MS);
  enter(4, proofs, handicapMs - OPENING_PROOFS * SHORTEST_TURN_MS);
  for (const order of linear ? ["shortest", "closest"] as const : []) {
    const lockstep = (budget: Budget): Search => lockstepSearch(grammar, order, maxLength, budget);
    enter(4, searchTask(lockstep, 80 * MEBIBYTE, findings));
  }
  const enterLate = (share: number, task: Task): void =>
    enter(share, task, share * LATE_HANDICAP_MS);
  for (const method of PAUSING_METHODS) {
    enterLate(linear ? 1 : 2, pausingProofTask(grammar, method, 24 * MEBIBYTE, findings));
  }
  if (maxLength < Infinity) return contenders;
  for (const direction of linear ? [] : DIRECTIONS) {
    const rivals = (budget: Budget): DeepSearch => rivalSearch(grammar, direction, budget);
    enterLate(2, deepSearchTask(rivals, 32 * MEBIBYTE, findings));
  }
  const samples = (budget: Budget): DeepSearch => randomSearch(grammar, budget);
  enterLate(1, deepSearchTask(samples, 16 * MEBIBYTE, findings));
  return contenders;
}

/** Gives the verdict that the findings bear out. A witness is only ever shown with two trees. */
function judge(grammar: Grammar, findings: Findings): (budgetMs: number) => Verdict {
  let tried: string[] | undefined;
  let shown: Ambiguous | undefined;
  let oversized: { oversizedWitness: number } | undefined;
  return (budgetMs) => {
    const { proof, witness, clearUpTo } = findings;
    if (proof) return { kind: "unambiguous", ...proof };
    if (witness && witness !== tried) {
      const trees = treesOfWitness(grammar, tried = witness, new Budget(budgetMs, PARSING_BYTES));
      if (trees === "too large") oversized = { oversizedWitness: witness.length };
      else if (trees) shown = ambiguousVerdict(witness, trees);
    }
    if (!shown) return { kind: "unknown", clearUpTo, ...oversized };
    return { ...shown, shortest: clearUpTo >= shown.witness.length - 1 };
  };
}
