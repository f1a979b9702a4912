// Runs in a worker.
import { Budget, OutOfBudget } from "../../core/base/budget.ts";
import type { Failure, FromWorker, Reply, ToWorker, Turn } from "./messages.ts";
import { isSame, type Parcel, parcel } from "./plain_data.ts";

/** Takes plain data and gives plain data. A generator also yields the answer so far. */
export type Question = (input: never, budget: Budget) => unknown;

/** A generator's steps are run together for this long, so that the page is not redrawn for each. */
const TURN_MS = 30;

interface Paused {
  steps: Generator;
  told?: unknown;
}

const isGenerator = (value: unknown): value is Generator =>
  Object.prototype.toString.call(value) === "[object Generator]";

function failureOf(error: unknown): Failure {
  if (!(error instanceof OutOfBudget)) return { state: "fault", message: String(error) };
  return { state: error.resource === "time" ? "outOfTime" : "tooLarge" };
}

/** Makes this worker answer these questions. */
export function answer(questions: Record<string, Question>): void {
  const paused = new Map<number, Paused>();

  function goOn(id: number, { steps, told }: Paused): Reply<unknown> | null {
    paused.delete(id);
    const end = performance.now() + TURN_MS;
    let step = steps.next();
    while (!step.done && performance.now() < end) step = steps.next();
    if (step.done) return { state: "done", value: step.value };
    paused.set(id, { steps, told: step.value });
    return isSame(told, step.value) ? null : { state: "working", value: step.value };
  }

  function take({ id, question }: Turn): Reply<unknown> | null {
    if (!question) return goOn(id, paused.get(id)!);
    const value = questions[question.name](question.input as never, new Budget(question.budgetMs));
    return isGenerator(value) ? goOn(id, { steps: value }) : { state: "done", value };
  }

  addEventListener("message", ({ data: { content } }: MessageEvent<Parcel<ToWorker>>) => {
    if ("drop" in content) return void paused.delete(content.drop);
    try {
      postMessage(parcel<FromWorker>({ reply: take(content) }));
    } catch (error) {
      postMessage(parcel<FromWorker>({ reply: failureOf(error) }));
    }
  });
}
