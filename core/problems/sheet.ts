import { contentKey, type Problem } from "./problem.ts";

export const FEEDBACKS = ["live", "check", "closing"] as const;
export const PROBLEM_ID = /^[A-Za-z0-9_-]{1,32}$/;

export interface SheetProblem extends Problem {
  id: string;
  points: number;
  /** Whether students can see it yet. */
  open: boolean;
  /** When students get their grade: as they type, when they press Check, or after closing. */
  feedback: typeof FEEDBACKS[number];
  /** Whether their checks keep the right values. */
  showValues: boolean;
  /** The panels that are open to them, where those are not the default. */
  panels?: string[];
  /** Marks a task that is plain text, not Markdown. */
  taskFormat?: "text";
}

export interface Sheet {
  title: string;
  intro: string;
  problems: SheetProblem[];
}

export type DraftProblem = Problem & Partial<SheetProblem>;

export const PROBLEM_DEFAULTS = {
  points: 1,
  open: true,
  feedback: "live",
  showValues: false,
} as const;

const LONGEST_STEM = 26;

/**
 * Fills in defaults and ids. A problem without an id takes that of the earlier problem which it
 * corrects, so that its answers are kept. Any other gets an id that no earlier problem has.
 */
export function completeProblems(
  given: readonly DraftProblem[],
  earlier: readonly SheetProblem[] = [],
): SheetProblem[] {
  const ids = given.map(({ id }, at) =>
    id && given.findIndex((other) => other.id === id) === at ? id : undefined
  );
  const titleOf = ({ title = "" }: Problem) => title.trim().toLowerCase();
  const sameTitle = (a: Problem, b: Problem) => titleOf(a) !== "" && titleOf(a) === titleOf(b);
  const sameContent = (a: Problem, b: Problem) => contentKey(a) === contentKey(b);
  const signs: ((now: Problem, before: SheetProblem, at: number) => boolean)[] = [
    (now, before) => sameTitle(now, before) && sameContent(now, before),
    sameTitle,
    sameContent,
    (_, before, at) => earlier[at] === before,
  ];
  for (const corrects of signs) {
    given.forEach((now, at) => {
      ids[at] ??= earlier.find((before) =>
        before.kind === now.kind && !ids.includes(before.id) && corrects(now, before, at)
      )?.id;
    });
  }

  const taken = new Set([...ids, ...earlier.map(({ id }) => id)]);
  return given.map((problem, at) => {
    const stated = Object.entries(problem).filter(([, value]) => value !== undefined);
    const id = ids[at] ?? freshId(problem, taken);
    taken.add(id);
    return { ...PROBLEM_DEFAULTS, ...Object.fromEntries(stated), kind: problem.kind, id };
  });
}

/** Made of the kind and not the title, which students must not learn before the problem opens. */
function freshId({ kind }: Problem, taken: Set<string | undefined>): string {
  const stem = kind.replace(/[^a-z]/g, "").slice(0, LONGEST_STEM);
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}
