import { type Form, type Forms, hasRules, type Sign, usableRules } from "./forms.ts";

/** Two forms that something derives side by side. */
export type Cut = [Form, Form];
export type End = "first" | "last";

const MOST_CUTS = 40;
const MOST_RESTS = 24;
const DEEPEST_CUT = 2;

/** The ways to take a form apart by applying rules to it. None of the lists is complete. */
export class Cuts {
  readonly #ofForms = new Map<Form, Cut[]>();
  readonly #ofSigns = Array.from({ length: DEEPEST_CUT + 1 }, () => new Map<Sign, Cut[]>());
  readonly #rests = new Map<string, Form[]>();

  constructor(private readonly forms: Forms) {}

  of(form: Form): Cut[] {
    let cuts = this.#ofForms.get(form);
    if (!cuts) this.#ofForms.set(form, cuts = this.#inForm(form, DEEPEST_CUT));
    return cuts;
  }

  /** What can be left of the form once it has derived `sign` at one end. */
  rests(form: Form, sign: Sign, end: End): Form[] {
    const key = `${form.id} ${sign.id} ${end}`;
    let rests = this.#rests.get(key);
    if (!rests) this.#rests.set(key, rests = this.#restsOf(form, sign, end, []));
    return rests;
  }

  #inForm(form: Form, depth: number): Cut[] {
    const { forms } = this, cuts: Cut[] = [];
    form.signs.forEach((sign, at) => {
      const before = forms.prefix(form, at), after = forms.suffix(form, at + 1);
      if (at > 0) cuts.push([before, forms.suffix(form, at)]);
      for (const [left, right] of depth > 0 ? this.#inSign(sign, depth) : []) {
        cuts.push([forms.join(before, left), forms.join(right, after)]);
      }
    });
    return cuts;
  }

  #inSign(sign: Sign, depth: number): Cut[] {
    if (!hasRules(sign)) return [];
    const known = this.#ofSigns[depth];
    if (known.has(sign)) return known.get(sign)!;
    known.set(sign, []);
    const cuts = usableRules(sign).flatMap((rule) =>
      this.#inForm(rule, rule.signs.length === 1 ? depth : depth - 1)
    );
    const size = ([left, right]: Cut): number => left.signs.length + right.signs.length;
    this.forms.budget.spend(4 * cuts.length);
    known.set(sign, cuts.sort((a, b) => size(a) - size(b)).slice(0, MOST_CUTS));
    return known.get(sign)!;
  }

  #restsOf(form: Form, wanted: Sign, end: End, path: Sign[]): Form[] {
    const { forms } = this, rests = new Set<Form>(), isFirst = end === "first";
    const mask = isFirst ? "firsts" : "lasts";
    while (form.front && rests.size < MOST_RESTS) {
      forms.budget.spend(4);
      const sign = form.signs.at(isFirst ? 0 : -1)!;
      form = isFirst ? forms.suffix(form, 1) : form.front;
      if (sign === wanted) rests.add(form);
      if (hasRules(sign) && (wanted[mask] & ~sign[mask]) === 0 && !path.includes(sign)) {
        for (const rule of usableRules(sign)) {
          for (const rest of this.#restsOf(rule, wanted, end, [...path, sign])) {
            rests.add(isFirst ? forms.join(rest, form) : forms.join(form, rest));
          }
        }
      }
      if (sign.shortest > 0) break;
    }
    return [...rests].slice(0, MOST_RESTS);
  }
}
