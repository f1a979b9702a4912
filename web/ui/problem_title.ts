import { KIND_TITLES, type Problem } from "../../core/problems/problem.ts";

/** A problem without a title of its own goes by its kind's. */
export function problemTitle({ title, kind }: Pick<Problem, "title" | "kind">): string {
  return title || KIND_TITLES[kind];
}
