import { LIMITS } from "../../../base/limits.ts";
import { type DraftRule, madeUp, type Piece, pieceOf } from "../../draft.ts";
import { type Notes, spanning } from "../../notes.ts";
import type { Span } from "../../reading.ts";
import { warnOfUndefined } from "../scanning/caveats.ts";
import { Cursor } from "../scanning/cursor.ts";
import type { Token } from "../scanning/scan.ts";
import { type AntlrFile, isTokenName, type ParserRule, TOOL } from "./file.ts";

/** One of a rule's outermost alternatives. */
export interface Alternative {
  rule: DraftRule;
  isRightAssociative: boolean;
}

/** Reads the right sides of parser rules, less their labels, arguments and actions. */
export class Alternatives {
  readonly #defined: Set<string>;
  readonly #doubted = new Set<string>();
  #vocabulary: string[] | undefined;
  #listed = 0;
  #hasPredicate = false;

  constructor(private readonly file: AntlrFile, private readonly notes: Notes) {
    this.#defined = new Set(file.parserRules.map(({ lhs }) => lhs.text));
    // Each terminal gets its name from its first use, before any wildcard asks for it.
    for (const { body } of file.parserRules) body.forEach((token) => this.#terminal(token));
  }

  of({ lhs, arrow, body }: ParserRule): Alternative[] {
    const cursor = new Cursor(body, TOOL, this.notes);
    const all: Alternative[] = [{ rule: { lhs, arrow, body: [] }, isRightAssociative: false }];
    for (let depth = 0; !cursor.isDone;) {
      const last = all[all.length - 1];
      if (depth === 0 && cursor.sees("|")) {
        all.push({ rule: { lhs, arrow: cursor.take(), body: [] }, isRightAssociative: false });
        continue;
      }
      last.isRightAssociative ||= /^<.*\bassoc *= *right/.test(cursor.peek()!.text);
      depth += cursor.sees("(") ? 1 : cursor.sees(")") ? -1 : 0;
      for (const piece of this.#element(cursor)) last.rule.body.push(piece);
    }
    return all;
  }

  #element(cursor: Cursor): Piece[] {
    const { notes } = this;
    const token = cursor.peek()!;
    if (cursor.takeKind("type")) return [];
    if (cursor.takeKind("action")) return cursor.takeMark("?") ? this.#predicate(token) : [];
    if (cursor.sees("#") || cursor.sees("=", 1) || cursor.sees("+=", 1)) {
      const label = [cursor.take(), cursor.take()];
      notes.highlight("comment", spanning(label[0], label[1]));
      return [];
    }
    if (token.kind === "name" || token.kind === "string") return [this.#symbol(cursor.take())];
    if (cursor.takeMark(".")) return this.#anyBut([], token);
    if (cursor.takeMark("~")) return this.#anyBut(this.#set(cursor), spanning(token, cursor.last));
    if (cursor.takeMark("|")) return [pieceOf("or", token)];
    if (cursor.takeMark("(")) {
      if (cursor.takeWord("options")) cursor.takeKind("action");
      cursor.takeMark(":");
    } else if (["?", "*", "+"].some((mark) => cursor.takeMark(mark))) {
      // A second “?” only asks for the shortest match.
      cursor.takeMark("?");
    } else if (!cursor.takeMark(")")) {
      const advice = cursor.sees(":")
        ? "The rule before it must end with “;”."
        : /^(?:->|[!^=])$/.test(token.text)
        ? "This looks like ANTLR 3, whose tree operators Twintree cannot read."
        : "A terminal needs single quotes.";
      return cursor.fail(advice) ?? [];
    }
    return [pieceOf("operator", token)];
  }

  #terminal(token: Token): string | undefined {
    const { terminals } = this.file;
    if (token.kind === "string") return terminals.ofQuoted(token);
    if (token.kind === "name" && isTokenName(token.text)) return terminals.ofToken(token.text);
  }

  #symbol(token: Token): Piece {
    const text = this.#terminal(token);
    if (text !== undefined) return pieceOf(text ? "terminal" : "epsilon", { ...token, text });
    if (this.#defined.has(token.text)) return pieceOf("nonterminal", token);
    if (!this.#doubted.has(token.text)) warnOfUndefined(token, this.notes);
    this.#doubted.add(token.text);
    return pieceOf("terminal", token);
  }

  #predicate(action: Token): Piece[] {
    const message = "Predicates are left out, so the rules may allow more than ANTLR does.";
    if (!this.#hasPredicate) this.notes.warn("predicate-ignored", action, message);
    this.#hasPredicate = true;
    return [];
  }

  #set(cursor: Cursor): string[] {
    const isList = cursor.takeMark("(");
    const members: string[] = [];
    do {
      const terminal = cursor.isDone ? undefined : this.#terminal(cursor.peek()!);
      if (terminal === undefined) return cursor.fail("Only tokens can follow “~”.") ?? [];
      members.push(terminal);
      cursor.take();
    } while (isList && cursor.takeMark("|"));
    if (isList && !cursor.takeMark(")")) cursor.fail("Only tokens can follow “~”.");
    return members;
  }

  #anyBut(excepted: string[], { from, to }: Span): Piece[] {
    const { parserRules, terminals, visible, isParserOnly } = this.file;
    if (!this.#vocabulary && isParserOnly) {
      const message =
        "The lexer is in another file, so this stands only for the tokens named here.";
      this.notes.warn("lexer-missing", { from, to }, message);
    }
    this.#vocabulary ??= [
      ...new Set([
        ...visible.map((name) => terminals.ofToken(name)),
        ...parserRules.flatMap(({ body }) => body.flatMap((token) => this.#terminal(token) ?? [])),
      ]),
    ];
    const others = new Set(["EOF", ...excepted]);
    this.#listed += this.#vocabulary.length;
    const members = this.#listed > LIMITS.symbols
      ? []
      : this.#vocabulary.filter((text) => !others.has(text));
    if (members.length === 0 && !this.notes.failed) {
      const cause = this.#listed > LIMITS.symbols ? "too many tokens to write out" : "no token";
      this.notes.error("wildcard", { from, to }, `This stands for ${cause}.`);
    }
    const choices = members.flatMap((
      text,
    ) => [madeUp("|", from), pieceOf("terminal", { text, from, to })]);
    return [madeUp("(", from), ...choices.slice(1), madeUp(")", to)];
  }
}
