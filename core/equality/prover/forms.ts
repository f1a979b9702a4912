import type { Budget } from "../../base/budget.ts";
import type { CaseKind, ProofSymbol } from "../../grammar/equality_proof.ts";

/** Cheap facts about a set of strings. Terminals are bits, and several may share one. */
interface Outline {
  /** Infinity where there is no string. */
  shortest: number;
  firsts: number;
  lasts: number;
  tokens: number;
}

export interface Sign extends Outline {
  id: number;
  meaning: ProofSymbol;
  /** In the grammar's order. Those of a counted symbol only serve to list its strings. */
  rules: Form[];
  /** Further rules, where it is proved that they add no string, and that they alone give all. */
  restated: Form[];
  /** The ways to take its strings apart. */
  cases: { on: CaseKind; forms: Form[] }[];
  /** The symbols that were defined together with it. Their rules use no later ones. */
  family: Sign[];
}

/** Symbols in a row. Equal rows are one object. */
export interface Form extends Outline {
  id: number;
  signs: Sign[];
  /** Without its last symbol. */
  front: Form | null;
  longer: Map<Sign, Form> | null;
  /** `suffixes[n]` lacks the first n symbols. */
  suffixes: Form[];
}

const BYTES_PER_FORM = 1200;

/** The symbols of both grammars and of a proof, and the forms made of them. */
export class Forms {
  readonly signs: Sign[] = [];
  readonly empty: Form = {
    id: 0,
    signs: [],
    front: null,
    longer: null,
    suffixes: [],
    shortest: 0,
    firsts: 0,
    lasts: 0,
    tokens: 0,
  };
  #count = 1;

  constructor(readonly budget: Budget) {}

  /** A symbol other than a terminal must then be defined before any form has it. */
  declare(meaning: ProofSymbol): Sign {
    const id = this.signs.length, isTerminal = meaning.kind === "terminal";
    const bit = isTerminal ? 1 << id % 30 : 0, shortest = isTerminal ? 1 : Infinity;
    const outline = { shortest, firsts: bit, lasts: bit, tokens: bit };
    this.signs.push({ id, meaning, rules: [], restated: [], cases: [], family: [], ...outline });
    return this.signs[id];
  }

  define(rules: Map<Sign, Sign[][]>): void {
    const family = [...rules.keys()].reverse();
    for (let isChanged = true; isChanged;) {
      isChanged = false;
      for (const sign of family) {
        for (const row of rules.get(sign)!) {
          this.budget.spend(1 + row.length);
          isChanged = widen(sign, row.reduce<Outline>(joined, this.empty)) || isChanged;
        }
      }
    }
    for (const sign of family) {
      sign.family = family;
      sign.rules = rules.get(sign)!.map((row) => this.of(row));
      if (hasRules(sign)) sign.cases = [{ on: "rule", forms: sign.rules.filter(hasStrings) }];
    }
  }

  of(signs: Sign[], front: Form = this.empty): Form {
    this.budget.spend(1 + (signs.length >> 1));
    for (const sign of signs) front = front.longer?.get(sign) ?? this.#extend(front, sign);
    return front;
  }

  join(a: Form, b: Form): Form {
    return a === this.empty ? b : this.of(b.signs, a);
  }

  prefix(form: Form, length: number): Form {
    while (form.signs.length > length) form = form.front!;
    return form;
  }

  suffix(form: Form, from: number): Form {
    return form.suffixes[from] ??= this.of(form.signs.slice(from));
  }

  /** Each with its place, the longest first. */
  *stretches(form: Form): Generator<[number, Form]> {
    for (let length = form.signs.length; length > 0; length--) {
      for (let at = 0; at + length <= form.signs.length; at++) {
        this.budget.spend(2);
        yield [at, this.prefix(this.suffix(form, at), length)];
      }
    }
  }

  replace(form: Form, from: number, to: number, by: Form): Form {
    return this.join(this.join(this.prefix(form, from), by), this.suffix(form, to));
  }

  #extend(front: Form, sign: Sign): Form {
    this.budget.spend(4 + (front.signs.length >> 2));
    this.budget.hold(this.#count * BYTES_PER_FORM);
    const { shortest, firsts, lasts, tokens } = joined(front, sign);
    const id = this.#count++, signs = [...front.signs, sign];
    const form = { id, signs, front, longer: null, suffixes: [], shortest, firsts, lasts, tokens };
    (front.longer ??= new Map()).set(sign, form);
    return form;
  }
}

export function hasStrings({ shortest }: Outline): boolean {
  return shortest < Infinity;
}

export function usableRules({ rules, restated }: Sign): Form[] {
  return [...rules.filter(hasStrings), ...restated];
}

export function hasRules({ meaning: { kind } }: Sign): boolean {
  return kind === "nonterminal" || kind === "helper";
}

/** False only if some string of the one is not in the other. */
export function mayLieIn(a: Outline, b: Outline): boolean {
  return a.shortest >= b.shortest &&
    ((a.firsts & ~b.firsts) | (a.lasts & ~b.lasts) | (a.tokens & ~b.tokens)) === 0;
}

function joined(a: Outline, b: Outline): Outline {
  return {
    shortest: a.shortest + b.shortest,
    firsts: a.firsts | (a.shortest === 0 ? b.firsts : 0),
    lasts: b.lasts | (b.shortest === 0 ? a.lasts : 0),
    tokens: a.tokens | b.tokens,
  };
}

function widen(outline: Outline, by: Outline): boolean {
  if (!hasStrings(by) || mayLieIn(by, outline)) return false;
  outline.shortest = Math.min(outline.shortest, by.shortest);
  outline.firsts |= by.firsts;
  outline.lasts |= by.lasts;
  outline.tokens |= by.tokens;
  return true;
}
