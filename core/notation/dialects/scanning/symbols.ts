import { type Named, type Piece, pieceOf } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import { isEpsilon } from "../../spellings.ts";
import type { Token } from "./scan.ts";

/** What the names and quoted texts of a file stand for. A quoted token comes without its quotes. */
export class Symbols {
  readonly nonterminals = new Set<string>();
  readonly tokens = new Set(["error"]);
  /** From the quoted alias to the token's name. */
  readonly aliases = new Map<string, string>();
  readonly #spellings = new Map<string, string>();
  readonly #doubted = new Set<string>();

  /** `suspect` matches the undeclared names that were hardly meant as tokens. */
  constructor(private readonly notes: Notes, private readonly suspect: RegExp) {}

  pieceFor(token: Token): Piece {
    const { kind, text } = token;
    if (kind === "name" && this.nonterminals.has(text)) return pieceOf("nonterminal", token);
    if (kind === "name" && !this.tokens.has(text)) {
      if (isEpsilon(text)) return pieceOf("epsilon", token);
      if (this.tokens.size > 1 && this.suspect.test(text)) this.#doubt(token);
    }
    const name = this.#tokenName(token);
    if (name === undefined) return pieceOf(text ? "terminal" : "epsilon", token);
    // A token with an alias is named as the rules first write it, unless that is another's name.
    const spelling = this.#spellings.get(name) ?? (text && !this.tokens.has(text) ? text : name);
    this.#spellings.set(name, spelling);
    return pieceOf("terminal", { ...token, text: spelling });
  }

  /** A token as the rules write it, once they have all been read. */
  spelled(token: Token): Named {
    const name = this.#tokenName(token);
    const text = name === undefined ? token.text : this.#spellings.get(name) ?? name;
    return { text, from: token.from, to: token.to };
  }

  /** The first of the declared start symbols. */
  start([first, second]: Named[]): Named | undefined {
    if (first && !this.nonterminals.has(first.text)) {
      this.notes.error("unknown-start", first, `The start ${cite(first.text)} has no rule.`);
    } else if (second) {
      const message = `Only the first start symbol, ${cite(first.text)}, is used. ` +
        `To ask about ${cite(second.text)}, put it first.`;
      this.notes.warn("several-starts", second, message);
    }
    return first;
  }

  #tokenName({ kind, text }: Token): string | undefined {
    return kind === "name" ? text : kind === "string" ? this.aliases.get(text) : undefined;
  }

  #doubt(name: Named): void {
    if (this.#doubted.has(name.text)) return;
    this.#doubted.add(name.text);
    const message = `${
      cite(name.text)
    } has no rule and is not declared, so it is read as a terminal.`;
    this.notes.warn("undefined-symbol", name, message);
  }
}
