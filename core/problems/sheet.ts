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

/**
 * Fills in defaults and ids. A problem without an id takes that of the earlier problem which it
 * corrects, so that its answers are kept. Any other gets an id of its own. A correction that is silent
 * on it neither opens a problem nor shows a grade that was put off.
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
    const id = ids[at] ?? freshId(problem, taken, earlier.length > 0);
    taken.add(id);
    const { open, feedback, showValues } = earlier.find((before) => before.id === id) ??
      PROBLEM_DEFAULTS;
    return {
      ...PROBLEM_DEFAULTS,
      open,
      feedback,
      showValues,
      ...Object.fromEntries(stated),
      kind: problem.kind,
      id,
    };
  });
}

/**
 * Made of the kind and not the title, which students must not learn before the problem opens. One that
 * is added later must not find the answers of one that was removed, so its id rests on its wording too.
 */
function freshId(problem: Problem, taken: Set<string | undefined>, isAddedLater: boolean): string {
  const wording = JSON.stringify([problem.title, problem.task, problem.grammar, problem.string]);
  const hash = [...wording].reduce(
    (sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 36 ** 5,
    0,
  );
  const stem = problem.kind + (isAddedLater ? `-${hash.toString(36)}` : "");
  let number = 1;
  while (taken.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}
