import type { Named } from "../../draft.ts";
import { unescape } from "../../quoting.ts";

/**
 * The terminals of a tool that has a lexer. A quoted text, and the token that is defined as just
 * that text, are one terminal. It is named as the rules first write it.
 */
export class Terminals {
  readonly tokens = new Set<string>();
  /** From a text, without its quotes, to the token that stands for it. */
  readonly #tokenOfText = new Map<string, string>();
  readonly #tokenOfPattern = new Map<string, string>();
  readonly #spellings = new Map<string, string>();

  define(token: string, quoted?: Named): void {
    this.tokens.add(token);
    const text = quoted && unquoted(quoted);
    if (text && !this.#tokenOfText.has(text)) this.#tokenOfText.set(text, token);
  }

  /** A pattern is written out anew where it is used, or else named by its token. */
  definePattern(token: string, pattern: string): void {
    this.tokens.add(token);
    if (!this.#tokenOfPattern.has(pattern)) this.#tokenOfPattern.set(pattern, token);
  }

  ofPattern(pattern: string): string {
    return this.ofToken(this.#tokenOfPattern.get(pattern) ?? pattern);
  }

  ofToken(token: string): string {
    return this.#spelled(token, token);
  }

  /** It keeps its quotes where another token has its text for a name. */
  ofQuoted(quoted: Named): string {
    const text = unquoted(quoted);
    const token = this.#tokenOfText.get(text);
    const spelling = this.tokens.has(text) && text !== token ? quoted.text : text;
    return token === undefined ? spelling : this.#spelled(token, spelling);
  }

  #spelled(token: string, spelling: string): string {
    if (!this.#spellings.has(token)) this.#spellings.set(token, spelling);
    return this.#spellings.get(token)!;
  }
}

function unquoted({ text }: Named): string {
  const widened = text.slice(1, -1).replace(
    /\\(?:x([\da-f]{2})|.)/gi,
    (escape, code) => code ? `\\u{${code}}` : escape,
  );
  return unescape(widened);
}
