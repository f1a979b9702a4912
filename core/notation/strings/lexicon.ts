import { remembered } from "../../base/remembered.ts";
import type { Budget } from "../../base/budget.ts";
import { type Grammar, terminalSpellings } from "../../grammar/grammar.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Named } from "../draft.ts";
import { unescape } from "../quoting.ts";
import { Neighbours } from "./neighbours.ts";
import { SpellingTrie } from "./spelling_trie.ts";

/** The tokens, each with its terminal's name as its text; or as many as lead furthest. */
export type Split =
  | { kind: "split"; tokens: Named[] }
  | { kind: "stuck"; at: number; before?: Named }
  | { kind: "too-long"; at: number };

/** Whether a terminal is written bare, in quotes, or either way. */
type Forms = "bare" | "quoted" | "either";

const OPENING_QUOTE = /["'“‘]/;
const QUOTED = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|“([^“”]*)”|‘([^‘’]*)’/y;

/** A grammar's terminals, arranged for finding them in a line of text. */
export class Lexicon {
  readonly spellings: Map<string, string>;
  readonly nonterminals: Set<string>;
  readonly hasWords: boolean;
  readonly hasDoubleSlash: boolean;
  /** Whether one terminal begins with another. If none does, no text splits in two ways. */
  readonly hasPrefixes: boolean;
  readonly #named = new Map<string, string>();
  readonly #trie = new SpellingTrie();
  /** The UTF-16 units that occur in some terminal. */
  readonly #units: Set<string>;
  #neighbours?: Neighbours;

  static readonly of: (grammar: Grammar) => Lexicon = remembered((grammar) => new Lexicon(grammar));

  private constructor(private readonly grammar: Grammar) {
    this.spellings = terminalSpellings(grammar);
    this.nonterminals = new Set(grammar.nonterminals);
    for (const [name, spelling] of this.spellings) {
      this.#named.set(spelling, name);
      this.#trie.add(spelling, name);
    }
    const spelled = [...this.#named.keys()];
    this.#units = new Set(spelled.join("").split(""));
    this.hasWords = spelled.some((text) => /^[\p{L}\p{N}]{2}/u.test(text));
    this.hasDoubleSlash = spelled.some((text) => text.includes("//"));
    this.hasPrefixes = spelled.sort().some((text, at) => spelled[at + 1]?.startsWith(text));
  }

  get neighbours(): Neighbours {
    return this.#neighbours ??= new Neighbours(this.grammar);
  }

  has(spelling: string): boolean {
    return this.#named.has(spelling);
  }

  /**
   * Splits a line, longest terminal first, and backs up where that leads nowhere. No place is tried
   * twice.
   */
  split(line: string, forms: Forms, budget: Budget): Split {
    const isBare = forms === "bare" || !OPENING_QUOTE.test(line);
    const tried = new Set<number>();
    const path: { token?: Named; options: Named[] }[] = [];
    let stuck: Split & { kind: "stuck" } = { kind: "stuck", at: -1 };
    for (let token: Named | undefined;;) {
      const { at, options } = this.optionsAfter(line, token?.to ?? 0, forms, budget);
      path.push({ token, options });
      if (at === line.length) return { kind: "split", tokens: path.slice(1).map((s) => s.token!) };
      if (path.length > LIMITS.stringTokens && options.length > 0) return { kind: "too-long", at };
      if (at > stuck.at) stuck = { kind: "stuck", at, before: token };
      // No other split can get past a character that no terminal has.
      if (isBare && !this.#units.has(line[at])) return stuck;
      do {
        while (path.at(-1)?.options.length === 0) path.pop();
        if (path.length === 0) return stuck;
        token = path[path.length - 1].options.pop()!;
      } while (tried.has(token.to));
      tried.add(token.to);
    }
  }

  /** The terminals that start at the next place that is not a mere space, the best one last. */
  optionsAfter(
    line: string,
    from: number,
    forms: Forms,
    budget: Budget,
  ): { at: number; options: Named[] } {
    for (;; from++) {
      const options: Named[] = [];
      if (forms !== "bare" && OPENING_QUOTE.test(line[from] ?? "")) {
        QUOTED.lastIndex = from;
        const quoted = QUOTED.exec(line);
        budget.spend(((quoted ? QUOTED.lastIndex : line.length) - from) >> 2);
        const text = quoted && this.#named.get(unescape(quoted.slice(1).join("")));
        if (text) options.push({ text, from, to: QUOTED.lastIndex });
      }
      const steps = forms === "quoted"
        ? 1
        : this.#trie.find(line, from, (text, to) => options.push({ text, from, to }));
      budget.spend(steps + options.length);
      if (options.length > 0 || !/\s/.test(line[from] ?? "")) return { at: from, options };
    }
  }
}
