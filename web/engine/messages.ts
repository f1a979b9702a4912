// A lane sends its worker one turn at a time, and the worker replies to each.

export interface Turn {
  id: number;
  /** Absent when the worker is to go on with a question that it has begun. */
  question?: { name: string; input: unknown; budgetMs: number };
}

export type ToWorker = Turn | { drop: number };

/** A fault is a bug in the engine; the others are limits. */
export type Failure = { state: "outOfTime" | "tooLarge" } | { state: "fault"; message: string };

/** Any number of answers so far, and then the whole answer or a failure. */
export type Reply<Answer> = { state: "working" | "done"; value: Answer } | Failure;

/** Null from a question that goes on and has nothing new to say. */
export type FromWorker = { reply: Reply<unknown> | null };
