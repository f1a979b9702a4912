import type { Budget } from "../../base/budget.ts";
import { groupBy } from "../../base/group_by.ts";
import { endMarkOf } from "../../determinism/tables/outline.ts";
import { type Grammar, type Rule, terminalSpellings } from "../../grammar/grammar.ts";
import { quote } from "../../notation/quoting.ts";
import { plainCharacters } from "../../notation/source.ts";
import { foldMarks, foldName, isEpsilon } from "../../notation/spellings.ts";
import {
  type Meaning,
  Misread,
  type Piece,
  type Spellings,
  splitPieces,
  unknown,
} from "./pieces.ts";

const EPSILONS = `ε ϵ ɛ ǫ Ɛ ℇ λ Λ ∈ ∊ Є є %empty eps Eps EPS epsilon Epsilon EPSILON lambda Lambda
  LAMBDA e \\epsilon \\varepsilon \\lambda $\\epsilon$ $\\varepsilon$ "" ''`.split(/\s+/);
const ENDS = ["$", "\\$", "#", "⊣", "eof", "EOF"];
const SEPARATORS = [",", ";", "/", "|"];
/** What would be taken for the punctuation of a field. */
const NEEDS_QUOTES = /[\s\p{C}|@•·;→⇒]|\/\/|[-=]>|^"$/u;
/** What would be taken for the arrow after a left side. */
const NEEDS_BRACKETS = /[:=]/;
const LONGEST_TEXT = 5000;

/** Reads and spells the symbols of a given grammar, as they are typed in a field. */
export class Symbols {
  readonly endMark: string;
  readonly #nonterminals: Set<string>;
  readonly #spelled = new Map<string, string>();
  readonly #exact: Spellings;
  readonly #lenient: Spellings;

  constructor(readonly grammar: Grammar, readonly budget: Budget) {
    this.endMark = endMarkOf(grammar);
    this.#nonterminals = new Set(grammar.nonterminals);
    const aliases: [string, string][] = [];
    for (const name of grammar.nonterminals) {
      this.#spelled.set(
        name,
        NEEDS_QUOTES.test(name) || NEEDS_BRACKETS.test(name) || isEpsilon(name)
          ? `<${name}>`
          : name,
      );
      aliases.push([name, name], [`<${name}>`, name], [`⟨${name}⟩`, name]);
    }
    for (const [name, text] of terminalSpellings(grammar)) {
      const isBare = name === text && !NEEDS_QUOTES.test(text) && !isEpsilon(text);
      this.#spelled.set(name, isBare ? text : quote(text));
      const quoted = [quote(text), `"${text}"`, `'${text}'`, `“${text}”`, `‘${text}'`];
      for (const alias of name === text ? [text, ...quoted] : quoted) aliases.push([alias, name]);
    }
    const meaning = (kind: Meaning["kind"], name = ""): Meaning => ({ kind, name });
    const symbols = (pairs: string[][]) =>
      pairs.map(([text, name]): [string, Meaning] => [text, meaning("symbol", name)]);
    // Of two meanings for one spelling, the later wins.
    const exact = new Map([
      ...SEPARATORS.map((text): [string, Meaning] => [text, meaning("separator", text)]),
      ...[...ENDS, this.endMark].map((text): [string, Meaning] => [text, meaning("end")]),
      ...EPSILONS.map((text): [string, Meaning] => [text, meaning("epsilon")]),
      ...symbols(
        aliases.filter(([text, name]) => text === name && !/\s/.test(text) && !isEpsilon(text)),
      ),
      ...symbols([...this.#spelled].map(([name, text]) => [text, name])),
    ]);
    const indexed = (entries: Iterable<[string, Meaning]>): Spellings =>
      groupBy([...new Map(entries)].sort(([a], [b]) => b.length - a.length), ([text]) => text[0]);
    this.#exact = indexed(exact);
    this.#lenient = indexed([...symbols(aliases), ...exact]);
  }

  isNonterminal(name: string): boolean {
    return this.#nonterminals.has(name);
  }

  spell(name: string): string {
    return this.#spelled.get(name) ?? name;
  }

  spellForm(symbols: readonly string[]): string {
    return symbols.map((name) => this.spell(name)).join(" ") || "ε";
  }

  spellRule({ lhs, rhs }: Rule): string {
    return `${this.spell(lhs)} → ${this.spellForm(rhs)}`;
  }

  /** As typed if it can be, and otherwise with its typesetting undone. */
  pieces(text: string): Piece[] | Misread {
    if (text.length > LONGEST_TEXT) return new Misread("This is far too long.");
    const exact = splitPieces(text, this.#exact, this.budget);
    if (!(exact instanceof Misread)) return exact;
    const plain = foldMarks(plainCharacters(text).text)
      .replace(/\p{L}(?:_\{[^{}]{1,20}\}|_\d+|[₀-₉]+|[ₐ-ₜᵢ-ᵥ]+)|[’′´ʹ″]/gu, foldName);
    return splitPieces(plain, this.#lenient, this.budget);
  }

  /** A string of the grammar's symbols. */
  readForm(text: string): string[] | Misread {
    const pieces = this.pieces(text);
    if (pieces instanceof Misread) return pieces;
    const stray = pieces.find(({ kind }) => kind === "end" || kind === "separator");
    if (stray) return unknown(stray.name || this.endMark);
    return pieces.filter(({ kind }) => kind === "symbol").map(({ name }) => name);
  }
}
