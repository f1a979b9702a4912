import { LIMITS } from "../../../base/limits.ts";
import { type DraftRule, madeUp, type Piece, pieceOf } from "../../draft.ts";
import type { Notes } from "../../notes.ts";
import { charactersOf } from "./code_points.ts";
import type { Expression, Production } from "./expression.ts";

/** Options nest this deep before a count goes on in a second alternative. */
const BLOCK = 32;
const MOST_TIMES = 2000;

/** Of productions that have no exception and no open set left. */
export function draftRules(productions: Production[], notes: Notes): DraftRule[] {
  const writer = new Writer(notes);
  return productions.map(({ lhs, arrow, expression, isHelper }) => {
    const items = expression.kind === "choice" ? expression.items : [expression];
    return { lhs, arrow, body: writer.alternatives(items), isHelper };
  });
}

function grouped(pieces: Piece[], { from, to }: Expression): Piece[] {
  return pieces.length === 1 ? pieces : [madeUp("(", from), ...pieces, madeUp(")", to)];
}

function copies(pieces: Piece[], count: number): Piece[] {
  return Array.from({ length: count }, () => pieces).flat();
}

/** From none to `most` copies, with one tree for each number of them. */
function upTo(one: Piece[], most: number, at: number): Piece[] {
  const mark = (text: string): Piece => madeUp(text, at);
  if (most < BLOCK) return [...copies([mark("["), ...one], most), ...copies([mark("]")], most)];
  const [few, more] = [upTo(one, BLOCK - 1, at), upTo(one, most - BLOCK, at)];
  return [mark("("), ...few, mark("|"), ...copies(one, BLOCK), ...more, mark(")")];
}

class Writer {
  #copied = 0;

  constructor(private readonly notes: Notes) {}

  alternatives(items: Expression[]): Piece[] {
    return items.flatMap((item, index) =>
      index === 0 ? this.#pieces(item) : [madeUp("|", items[index - 1].to), ...this.#pieces(item)]
    );
  }

  #pieces(expression: Expression): Piece[] {
    switch (expression.kind) {
      case "name":
        return [pieceOf("nonterminal", expression)];
      case "text":
      case "token":
        return [pieceOf(expression.text ? "terminal" : "epsilon", expression)];
      case "set":
        return [pieceOf("choice", { ...expression, text: charactersOf(expression.runs).join("") })];
      case "sequence":
        return expression.items.length > 0
          ? expression.items.flatMap((item) => this.#pieces(item))
          : [pieceOf("epsilon", { ...expression, text: "" })];
      case "repeat":
        return this.#repeated(expression);
      default:
        return grouped(this.alternatives(expression.items), expression);
    }
  }

  #repeated(repeat: Extract<Expression, { kind: "repeat" }>): Piece[] {
    const { items: [item], least, most, to } = repeat;
    const one = grouped(this.#pieces(item), item);
    const times = most === Infinity ? least : most;
    this.#copied += one.length * Math.max(0, times - 1);
    if (least > most || times > MOST_TIMES || this.#copied > LIMITS.symbols) {
      const message = least > most
        ? `This asks for at least ${least} and at most ${most}.`
        : "This count is too large to write out. Use a repetition without a bound.";
      if (!this.notes.failed) this.notes.error("repeat-count", repeat, message);
      return [];
    }
    this.notes.spend(one.length * (1 + times));
    if (most === 0) return [pieceOf("epsilon", { ...repeat, text: "" })];
    if (most < Infinity) return [...copies(one, least), ...upTo(one, most - least, to)];
    return [...copies(one, Math.max(least, 1)), madeUp(least === 0 ? "*" : "+", to)];
  }
}
