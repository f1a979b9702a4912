// Runs in an analysis process.
import { deciding } from "../../core/ambiguity/verdict.ts";
import { settling, withoutProof } from "../../core/equality/settle.ts";
import { BadProblem } from "../../core/problems/examine.ts";
import { grading } from "../../core/problems/grading.ts";
import type { Grade } from "../../core/problems/problem.ts";
import type { Findings, GradeSearch, Search, SearchAnswer, SliceJob } from "./jobs.ts";
import { count, grammarOf } from "./quick_pass.ts";

/** What the searches together may hold. The rest of the process's 512 MiB is the runtime's. */
const MOST_HELD_BYTES = 400 * 2 ** 20;
const MOST_GARBAGE_BYTES = 24 * 2 ** 20;

/** Steps shorter than this are run together, to spare messages. */
const SHORTEST_SLICE_MS = 15;
const FIRST_GRADING_MS = 3;

/** The process is started with V8's --expose-gc. */
declare const gc: () => void;

type Step = () => SearchAnswer;

const running = new Map<number, Step>();

function stepping<T>(generator: Generator<T, T>, name: (value: T) => Findings): Step {
  return () => {
    const { value, done } = generator.next();
    return { findings: name(value), done: done === true };
  };
}

function begin(search: Search): Step {
  switch (search.kind) {
    case "verdict":
      return stepping(deciding(grammarOf(search.grammar), search), (verdict) => ({ verdict }));
    case "comparison":
      return stepping(
        settling(grammarOf(search.grammar), grammarOf(search.reference), search),
        (comparison) => ({ comparison: withoutProof(comparison) }),
      );
    case "counts":
      return () => ({ findings: { counts: count(search.input, search.budgetMs) }, done: true });
    case "grade":
      return stepping(gradingOf(search), (grade) => ({ grade }));
  }
}

/** An exercise is taken with faults that a sheet may not have. Naming one might quote its reference. */
function* gradingOf({ problem, answer }: GradeSearch): Generator<Grade, Grade> {
  try {
    return yield* grading(problem, answer);
  } catch (error) {
    if (!(error instanceof BadProblem)) throw error;
    const message = "This problem has a fault, so it cannot be graded. Tell your teacher.";
    return { status: "open", score: 0, checks: [{ name: "problem", status: "open", message }] };
  }
}

function runFor(milliseconds: number, step: Step): SearchAnswer {
  const end = performance.now() + milliseconds;
  let answer = step();
  while (!answer.done && performance.now() < end) answer = step();
  return answer;
}

/** V8's cap on the heap does not count typed arrays, and it is slow to free them unasked. */
function holdsMoreThan(bytes: number): boolean {
  const isOver = (): boolean => {
    const { heapUsed, external } = Deno.memoryUsage();
    return heapUsed + external > bytes;
  };
  if (isOver()) gc();
  return isOver();
}

export function runWhole(search: Search): SearchAnswer {
  return runFor(Infinity, begin(search));
}

export function beginGrading(search: GradeSearch): SearchAnswer {
  return runFor(FIRST_GRADING_MS, begin(search));
}

export function runSlice({ id, search }: SliceJob): SearchAnswer {
  if (search) running.set(id, begin(search));
  const { findings, done } = runFor(SHORTEST_SLICE_MS, running.get(id)!);
  // A grade that was cut short would depend on what else was running.
  if (findings.grade) return { findings, done };
  return { findings, done: done || holdsMoreThan(MOST_HELD_BYTES) };
}

export function drop(ids: number[]): null {
  for (const id of ids) running.delete(id);
  holdsMoreThan(MOST_GARBAGE_BYTES);
  return null;
}
