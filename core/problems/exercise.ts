import type { Budget } from "../base/budget.ts";
import type { Span } from "../notation/reading.ts";
import type { Form } from "./form.ts";
import type { Answer, Check, Grade } from "./problem.ts";

export interface Marking extends Pick<Grade, "doubt"> {
  /** Within each status, the one to look at first comes first. */
  checks: Check[];
  /** The credit for an answer that is no solution. */
  score: number;
}

/**
 * A problem that has been read. Each kind has a function that makes one, or refuses. An answer that
 * comes here has only the exercise's own fields, and none that is blank.
 */
export interface Exercise {
  /** Those of a form that has not been touched. */
  fields: string[];
  /** For a form that grows with its answer. */
  hasField?(name: string): boolean;
  /** The examination that a form can do without, since a student's copy may lack what it needs. */
  vet?(budget: Budget): void;
  form(answer: Answer, budget: Budget): Form;
  solution(budget: Budget): Answer;
  /** A marking that can take long pauses now and then, with the checks so far. */
  mark(answer: Answer, budget: Budget): Marking | Generator<Check[], Marking>;
}

export function rangeIn(text: string, { from, to }: Span): NonNullable<Check["range"]> {
  return { from, to, line: text.slice(0, from).split(/\r\n?|\n/).length };
}

export function met(name: string, message: string, more?: Partial<Check>): Check {
  return { name, status: "met", message, ...more };
}

export function unmet(name: string, message: string, more?: Partial<Check>): Check {
  return { name, status: "unmet", message, ...more };
}

export function open(name: string, message: string, more?: Partial<Check>): Check {
  return { name, status: "open", message, ...more };
}

export function unfilled(name: string, message: string, more?: Partial<Check>): Check {
  return unmet(name, message, { ...more, unfilled: true });
}
