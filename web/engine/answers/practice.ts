// Problems to practise on, with no teacher.
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { printTokens } from "../../../core/notation/read_strings.ts";
import { examine } from "../../../core/problems/examine.ts";
import { drawProblem, problemsFor } from "../../../core/problems/practice.ts";
import { CONTENT, type Problem } from "../../../core/problems/problem.ts";

const MOST_DRAWS = 20;

/** What sort of problem is wanted. */
export type Exercise = Pick<Problem, "kind" | "method" | "order" | "require">;

/** The chosen string is used if a problem can be set on it, and else one of the others or a new one. */
export function fittingProblems(
  { grammar, chosen, strings }: { grammar: string; chosen: string[] | null; strings: string[] },
): Problem[] {
  const problems = problemsFor(grammar, strings);
  const read = chosen && readGrammar(grammar).grammar;
  if (!read) return problems;
  const string = printTokens(chosen, read);
  return problems.map((problem) =>
    problem.string !== undefined && chosen.length > 1 && canBeSet({ ...problem, string })
      ? { ...problem, string }
      : problem
  );
}

/** A problem of this sort on a new grammar; or of its kind, if none of the sort comes up. */
export function* drawnProblem(
  { like: { kind, method, order, require }, seed }: { like: Exercise; seed: number },
): Generator<null, Problem> {
  const wantsLl1 = require?.[0] === "ll1";
  for (let draws = 1;; draws++) {
    const problem = drawProblem(kind, wantsLl1 ? "ll1" : method, seed + draws);
    const isLike = problem.order === order && String(problem.require) === String(require);
    if (isLike || draws === MOST_DRAWS || require?.[0] === "unambiguous") return problem;
    yield null;
  }
}

/**
 * The problem in a text that any client may have written, with nothing in it but a problem's parts.
 * When two people set one at once, the text has both, a line each, and the first holds for all.
 */
export function storedProblem(text: string): Problem | null {
  let stored: Record<string, unknown>;
  try {
    stored = Object(JSON.parse(text.split("\n")[0]));
  } catch {
    return null;
  }
  const parts = ["kind", "title", "task", ...CONTENT].filter((part) => stored[part] != null);
  const problem = Object.fromEntries(
    parts.map((part) => [part, stored[part]]),
  ) as unknown as Problem;
  return canBeSet(problem) ? problem : null;
}

function canBeSet(problem: Problem): boolean {
  return examine(problem).every(({ severity }) => severity !== "error");
}
