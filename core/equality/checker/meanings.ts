import type { EqualityProof, ProofForm, ProofSymbol } from "../../grammar/equality_proof.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { insist, itemAt } from "./refusal.ts";

/** What a proof's symbols stand for. The two grammars' rules are read from the grammars alone. */
export class Meanings {
  readonly symbols: ProofSymbol[];
  readonly rules: ProofForm[][];
  readonly starts: number[];
  /** Each holds all the symbols of which it is true, and may hold counted symbols besides. */
  readonly mayBeEmpty: Set<number>;
  readonly mayHaveStrings: Set<number>;
  readonly #places = new Map<string, number>();

  constructor(first: Grammar, second: Grammar, { symbols }: EqualityProof) {
    this.symbols = symbols;
    symbols.forEach((symbol, place) => {
      if (symbol.kind === "helper") return;
      insist(!this.#places.has(keyOf(symbol)), "a symbol is listed twice");
      this.#places.set(keyOf(symbol), place);
    });
    this.rules = symbols.map((symbol) => symbol.kind === "helper" ? symbol.rules : []);
    this.starts = [this.#read(first, "first"), this.#read(second, "second")];
    this.rules.flat().forEach((form) => this.insistOnForm(form));
    this.mayBeEmpty = this.#closure((symbol) => symbol.kind === "total" && symbol.sum === 0);
    this.mayHaveStrings = this.#closure(({ kind }) => kind !== "nonterminal" && kind !== "helper");
  }

  placeOf(symbol: Exclude<ProofSymbol, { kind: "helper" }>): number {
    const place = this.#places.get(keyOf(symbol));
    insist(place !== undefined, "a symbol is not listed");
    return place;
  }

  insistOnForm(form: ProofForm): void {
    for (const symbol of form) itemAt(this.symbols, symbol);
  }

  hasNoString(form: ProofForm): boolean {
    return form.some((symbol) => !this.mayHaveStrings.has(symbol));
  }

  #read({ start, nonterminals, rules }: Grammar, of: "first" | "second"): number {
    const names = new Set(nonterminals);
    const place = (name: string): number => {
      if (names.has(name)) return this.placeOf({ kind: "nonterminal", of, name });
      const isQuoted = name === `"${name.slice(1, -1)}"` && names.has(name.slice(1, -1));
      return this.placeOf({ kind: "terminal", name: isQuoted ? name.slice(1, -1) : name });
    };
    for (const { lhs, rhs } of rules) this.rules[place(lhs)].push(rhs.map(place));
    return place(start);
  }

  /** The given symbols, and each that has a rule made of nothing else. */
  #closure(isGiven: (symbol: ProofSymbol) => boolean): Set<number> {
    const found = new Set(this.symbols.flatMap((symbol, place) => isGiven(symbol) ? [place] : []));
    for (let size = -1; size < found.size;) {
      size = found.size;
      this.rules.forEach((forms, place) => {
        if (forms.some((form) => form.every((symbol) => found.has(symbol)))) found.add(place);
      });
    }
    return found;
  }
}

function keyOf(symbol: Exclude<ProofSymbol, { kind: "helper" }>): string {
  if (symbol.kind === "nonterminal") return `nonterminal ${symbol.of} ${symbol.name}`;
  return symbol.kind === "terminal" ? `terminal ${symbol.name}` : `${symbol.kind} ${symbol.sum}`;
}
