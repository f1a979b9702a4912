import { type Grammar, terminalSpellings } from "../../grammar/grammar.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Named } from "../draft.ts";
import { unescape } from "../quoting.ts";

/** The tokens, each with its terminal's name as its text; or as many as lead furthest. */
export type Split =
  | { kind: "split"; tokens: Named[] }
  | { kind: "stuck"; at: number; before?: Named }
  | { kind: "too-long"; at: number };

interface TrieNode {
  next: Map<string, TrieNode>;
  terminal?: string;
}

const QUOTED = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'|“([^“”]*)”|‘([^‘’]*)’/y;
const lexicons = new WeakMap<Grammar, Lexicon>();

/** A grammar's terminals, arranged for finding them in a line of text. */
export class Lexicon {
  readonly spellings: Map<string, string>;
  readonly nonterminals: Set<string>;
  readonly hasWords: boolean;
  readonly hasDoubleSlash: boolean;
  readonly #named = new Map<string, string>();
  readonly #root: TrieNode = { next: new Map() };

  static of(grammar: Grammar): Lexicon {
    if (!lexicons.has(grammar)) lexicons.set(grammar, new Lexicon(grammar));
    return lexicons.get(grammar)!;
  }

  private constructor(grammar: Grammar) {
    this.spellings = terminalSpellings(grammar);
    this.nonterminals = new Set(grammar.nonterminals);
    for (const [name, spelling] of this.spellings) {
      this.#named.set(spelling, name);
      let node = this.#root;
      for (const unit of spelling.split("")) {
        if (!node.next.has(unit)) node.next.set(unit, { next: new Map() });
        node = node.next.get(unit)!;
      }
      node.terminal = name;
    }
    const spelled = [...this.#named.keys()];
    this.hasWords = spelled.some((text) => /^[\p{L}\p{N}]{2}/u.test(text));
    this.hasDoubleSlash = spelled.some((text) => text.includes("//"));
  }

  has(spelling: string): boolean {
    return this.#named.has(spelling);
  }

  /**
   * Splits a line, longest terminal first, and backs up where that leads nowhere. No place is tried
   * twice. `forms` says whether a terminal is written bare, in quotes, or either way.
   */
  split(line: string, forms: "bare" | "quoted" | "either"): Split {
    const tried = new Set<number>();
    const path: { token?: Named; options: Named[] }[] = [];
    let stuck: Split & { kind: "stuck" } = { kind: "stuck", at: -1 };
    for (let token: Named | undefined;;) {
      const { at, options } = this.#optionsAfter(line, token?.to ?? 0, forms);
      path.push({ token, options });
      if (at === line.length) return { kind: "split", tokens: path.slice(1).map((s) => s.token!) };
      if (path.length > LIMITS.stringTokens && options.length > 0) return { kind: "too-long", at };
      if (at > stuck.at) stuck = { kind: "stuck", at, before: token };
      do {
        while (path.at(-1)?.options.length === 0) path.pop();
        if (path.length === 0) return stuck;
        token = path[path.length - 1].options.pop()!;
      } while (tried.has(token.to));
      tried.add(token.to);
    }
  }

  /** The terminals that start at the next place that is not a mere space, the best one last. */
  #optionsAfter(line: string, from: number, forms: string): { at: number; options: Named[] } {
    for (;; from++) {
      const options: Named[] = [];
      QUOTED.lastIndex = from;
      const quoted = forms === "bare" ? null : QUOTED.exec(line);
      const text = quoted && this.#named.get(unescape(quoted.slice(1).join("")));
      if (text) options.push({ text, from, to: QUOTED.lastIndex });
      let node = forms === "quoted" ? undefined : this.#root;
      for (let at = from; (node = node?.next.get(line[at])); at++) {
        if (node.terminal !== undefined) options.push({ text: node.terminal, from, to: at + 1 });
      }
      if (options.length > 0 || !/\s/.test(line[from] ?? "")) return { at: from, options };
    }
  }
}
