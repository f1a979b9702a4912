import { Candidates } from "./candidates.ts";
import type { Forms } from "./forms.ts";
import type { Goal, Premise } from "./goals.ts";
import type { Ways } from "./ways.ts";

/** These two keep all recursion well within the stack. */
export const LONGEST_FORM = 48;
const DEEPEST = 600;
const FUEL = { first: 2, growth: 1.25, most: 200 };
const VISITS_PER_PAUSE = 8;

/**
 * Depth first, with more fuel in each round. A goal is assumed while it is being proved. If it
 * fails, whatever leaned on it is taken back, and all else that was proved on the way stays.
 */
export class Search {
  readonly #candidates: Candidates;
  /** The most fuel with which each goal has failed. */
  readonly #failures = new Map<Goal, number>();
  #fullFuel = 0;
  #visitsLeft = 0;
  #visits = 0;

  constructor(private readonly forms: Forms, ways: Ways) {
    this.#candidates = new Candidates(forms, ways);
  }

  /** Tells whether it proved them all. Yields where it can be paused. */
  *prove(goals: Goal[], mostVisits: number): Generator<void, boolean> {
    this.#visitsLeft = mostVisits;
    let fuel = FUEL.first;
    for (const goal of goals) {
      while (!goal.way && !(yield* this.#prove(goal, this.#fullFuel = fuel, 0))) {
        fuel = Math.ceil(fuel * FUEL.growth);
        if (fuel > FUEL.most || this.#visitsLeft <= 0) return false;
      }
    }
    return true;
  }

  *#prove(goal: Goal, given: number, depth: number): Generator<void, boolean> {
    if (this.#hasFailed(goal, given) || depth > DEEPEST || this.#visitsLeft-- <= 0) return false;
    if ([goal.form, ...goal.within].some(({ signs }) => signs.length > LONGEST_FORM)) return false;
    if (++this.#visits % VISITS_PER_PAUSE === 0) yield;
    const fuel = this.#fuelFor(goal, given);
    ways: for (const candidate of this.#candidates.of(goal, fuel)) {
      const [way, cost] = candidate, left = fuel - cost;
      this.forms.budget.spend(8 + way.premises.length);
      if (left < 0 || way.premises.some((it) => this.#hasFailed(it.goal, left))) continue;
      goal.way = way;
      for (const premise of way.premises) {
        const holds = premise.goal.way
          ? !this.#isCircular(goal, premise)
          : yield* this.#prove(premise.goal, left, depth + 1);
        if (holds) premise.goal.users.push(goal);
        else if (this.#visitsLeft > 0) continue ways;
        else break ways;
      }
      this.#candidates.prefer(goal, candidate);
      return true;
    }
    if (this.#visitsLeft > 0) this.#failures.set(goal, fuel);
    this.#retract(goal);
    return false;
  }

  /** There are only so many goals between two symbols, and a large grammar has long chains of them. */
  #fuelFor({ form, within }: Goal, given: number): number {
    const isBasic = form.signs.length === 1 && within.length === 1 && within[0].signs.length === 1;
    return isBasic ? this.#fullFuel : given;
  }

  #hasFailed(goal: Goal, given: number): boolean {
    return !goal.way && (this.#failures.get(goal) ?? -1) >= this.#fuelFor(goal, given);
  }

  /** Whether the premise leads back to its user with no shorter string, and maybe no smaller trees. */
  #isCircular(user: Goal, { goal, descent }: Premise): boolean {
    if (descent === "length") return false;
    const seen = [new Set<Goal>(), new Set<Goal>()];
    const open: [Goal, boolean][] = [[goal, descent === "none"]];
    for (const [next, mayHaveGrown] of open) {
      this.forms.budget.spend(2);
      if (next === user && mayHaveGrown) return true;
      if (seen[+mayHaveGrown].has(next)) continue;
      seen[+mayHaveGrown].add(next);
      for (const { goal, descent } of next.way?.premises ?? []) {
        if (descent !== "length") open.push([goal, mayHaveGrown || descent === "none"]);
      }
    }
    return false;
  }

  #retract(failed: Goal): void {
    failed.way = null;
    const open = [failed];
    for (const goal of open) {
      this.forms.budget.spend(1 + goal.users.length);
      for (const user of goal.users.splice(0)) {
        if (!user.way?.premises.some((premise) => premise.goal === goal)) continue;
        user.way = null;
        open.push(user);
      }
    }
  }
}
