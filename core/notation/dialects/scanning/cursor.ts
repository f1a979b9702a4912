import { LIMITS } from "../../../base/limits.ts";
import { cite, type Notes } from "../../notes.ts";
import { isMark, isSymbol, type Token } from "./scan.ts";

/** A place among the tokens of a file. After an error it is at the end, so that every loop stops. */
export class Cursor {
  readonly #tokens: Token[];
  #at = 0;

  constructor(tokens: Token[], readonly tool: string, readonly notes: Notes) {
    this.#tokens = notes.failed ? [] : tokens.filter(({ kind }) => kind !== "comment");
  }

  get isDone(): boolean {
    return this.#at >= this.#tokens.length;
  }

  get last(): Token {
    return this.#tokens[Math.min(this.#at, this.#tokens.length) - 1];
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#at + ahead];
  }

  sees(mark: string, ahead = 0): boolean {
    return isMark(this.peek(ahead), mark);
  }

  /** Directives and marks get their colour here, and symbols once it is known what they are. */
  take(): Token {
    this.#at++;
    const { kind } = this.last;
    if (kind === "directive") this.notes.highlight("directive", this.last);
    if (kind === "mark") this.notes.highlight("operator", this.last);
    return this.last;
  }

  takeMark(mark: string): Token | undefined {
    return this.sees(mark) ? this.take() : undefined;
  }

  takeKind(kind: Token["kind"]): Token | undefined {
    return this.peek()?.kind === kind ? this.take() : undefined;
  }

  takeWord(word: string): Token | undefined {
    if (this.peek()?.kind !== "name" || this.peek()!.text !== word) return;
    this.notes.highlight("directive", this.take());
    return this.last;
  }

  /** The symbol of a `%prec`, if one comes next. */
  takePrec(): Token | undefined {
    if (!this.takeMark("%prec")) return;
    return isSymbol(this.peek()) ? this.take() : this.fail("A token must follow “%prec”.");
  }

  /** Whether brackets may open at this depth. */
  allows(depth: number): boolean {
    if (depth < LIMITS.ebnfDepth) return true;
    const message = `Brackets are nested deeper than the limit of ${LIMITS.ebnfDepth}.`;
    this.#stop("nested-too-deep", message);
    return false;
  }

  fail(advice: string): undefined {
    const token = this.peek();
    const found = token
      ? `${cite(token.text)} cannot stand here in ${this.tool}.`
      : "The text ends too soon.";
    this.#stop("unexpected-text", `${found} ${advice}`);
  }

  #stop(code: string, message: string): void {
    if (!this.notes.failed) this.notes.error(code, this.peek() ?? this.last, message);
    this.#at = this.#tokens.length;
  }
}
