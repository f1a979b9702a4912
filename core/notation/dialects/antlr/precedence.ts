import type { DraftPrecedence, DraftRule, Piece } from "../../draft.ts";
import type { Notes } from "../../notes.ts";
import { warnOfPrecedence } from "../scanning/caveats.ts";
import type { Alternative } from "./alternatives.ts";

const UNLIKE = "ANTLR lets the earlier of these alternatives bind tighter. Levels for terminals " +
  "cannot say that here, so it is left out of the tables as it is of the verdict and the counts.";

function isOwn({ lhs }: DraftRule, piece: Piece | undefined): boolean {
  return piece?.kind === "nonterminal" && piece.text === lhs.text;
}

const isLeftRecursive = ({ rule }: Alternative): boolean => isOwn(rule, rule.body[0]);
const isRightRecursive = ({ rule }: Alternative): boolean => isOwn(rule, rule.body.at(-1));

/** The terminals that can come first in these pieces, where that is plain to see. */
function leadingTerminals(pieces: Piece[]): Piece[] | undefined {
  const isGroup = pieces[0]?.kind === "operator";
  const end = isGroup ? pieces.findIndex((it, at) => at > 0 && it.kind === "operator") : 0;
  if (end < 0 || (isGroup && pieces[end].text !== ")")) return;
  if (pieces[end + 1]?.kind === "operator" && "?*".includes(pieces[end + 1].text)) return;
  const firsts = isGroup
    ? pieces.slice(1, end + 1).filter((_, at) => at === 0 || pieces[at].kind === "or")
    : pieces.slice(0, 1);
  if (firsts.length > 0 && firsts.every(({ kind }) => kind === "terminal")) return firsts;
}

/**
 * In a left-recursive rule each alternative binds tighter than those after it. Gives that as levels,
 * and ties the rules to them, unless an operator is no terminal or would need two levels.
 */
export function precedenceOf(all: Alternative[], notes: Notes): DraftPrecedence | undefined {
  const [left, right] = [isLeftRecursive, isRightRecursive].map((test) =>
    new Set(all.filter(test).map(({ rule }) => rule.lhs.text))
  );
  const ranked = all.filter((it) =>
    left.has(it.rule.lhs.text) && right.has(it.rule.lhs.text) &&
    (isLeftRecursive(it) || isRightRecursive(it))
  );
  if (ranked.length === 0) return;
  const levels = ranked.map((alternative, index) => {
    const { lhs, body } = alternative.rule;
    // No name of ANTLR's has a full stop, so this one is free.
    const lender = { ...lhs, text: `${lhs.text}.${index + 1}` };
    const operators = isLeftRecursive(alternative) ? leadingTerminals(body.slice(1)) : [lender];
    const symbols = [...new Map(operators?.map((it) => [it.text, it])).values()];
    return { associativity: alternative.isRightAssociative ? "right" : "left", symbols } as const;
  });
  const operators = levels.flatMap(({ symbols }) => symbols.map(({ text }) => text));
  const place = ranked[0].rule.lhs;
  if (
    levels.some(({ symbols }) => symbols.length === 0) || new Set(operators).size < operators.length
  ) {
    return void notes.warn("order-ignored", place, UNLIKE);
  }
  ranked.forEach(({ rule }, index) => rule.like = levels[index].symbols[0]);
  warnOfPrecedence(place, "ANTLR", notes);
  return { levels: levels.toReversed(), marks: [] };
}
