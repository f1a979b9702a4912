import { attempt, Budget, OutOfBudget } from "../base/budget.ts";
import { now } from "../base/clock.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { PriorityQueue } from "../base/priority_queue.ts";
import type { Search } from "./bounded_search.ts";
import type { PausingMethod, ProofMethod } from "./proofs/proof.ts";
import { type DeepSearch, LONGEST_DEEP_WITNESS } from "./stretches.ts";

/** What the tasks have found out so far. Each adds to it, and reads it to know when to give up. */
export interface Findings {
  clearUpTo: number;
  /** The shortest one known. */
  witness?: string[];
  proof?: { proof: string; explanation: string };
}

/** One line of attack, run a turn at a time. A turn gives false when there is no more to do. */
export type Task = (turn: { sliceMs: number; remainingMs: number }) => boolean;

const FIRST_PROOF_MS = 2;
const PROOF_GROWTH = 4;

/** Runs a pausable computation for a slice a turn; only the whole budget's end breaks it off. */
function inSlices<Step, Result>(
  start: (budget: Budget) => Generator<Step, Result>,
  bytes: number,
  goesOn: (step: IteratorResult<Step, Result>) => boolean,
): Task {
  const budget = new Budget(0, bytes);
  const steps = start(budget);
  return ({ sliceMs, remainingMs }) => {
    budget.renew(remainingMs);
    const end = now() + sliceMs;
    const paused = attempt(() => {
      while (goesOn(steps.next())) if (now() >= end) return true;
      return false;
    });
    return paused === true;
  };
}

function addWitness(findings: Findings, witness: string[] | null | void): void {
  if (witness && witness.length < (findings.witness?.length ?? Infinity)) {
    findings.witness = witness;
  }
}

/** Whether no more work could change the verdict. */
export function isSettled({ proof, witness, clearUpTo }: Findings): boolean {
  return proof !== undefined || (witness !== undefined && clearUpTo >= witness.length - 1);
}

export function searchTask(
  start: (budget: Budget) => Search,
  bytes: number,
  findings: Findings,
): Task {
  return inSlices(start, bytes, (step) => {
    if (step.done) addWitness(findings, step.value);
    // Only a proof method speaks for all lengths.
    else if (step.value < Infinity) findings.clearUpTo = Math.max(findings.clearUpTo, step.value);
    return !step.done && !isSettled(findings);
  });
}

/** A search that clears no length. It gives way once another has found a witness. */
export function deepSearchTask(
  start: (budget: Budget) => DeepSearch,
  bytes: number,
  findings: Findings,
): Task {
  let isFinder = false;
  const task = inSlices(start, bytes, (step) => {
    isFinder ||= Boolean(step.value);
    addWitness(findings, step.value);
    return !step.done && findings.clearUpTo < LONGEST_DEEP_WITNESS;
  });
  return (turn) => (isFinder || !findings.witness) && task(turn);
}

export function pausingProofTask(
  grammar: Grammar,
  method: PausingMethod,
  bytes: number,
  findings: Findings,
): Task {
  const task = inSlices((budget) => method.proving(grammar, budget), bytes, (step) => {
    if (step.value !== null) findings.proof = { proof: method.name, explanation: step.value };
    return !step.done;
  });
  return (turn) => !findings.witness && task(turn);
}

/**
 * Tries one method a turn, cheapest first. One that runs out of time is tried again with more, the
 * sooner the earlier it is listed: the first few prove most grammars.
 */
export function proofTask(
  grammar: Grammar,
  methods: readonly ProofMethod[],
  bytes: number,
  findings: Findings,
): Task {
  const queue = new PriorityQueue<{ rank: number; milliseconds: number }>();
  const enqueue = (rank: number, milliseconds: number): void =>
    queue.push({ rank, milliseconds }, milliseconds * (rank + 1) ** 3);
  methods.forEach((_, rank) => enqueue(rank, FIRST_PROOF_MS));
  return ({ remainingMs }) => {
    const next = queue.pop();
    if (!next || findings.witness) return false;
    const { rank, milliseconds } = next;
    const method = methods[rank];
    const budget = new Budget(Math.min(milliseconds, remainingMs), bytes);
    const outcome = attempt(() => method.prove(grammar, budget));
    if (typeof outcome === "string") findings.proof = { proof: method.name, explanation: outcome };
    if (outcome instanceof OutOfBudget && outcome.resource === "time") {
      enqueue(rank, milliseconds * PROOF_GROWTH);
    }
    return true;
  };
}
