import { type DraftRule, type Piece, pieceOf } from "../../draft.ts";
import { charactersOf } from "./code_points.ts";
import type { Expression, Production } from "./expression.ts";

/** Of a production that has no open set left. */
export function draftRule({ lhs, arrow, expression, isHelper }: Production): DraftRule {
  const items = expression.kind === "choice" ? expression.items : [expression];
  return { lhs, arrow, body: alternatives(items), isHelper };
}

/** The marks that are made up here take no room, so that spans stay those of what was typed. */
function mark(kind: "operator" | "or", text: string, at: number): Piece {
  return pieceOf(kind, { text, from: at, to: at });
}

function alternatives(items: Expression[]): Piece[] {
  return items.flatMap((item, index) =>
    index === 0 ? piecesOf(item) : [mark("or", "|", items[index - 1].to), ...piecesOf(item)]
  );
}

function grouped(pieces: Piece[], { from, to }: Expression): Piece[] {
  if (pieces.length === 1) return pieces;
  return [mark("operator", "(", from), ...pieces, mark("operator", ")", to)];
}

function piecesOf(expression: Expression): Piece[] {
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
        ? expression.items.flatMap(piecesOf)
        : [pieceOf("epsilon", { ...expression, text: "" })];
    case "repeat": {
      const { items: [item], operator, to } = expression;
      return [...grouped(piecesOf(item), item), mark("operator", operator, to)];
    }
    default:
      return grouped(alternatives(expression.items), expression);
  }
}
