import { type Form, type Forms, hasStrings, type Sign } from "./forms.ts";
import { type Goal, type Goals, premisesOf, type Way } from "./goals.ts";
import type { Samples } from "./samples.ts";

/**
 * Pairs off what two grammars have letter for letter, as after a rewrite or an edit, unless some
 * name seems to mean another language in each. That takes no search and few samples.
 */
export class Namesakes {
  readonly #others = new Map<Sign, Sign>();

  constructor(private readonly forms: Forms, private readonly goals: Goals, samples: Samples) {
    const firsts = new Map<string, Sign>();
    for (const sign of forms.signs) {
      if (sign.meaning.kind !== "nonterminal") continue;
      const other = firsts.get(sign.meaning.name);
      if (other) this.#others.set(sign, other).set(other, sign);
      else firsts.set(sign.meaning.name, sign);
    }
    const agree = [...this.#others].every(([own, other]) =>
      this.#areShared(own.rules, other) || samples.liesIn(forms.of([own]), forms.of([other]))
    );
    if (!agree) this.#others.clear();
  }

  wayFor({ form, within }: Goal): Way | null {
    const { forms, goals } = this;
    if (within.length !== 1 || within[0].signs.length !== 1) return null;
    const [{ signs: [whole] }] = within, own = this.#others.get(whole);
    if (!own) return null;
    if (form === forms.of([own])) {
      const rules = own.rules.filter(hasStrings);
      if (!this.#areShared(rules, whole)) return null;
      const premises = premisesOf(rules.map((rule) => goals.of(rule, within)), "nodes");
      return { step: { by: "cases", at: 0, on: "rule" }, premises };
    }
    if (!own.rules.includes(form) || !this.#areShared([form], whole)) return null;
    const parts = form.signs.flatMap((sign, at) => {
      const other = this.#others.get(sign);
      return other ? [{ at, goal: goals.of(forms.of([sign]), [forms.of([other])]) }] : [];
    });
    if (parts.length === 0) return null;
    return goals.byParts(form, parts, [goals.of(this.#renamed(form), within)]);
  }

  #areShared(rules: Form[], other: Sign): boolean {
    this.forms.budget.spend(rules.length * (other.rules.length >> 4));
    return rules.every((rule) => other.rules.includes(this.#renamed(rule)));
  }

  #renamed({ signs }: Form): Form {
    return this.forms.of(signs.map((sign) => this.#others.get(sign) ?? sign));
  }
}
