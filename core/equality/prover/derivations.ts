import { type Form, type Forms, hasRules, mayLieIn, type Sign, usableRules } from "./forms.ts";

/** How a symbol derives a form: null where it is that form. */
export type Derivation = { sign: Sign; rule: Form; children: Derivation[] } | null;

/** Parses forms, in which a nonterminal may stand for itself. */
export class Derivations {
  readonly #derivers = new Map<Form, Map<Sign, Derivation>>();

  constructor(private readonly forms: Forms) {}

  /** One derivation for each symbol of `from`. */
  find(from: Form, form: Form): Derivation[] | null {
    const { forms } = this, { front, signs } = from;
    forms.budget.spend(1);
    if (!front) return form.front ? null : [];
    if (!mayLieIn(form, from)) return null;
    const last = signs[signs.length - 1];
    if (from !== form && !front.front && hasRules(last) && last.rules.includes(form)) {
      return [{ sign: last, rule: form, children: form.signs.map(() => null) }];
    }
    for (let cut = front.front ? form.signs.length : 0; cut >= 0; cut--) {
      forms.budget.spend(1);
      const before = forms.prefix(form, cut), after = forms.suffix(form, cut);
      if (!mayLieIn(before, front) || !mayLieIn(after, last)) continue;
      const own = after.signs.length === 1 && after.signs[0] === last
        ? null
        : hasRules(last)
        ? this.#deriversOf(after).get(last)
        : undefined;
      const others = own !== undefined && this.find(front, before);
      if (others) return [...others, own];
    }
    return null;
  }

  /** A rule may need what another rule finds for the same form, so all are tried until none adds. */
  #deriversOf(form: Form): Map<Sign, Derivation> {
    let found = this.#derivers.get(form);
    if (found) return found;
    this.#derivers.set(form, found = new Map());
    this.forms.budget.spend(this.forms.signs.length);
    const candidates = this.forms.signs.filter((it) => hasRules(it) && mayLieIn(form, it))
      .reverse();
    for (let size = -1; size < found.size;) {
      size = found.size;
      for (const sign of candidates) {
        for (const rule of usableRules(sign)) {
          if (found.has(sign)) break;
          const children = this.find(rule, form);
          if (children) found.set(sign, { sign, rule, children });
        }
      }
    }
    return found;
  }
}
