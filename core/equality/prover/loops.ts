import { type Form, type Forms, hasRules, hasStrings, type Sign } from "./forms.ts";

/** Other rules for a symbol, which would give it the same strings. */
export interface Restatement {
  sign: Sign;
  rules: Form[];
}

/**
 * Restates direct recursion as repetition, which can be taken apart from either end. With helpers
 * for the stars, `A → xA | Ay | z` is `A → x* z y*`. The second list may lean on the first.
 */
export function restateLoops(forms: Forms): Restatement[][] {
  const ofStars: Restatement[] = [], ofOthers: Restatement[] = [];
  const stars = new Map<string, Sign>();
  const starOf = (bodies: Form[]): Sign[] => {
    if (bodies.length === 0) return [];
    const key = bodies.map(({ id }) => id).sort().join();
    if (!stars.has(key)) {
      const sign = forms.declare({ kind: "helper", rules: [] });
      forms.define(new Map([[sign, [[], ...bodies.map(({ signs }) => [...signs, sign])]]]));
      ofStars.push({
        sign,
        rules: [forms.empty, ...bodies.map((it) => forms.of([sign, ...it.signs]))],
      });
      stars.set(key, sign);
    }
    return [stars.get(key)!];
  };

  for (const sign of forms.signs.filter(hasRules)) {
    const before: Form[] = [], after: Form[] = [], middles: Form[] = [];
    for (const rule of sign.rules.filter(hasStrings)) {
      const isLeft = rule.signs[0] === sign, isRight = rule.signs.at(-1) === sign;
      if (isLeft === isRight) middles.push(rule);
      else if (isLeft) after.push(forms.suffix(rule, 1));
      else before.push(rule.front!);
    }
    const bodies = [...before, ...after];
    if (bodies.length === 0 || bodies.some(({ signs }) => signs.includes(sign))) continue;
    const isStar = middles.length === 1 && middles[0] === forms.empty &&
      before.length * after.length === 0;
    if (isStar) {
      const turned = bodies.map(({ signs }) => before.length ? [sign, ...signs] : [...signs, sign]);
      ofStars.push({ sign, rules: [forms.empty, ...turned.map((row) => forms.of(row))] });
    } else {
      const [left, right] = [starOf(before), starOf(after)];
      ofOthers.push({
        sign,
        rules: middles.map(({ signs }) => forms.of([...left, ...signs, ...right])),
      });
    }
  }
  return [ofStars, ofOthers];
}
