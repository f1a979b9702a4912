import type { Form, Forms } from "./forms.ts";
import type { Goal, Way } from "./goals.ts";
import { Namesakes } from "./namesakes.ts";
import type { Ways } from "./ways.ts";

/** A way, and the fuel that its premises have less than its goal. */
export type Candidate = [way: Way, cost: number];

/** Cases cost one for each symbol of the form, so a search whose forms grow soon ends. */
const COSTS = { onlyCase: 0.25, innerCases: 2, hypothesis: 2, folding: 3, despiteSplit: 1 };
const MOST = { splits: 2, hypotheses: 3 };

type Kind = "byDerivation" | "bySplitting" | "byTranslating" | "byFolding";
type Known = Partial<Record<Kind, Way[]>> & { byCases: Way[][]; last?: Candidate };

/** The order in which ways are tried. Each kind is worked out once, when it is first wanted. */
export class Candidates {
  readonly #known = new Map<Goal, Known>();
  readonly #namesakes: Namesakes;

  constructor(private readonly forms: Forms, private readonly ways: Ways) {
    this.#namesakes = new Namesakes(forms, ways.goals, ways.samples);
  }

  /** It is tried first if the goal has to be proved again. */
  prefer(goal: Goal, candidate: Candidate): void {
    this.#known.get(goal)!.last = candidate;
  }

  *of(goal: Goal, fuel: number): Generator<Candidate> {
    const known = this.#known.get(goal) ?? { byCases: [] };
    this.#known.set(goal, known);
    const proposed = (kind: Kind): Way[] => known[kind] ??= this.ways[kind](goal);
    const byNames = this.#namesakes.wayFor(goal);
    if (byNames) return yield [byNames, 0];
    if (known.last) yield known.last;
    for (const way of proposed("byDerivation")) yield [way, 0];
    const splits = proposed("bySplitting").toSorted((a, b) => openSize(a) - openSize(b));
    for (const [place, way] of splits.slice(0, MOST.splits).entries()) yield [way, place];

    const extra = splits.length > 0 ? COSTS.despiteSplit : 0;
    if (fuel < extra) return;
    for (const way of proposed("byTranslating")) yield [way, extra];
    if (fuel >= extra + COSTS.hypothesis) {
      for (const way of this.#byHypotheses(goal)) yield [way, extra + COSTS.hypothesis];
    }
    for (const [at, cost] of placesOfCases(goal.form)) {
      if (fuel < extra + cost) continue;
      for (const way of known.byCases[at] ??= this.ways.byCases(goal, at)) {
        yield [way, extra + cost];
      }
    }
    if (fuel >= extra + COSTS.folding) {
      for (const way of proposed("byFolding")) yield [way, extra + COSTS.folding];
    }
  }

  /** Uses a goal that is proved or assumed on a stretch of the form, the longest first. */
  *#byHypotheses(user: Goal): Generator<Way> {
    const { forms, ways } = this;
    let left = MOST.hypotheses;
    for (const [at, stretch] of forms.stretches(user.form)) {
      for (const goal of ways.goals.about(stretch)) {
        forms.budget.spend(1);
        if (!goal.way || goal.way.step.by === "derivation") continue;
        const way = ways.byUsing(user, { at, goal });
        if (!way) continue;
        yield way;
        if (--left === 0) return;
      }
    }
  }
}

/** The outermost first, each with its cost. */
function placesOfCases({ signs }: Form): [at: number, cost: number][] {
  const open = signs.flatMap((sign, at) => sign.cases.length > 0 ? [at] : []);
  const outer = [...open.slice(0, 1), ...open.slice(-1)];
  return [...new Set([...outer, ...open])].map((at) => {
    const { cases } = signs[at];
    if (cases.length === 1 && cases[0].forms.length === 1) return [at, COSTS.onlyCase];
    return [at, signs.length + (outer.includes(at) ? 0 : COSTS.innerCases)];
  });
}

/** How many symbols the parts have that are still to be proved. */
function openSize({ step }: Way): number {
  let size = 0;
  for (const { goal } of step.by === "parts" ? step.parts : []) {
    if (!goal.way) { for (const { signs } of [goal.form, ...goal.within]) size += signs.length; }
  }
  return size;
}
