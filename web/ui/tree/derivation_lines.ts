import type { Rule } from "../../../core/grammar/grammar.ts";
import { type Derivation, sententialForms } from "../../../core/parsing/derivation.ts";

/** A form of up to this many symbols is written out; a longer one only around what changes. */
const WHOLE_FORM = 40;
const CONTEXT = 6;

interface Written {
  symbol: string;
  /** The line's own rule put it there. */
  isNew: boolean;
  /** The next line rewrites it. */
  isNext: boolean;
}

/** A sentential form as it is written down. A number stands for so many symbols left out. */
export interface Line {
  /** How many steps lead to it. */
  number: number;
  rule?: Rule;
  pieces: (Written | number)[];
}

/** A derivation's lines from the one after `first` steps. */
export function* linesOf(derivation: Derivation, first = 0): Generator<Line> {
  let number = first;
  for (const form of sententialForms(derivation, first)) {
    const { position = 0, rule } = derivation.steps[number - 1] ?? {};
    const next = derivation.steps[number]?.position;
    const isNear = (at: number, place = -Infinity): boolean => Math.abs(at - place) <= CONTEXT;
    const pieces: Line["pieces"] = [];
    form.forEach((symbol, at) => {
      if (form.length <= WHOLE_FORM || isNear(at, position) || isNear(at, next)) {
        const isNew = position <= at && at < position + (rule?.rhs.length ?? 0);
        pieces.push({ symbol, isNew, isNext: at === next });
      } else if (typeof pieces.at(-1) === "number") (pieces[pieces.length - 1] as number)++;
      else pieces.push(1);
    });
    yield { number: number++, rule, pieces };
  }
}
