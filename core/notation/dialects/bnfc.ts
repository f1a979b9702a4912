import { type Dialect, type Draft, type DraftRule, type Named, pieceOf } from "../draft.ts";
import { type Notes, spanning } from "../notes.ts";
import { warnOfUndefined } from "./scanning/caveats.ts";
import { Cursor } from "./scanning/cursor.ts";
import { closedBy, type Lexeme, scan } from "./scanning/scan.ts";
import { Terminals } from "./scanning/terminals.ts";

const LABELLED =
  /^[ \t]*(?:[A-Za-z_][\w']*|\[ ?\]|\( ?: ?(?:\[ ?\] ?)?\))[ \t]*\.[ \t]*(?:[A-Z]\w*|\[+[A-Z]\w*\]+)[ \t]*::=/m;
const PRAGMA =
  /^[ \t]*(?:(?:separator|terminator)[ \t][^\n]{1,80}""|coercions \w+ \d+|rules [A-Z]\w* *::=)/m;

export const bnfc: Dialect = {
  name: "BNFC",
  recognises: (outline) =>
    (PRAGMA.test(outline) || (LABELLED.test(outline) && !isLetteredList(outline))) &&
    outline.includes(";") &&
    !/^[ \t]*(?:```|~~~|\\begin\{)/m.test(outline),
  read: (text, notes) =>
    new Definitions(new Cursor(scan(text, LEXEMES, notes), "BNFC", notes)).read(),
};

/** In `a. S ::= x | y ;` the letter only numbers the rule. */
function isLetteredList(outline: string): boolean {
  return outline.includes("|") && !outline.includes('""');
}

const LEXEMES: Lexeme[] = [
  ["name", /[\p{L}_][\p{L}\p{N}_']*/uy],
  ["comment", /--.*/y],
  ["comment", /\{-/y, closedBy("-}")],
  ["string", /"(?:[^"\\\n]|\\.)*"?/y],
  ["character", /'(?:[^'\\\n]|\\.)'/uy],
  ["number", /\d+/y],
  ["mark", /::=/y],
];

const BUILT_IN = ["Integer", "Double", "Char", "String", "Ident"];
const MOST_LEVELS = 100;

/** A category, or a text in its quotes. */
type Item = Named;

const isQuoted = ({ text }: Item): boolean => text.startsWith('"');

/** A text with spaces in it is several keywords. */
function wordsOf(item: Item): Item[] {
  if (!isQuoted(item)) return [item];
  return item.text.slice(1, -1).split(" ").map((word) => ({ ...item, text: `"${word}"` }));
}

/** Reads the definitions of a file, and writes out its macros as BNFC does. */
class Definitions {
  readonly #rules: { lhs: Named; items: Item[] }[] = [];
  readonly #terminals = new Terminals();
  readonly #notes: Notes;
  #start: Named | undefined;

  constructor(private readonly cursor: Cursor) {
    this.#notes = cursor.notes;
    for (const name of BUILT_IN) this.#terminals.define(name);
  }

  read(): Draft {
    const { cursor } = this;
    while (!cursor.isDone) {
      if (cursor.takeMark(";")) continue;
      this.#definition();
      if (!cursor.isDone && !cursor.takeMark(";")) cursor.fail("A definition ends with “;”.");
    }
    const defined = new Map(this.#rules.map(({ lhs }) => [lhs.text, lhs]));
    const rules = this.#rules.map(({ lhs, items }): DraftRule => {
      const body = items.flatMap(wordsOf).map((item) => {
        if (defined.has(item.text)) return pieceOf("nonterminal", item);
        const text = isQuoted(item) ? this.#terminals.ofQuoted(item) : item.text;
        if (!isQuoted(item) && !this.#terminals.tokens.has(text)) {
          warnOfUndefined(item, this.#notes);
          this.#terminals.define(text);
        }
        return pieceOf(text ? "terminal" : "epsilon", { ...item, text });
      });
      return { lhs, arrow: lhs, body };
    });
    const unindexed = defined.get(rules[0]?.lhs.text.replace(/\d+$/, ""));
    return { rules, start: this.#start ?? unindexed };
  }

  #definition(): void {
    const { cursor } = this;
    if (cursor.takeWord("separator")) return this.#list(true);
    if (cursor.takeWord("terminator")) return this.#list(false);
    if (cursor.takeWord("coercions")) return this.#coercions();
    if (cursor.takeWord("rules")) return this.#rule(true);
    if (cursor.takeWord("entrypoints")) this.#start ??= this.#category();
    else if (cursor.takeWord("position") ?? cursor.takeWord("token")) {
      cursor.takeWord("token");
      this.#terminals.define(this.#category()?.text ?? "");
    } else if (cursor.takeWord("layout")) {
      const message = "Layout is left out: write the braces and semicolons that it stands for.";
      this.#notes.inform("lexer-ignored", cursor.last, message);
    } else if (!["comment", "define", "internal"].some((word) => cursor.takeWord(word))) {
      while (!cursor.takeMark(".")) {
        if (cursor.isDone || cursor.sees(";") || cursor.sees("::=")) {
          return cursor.fail("A rule is written “Label. Category ::= … ;”.");
        }
        this.#notes.highlight("comment", cursor.take());
      }
      return this.#rule(false);
    }
    while (!cursor.isDone && !cursor.sees(";")) this.#notes.highlight("comment", cursor.take());
  }

  /** `Exp0` is another name for `Exp`. */
  #category(): Named | undefined {
    const { cursor } = this;
    const first = cursor.peek();
    let depth = 0;
    while (cursor.takeMark("[")) depth++;
    const name = cursor.takeKind("name") ?? cursor.fail("A category must stand here.");
    for (let left = depth; left > 0; left--) {
      cursor.takeMark("]") ?? cursor.fail("A “]” is missing.");
    }
    if (!first || !name) return;
    const text = "[".repeat(depth) + name.text.replace(/(?<=\D)0$/, "") + "]".repeat(depth);
    return { text, ...spanning(first, cursor.last) };
  }

  #rule(hasAlternatives: boolean): void {
    const { cursor } = this;
    const lhs = this.#category();
    if (!lhs || !cursor.takeMark("::=")) return cursor.fail("“::=” must follow the category.");
    do {
      const items: Item[] = [];
      while (cursor.sees("[") || /^(?:name|string)$/.test(cursor.peek()?.kind ?? "")) {
        const item = cursor.takeKind("string") ?? this.#category();
        if (item) items.push(item);
      }
      this.#rules.push({ lhs, items });
    } while (hasAlternatives && cursor.takeMark("|"));
  }

  #list(isSeparated: boolean): void {
    const { cursor } = this;
    const mayBeEmpty = !cursor.takeWord("nonempty");
    const item = this.#category();
    const mark = cursor.takeKind("string");
    if (!item || !mark) return cursor.fail("A list takes a category and a text in quotes.");
    const lhs = { ...item, text: `[${item.text}]` };
    // An empty separator is taken as an empty terminator, or one item would have two trees.
    const endsBare = isSeparated && mark.text !== '""';
    if (mayBeEmpty) this.#rules.push({ lhs, items: [] });
    if (endsBare || !mayBeEmpty) this.#rules.push({ lhs, items: endsBare ? [item] : [item, mark] });
    this.#rules.push({ lhs, items: [item, mark, { ...mark, text: lhs.text }] });
  }

  #coercions(): void {
    const { cursor } = this;
    const category = this.#category();
    const highest = Number(cursor.peek()?.text);
    if (!category || !(highest <= MOST_LEVELS)) {
      return cursor.fail(`Coercions take a category and a level of at most ${MOST_LEVELS}.`);
    }
    cursor.take();
    const at = (text: string): Named => ({ ...category, text });
    const level = (index: number): Named => at(category.text + (index || ""));
    this.#notes.spend(highest);
    for (let index = 0; index < highest; index++) {
      this.#rules.push({ lhs: level(index), items: [level(index + 1)] });
    }
    this.#rules.push({ lhs: level(highest), items: [at('"("'), category, at('")"')] });
  }
}
