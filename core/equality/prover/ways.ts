import { Cuts } from "./cuts.ts";
import { Derivations } from "./derivations.ts";
import { type Form, type Forms, hasRules, mayLieIn, type Sign, usableRules } from "./forms.ts";
import { type Goal, type Goals, type Part, premisesOf, type Way } from "./goals.ts";
import type { Samples } from "./samples.ts";

const MOST = { moves: 500, splits: 4, union: 8, foldings: 3 };

/** Proposes ways to prove a goal. All their premises hold on short strings. */
export class Ways {
  readonly #derivations: Derivations;
  readonly #cuts: Cuts;
  readonly #reached = new Map<Form, Set<Sign>>();

  constructor(
    private readonly forms: Forms,
    readonly goals: Goals,
    readonly samples: Samples,
  ) {
    this.#derivations = new Derivations(forms);
    this.#cuts = new Cuts(forms);
  }

  byDerivation({ form, within }: Goal): Way[] {
    for (const from of within) {
      const derivations = this.#derivations.find(from, form);
      if (!derivations) continue;
      const open = [...derivations], leanedOn = new Set<Goal>();
      for (const derivation of open) {
        if (!derivation) continue;
        const { sign, rule, children } = derivation;
        // Shared subtrees can make a derivation far larger than the work of finding it.
        if (open.push(...children) > MOST.moves) return [];
        if (!sign.rules.includes(rule)) leanedOn.add(this.goals.of(rule, [this.forms.of([sign])]));
      }
      const premises = premisesOf([...leanedOn], "none");
      return [{ step: { by: "derivation", from, derivations }, premises }];
    }
    return [];
  }

  /** Cuts the form in two where the other side can be cut alike. */
  bySplitting(goal: Goal): Way[] {
    const { forms, samples, goals } = this, { form, within } = goal;
    const found: { at: number; left: Form; right: Form; size: number }[] = [];
    const sizeOf = (own: Form, other: Form): number =>
      own === other ? 0 : own.signs.length + other.signs.length;
    for (let at = 1; at < form.signs.length; at++) {
      const before = forms.prefix(form, at), after = forms.suffix(form, at);
      for (const other of within) {
        const cuts = this.#cuts.of(other);
        forms.budget.spend(1 + (cuts.length >> 2));
        for (const [left, right] of cuts) {
          if (!mayLieIn(before, left) || !mayLieIn(after, right)) continue;
          found.push({ at, left, right, size: sizeOf(before, left) + sizeOf(after, right) });
        }
      }
    }
    const ways: Way[] = [];
    for (const { at, left, right } of found.sort((a, b) => a.size - b.size)) {
      const before = forms.prefix(form, at), after = forms.suffix(form, at);
      if (!samples.liesIn(before, left) || !samples.liesIn(after, right)) continue;
      if (before === left && after === right) continue;
      const parts = [{ at: 0, goal: goals.of(before, [left]) }, {
        at,
        goal: goals.of(after, [right]),
      }];
      ways.push(goals.byParts(form, parts, [goals.of(forms.join(left, right), within)]));
      if (ways.length === MOST.splits) break;
    }
    return [...ways, ...this.#byPeeling(goal)];
  }

  /** Takes the symbol at one end off both sides, which may leave a union on the other side. */
  #byPeeling({ form, within }: Goal): Way[] {
    const { forms, goals } = this;
    if (form.signs.length < 2) return [];
    return (["first", "last"] as const).flatMap((end) => {
      const isFirst = end === "first", sign = form.signs.at(isFirst ? 0 : -1)!;
      const rest = isFirst ? forms.suffix(form, 1) : form.front!;
      const rests = new Set(within.flatMap((other) => this.#cuts.rests(other, sign, end)));
      const needed = this.samples.fewestHolding(rest, [...rests]);
      if (!needed || needed.length > MOST.union || needed[0] === rest) return [];
      const at = isFirst ? 1 : 0;
      const then = needed.map((by) =>
        goals.of(forms.replace(form, at, at + rest.signs.length, by), within)
      );
      return [goals.byParts(form, [{ at, goal: goals.of(rest, needed) }], then)];
    });
  }

  /** By each list of cases that the symbol at `at` has. */
  byCases(goal: Goal, at: number): Way[] {
    const { forms } = this, { form, within } = goal, sign = form.signs[at];
    const ways = sign.cases.flatMap(({ on, forms: cases }): Way[] => {
      const then = this.#narrowed(cases.map((by) => forms.replace(form, at, at + 1, by)), within);
      if (!then) return [];
      const premises = premisesOf(then, on === "rule" ? "nodes" : "none");
      return [{ step: { by: "cases", at, on }, premises }];
    });
    if (sign.restated.length === 0) return ways;
    const restating = this.goals.of(forms.of([sign]), sign.restated);
    const way = this.byUsing(goal, { at, goal: restating });
    return way ? [...ways, way] : ways;
  }

  /** Puts for each nonterminal one of the other side that seems to have the same strings. */
  byTranslating({ form, within }: Goal): Way[] {
    const { forms, goals } = this, theirs = this.#reachedFrom(within);
    const parts: Part[] = [];
    const signs = form.signs.map((sign, at) => {
      if (sign.cases.length === 0 || theirs.has(sign)) return sign;
      const own = forms.of([sign]);
      forms.budget.spend(theirs.size);
      for (const other of theirs) {
        if (!mayLieIn(sign, other) || !this.samples.areAlike(own, forms.of([other]))) continue;
        parts.push({ at, goal: goals.of(own, [forms.of([other])]) });
        return other;
      }
      return sign;
    });
    if (parts.length === 0 || parts[0].goal === goals.of(form, within)) return [];
    const then = this.#narrowed([forms.of(signs)], within);
    return then ? [goals.byParts(form, parts, then)] : [];
  }

  /** Puts a nonterminal for a stretch of the form that seems to lie within it. */
  byFolding(goal: Goal): Way[] {
    const { forms } = this, { form, within } = goal, ways: Way[] = [];
    const signs = [...this.#reachedFrom([...within, form])].map((sign) => forms.of([sign]));
    for (const [at, stretch] of forms.stretches(form)) {
      if (stretch.signs.length === 1 && stretch.signs[0].cases.length === 0) continue;
      forms.budget.spend(signs.length);
      for (const by of signs) {
        if (by === stretch || !this.samples.liesIn(stretch, by)) continue;
        const way = this.byUsing(goal, { at, goal: this.goals.of(stretch, [by]) });
        if (way && ways.push(way) === MOST.foldings) return ways;
      }
    }
    return ways;
  }

  byUsing(user: Goal, part: Part): Way | null {
    const { at, goal } = part, end = at + goal.form.signs.length;
    if (goal === user) return null;
    const results = goal.within.map((by) => this.forms.replace(user.form, at, end, by));
    const then = this.#narrowed(results, user.within);
    return then && this.goals.byParts(user.form, [part], then);
  }

  /** A goal for each form, with only so much of `within` as it needs. Null if one is false. */
  #narrowed(forms: Form[], within: Form[]): Goal[] | null {
    const goals: Goal[] = [];
    for (const form of forms) {
      const needed = within.includes(form) ? [form] : this.samples.fewestHolding(form, within);
      if (!needed) return null;
      goals.push(this.goals.of(form, needed));
    }
    return goals;
  }

  #reachedFrom(forms: Form[]): Set<Sign> {
    const sets = forms.map((form) => {
      let reached = this.#reached.get(form);
      if (reached) return reached;
      this.#reached.set(form, reached = new Set(form.signs.filter(hasRules)));
      for (const user of reached) {
        for (const { signs } of usableRules(user)) {
          this.forms.budget.spend(1 + signs.length);
          for (const sign of signs) if (hasRules(sign)) reached.add(sign);
        }
      }
      return reached;
    });
    return sets.reduce((all, set) => new Set([...all, ...set]));
  }
}
