import { type DraftRule, type Named, type Piece, pieceOf } from "../../draft.ts";
import { cite } from "../../notes.ts";
import type { Cursor } from "../scanning/cursor.ts";
import { isSymbol } from "../scanning/scan.ts";

const ROLES = new Map([["?", "option"], ["*", "repetition"], ["+", "repetition_plus"]]);

/** Reads the rules. Every symbol comes out as a terminal, until it is known which have rules. */
export class JisonRules {
  readonly typed: DraftRule[] = [];
  readonly helpers: DraftRule[] = [];
  #owner = "";
  #helperCount = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly hasEbnf: boolean,
    private readonly taken: Set<string>,
  ) {
    while (!cursor.isDone && !cursor.sees("%%")) {
      if (this.#opensRule()) this.#readRule();
      else if (!(cursor.takeMark(";") ?? cursor.takeKind("action"))) {
        cursor.fail("A rule starts with “name :”.");
      }
    }
  }

  #opensRule(): boolean {
    return this.cursor.peek()?.kind === "name" && this.cursor.sees(":", 1);
  }

  #readRule(): void {
    const { cursor } = this;
    const lhs = cursor.take();
    this.#owner = lhs.text.slice(0, 24);
    do {
      const [arrow, body, before] = [cursor.take(), this.#sequence(0), cursor.takePrec()];
      const action = cursor.takeKind("action");
      this.typed.push({ lhs, arrow, body, like: before ?? cursor.takePrec() });
      if (action && isSymbol(cursor.peek()) && !this.#opensRule()) {
        cursor.fail("An action ends its alternative.");
      }
    } while (cursor.sees("|"));
  }

  #sequence(depth: number): Piece[] {
    const { cursor, hasEbnf } = this;
    const pieces: Piece[] = [];
    while (!cursor.isDone && !this.#opensRule()) {
      const next = cursor.peek()!;
      if (isSymbol(next) || (hasEbnf && cursor.sees("("))) {
        for (const piece of this.#term(depth)) pieces.push(piece);
      } else if (/^(?:%empty|%epsilon|[εϵɛ])$/.test(next.text)) cursor.take();
      else if (next.kind !== "mark" || (hasEbnf ? /[|;:)?*+]/ : /[|;:]/).test(next.text)) break;
      else {
        const advice = /[()?*+]/.test(next.text) ? "without “%ebnf”" : "outside quotes";
        const message = `Jison passes over ${cite(next.text)} ${advice}, so it is left out.`;
        cursor.notes.warn("mark-ignored", cursor.take(), message);
      }
    }
    cursor.notes.spend(pieces.length);
    return pieces;
  }

  #term(depth: number): Piece[] {
    const { cursor } = this;
    const first = cursor.take();
    let pieces = first.text ? [pieceOf("terminal", first)] : [];
    if (first.kind === "mark") {
      if (!cursor.allows(depth)) return [];
      const choices: Piece[][] = [];
      do choices.push(this.#sequence(depth + 1)); while (cursor.takeMark("|"));
      if (!cursor.takeMark(")")) return cursor.fail("A “)” must close the group.") ?? [];
      pieces = choices.length === 1 ? choices[0] : [this.#helper("group", first, () => choices)];
    }
    const mark = this.hasEbnf && cursor.peek()?.kind === "mark" ? cursor.peek()!.text : "";
    if (!ROLES.has(mark)) return pieces;
    cursor.take();
    // Jison's repetitions are left-recursive, which decides the conflicts that they have.
    return [this.#helper(ROLES.get(mark)!, first, (self) => [
      mark === "+" ? pieces : [],
      mark === "?" ? pieces : [{ ...self, to: self.from }, ...pieces],
    ])];
  }

  #helper(role: string, first: Named, bodies: (self: Piece) => Piece[][]): Piece {
    let text: string;
    do text = `${this.#owner}_${role}${this.#helperCount++}`; while (this.taken.has(text));
    const self = pieceOf("nonterminal", { text, from: first.from, to: this.cursor.last.to });
    const lhs = { ...self, to: self.from };
    for (const body of bodies(self)) {
      this.cursor.notes.spend(body.length);
      this.helpers.push({ lhs, arrow: lhs, body, isHelper: true });
    }
    return self;
  }
}
