import { type Diagram, Diagrams, NONE, ONCE } from "../../language/diagrams.ts";
import { type Form, type Forms, mayLieIn, type Sign } from "./forms.ts";

/** A form is tried on strings of up to this many tokens more than its shortest has. */
const SLACK = 5;
const LONGEST = 16;

/** Tries a conjecture on all short strings. That steers the search, and is no part of a proof. */
export class Samples {
  readonly #store: Diagrams;
  /** By id, then by length. */
  readonly #ofSigns: Diagram[][] = [];
  readonly #ofForms: Diagram[][] = [];

  constructor(private readonly forms: Forms, private readonly longest = LONGEST) {
    this.#store = new Diagrams(false, forms.budget);
  }

  liesIn(form: Form, other: Form): boolean {
    return form === other || (mayLieIn(form, other) && this.liesInUnion(form, [other]));
  }

  liesInUnion(form: Form, others: Form[]): boolean {
    const longest = Math.min(form.shortest + SLACK + others.length - 1, this.longest);
    for (let length = form.shortest; length <= longest; length++) {
      this.forms.budget.spend(1 + others.length);
      const own = this.#ofForm(form, length);
      if (own === NONE) continue;
      let all = NONE;
      for (const other of others) all = this.#store.sum(all, this.#ofForm(other, length));
      if (this.#store.sum(all, own) !== all) return false;
    }
    return true;
  }

  areAlike(a: Form, b: Form): boolean {
    return mayLieIn(b, a) && this.liesIn(a, b) && this.liesIn(b, a);
  }

  /** As few and as short of the forms as seem to hold the one, or null if not even all do. */
  fewestHolding(form: Form, others: Form[]): Form[] | null {
    const sorted = others.toSorted((a, b) => a.signs.length - b.signs.length || a.id - b.id);
    const single = sorted.find((other) => this.liesIn(form, other));
    if (single) return [single];
    if (sorted.length < 2 || !this.liesInUnion(form, sorted)) return null;
    for (let at = sorted.length - 1; at >= 0 && sorted.length > 2; at--) {
      if (this.liesInUnion(form, sorted.toSpliced(at, 1))) sorted.splice(at, 1);
    }
    return sorted;
  }

  #ofForm(form: Form, length: number): Diagram {
    if (length < form.shortest) return NONE;
    return (this.#ofForms[form.id] ??= [])[length - form.shortest] ??= this.#build(form, length);
  }

  /** While a family is being built at this length, nothing of this length can be remembered. */
  #build(form: Form, length: number, isSettled = true): Diagram {
    const { front, signs } = form;
    if (!front) return length === 0 ? ONCE : NONE;
    const last = signs[signs.length - 1];
    const most = last.meaning.kind === "terminal" ? 1 : Infinity;
    let all = NONE;
    const from = front.front ? last.shortest : Math.max(length, last.shortest);
    for (let own = from; own <= Math.min(most, length - front.shortest); own++) {
      this.forms.budget.spend(2);
      const after = this.#ofSign(last, own);
      if (after === NONE) continue;
      const before = own > 0 || isSettled
        ? this.#ofForm(front, length - own)
        : this.#build(front, length, false);
      if (before !== NONE) all = this.#store.sum(all, this.#store.product(before, after));
    }
    return all;
  }

  #ofSign(sign: Sign, length: number): Diagram {
    const known = this.#ofSigns[sign.id] ??= [];
    if (sign.meaning.kind === "terminal") return known[0] ??= this.#store.single(sign.id);
    while (known.length <= length) this.#buildFamily(sign.family, known.length);
    return known[length];
  }

  #buildFamily(family: Sign[], length: number): void {
    for (const { id } of family) (this.#ofSigns[id] ??= []).push(NONE);
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const { id, rules } of family) {
        const known = this.#ofSigns[id], before = known[length];
        for (const rule of rules) {
          known[length] = this.#store.sum(known[length], this.#build(rule, length, false));
        }
        isChanged ||= known[length] !== before;
      }
    }
  }
}
