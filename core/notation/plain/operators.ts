import type { DraftRule, Piece } from "../draft.ts";
import { addingDirective, cite, type Notes, quotingAll } from "../notes.ts";
import { isCapitalName, isEpsilon, isPerhapsEpsilon } from "../spellings.ts";
import { findSigns, isOperatorMark } from "./operator_signs.ts";
import { weighMarks } from "./unquoted_operators.ts";

const AS_OPERATORS = addingDirective("Read ? * + ( ) [ ] { } as EBNF operators", "%ebnf");
const AS_TERMINALS = addingDirective("Read them as terminals", "%bnf");

/**
 * Decides whether `? * + ( ) [ ] { }` are EBNF's operators, unless `setting` does, and marks them
 * if so. Returns whether the grammar is one that puts its terminals in quotes.
 */
export function markOperators(
  rules: DraftRule[],
  setting: boolean | undefined,
  areClosed: boolean,
  notes: Notes,
): boolean {
  const terminals = rules.flatMap(({ body }) => body).filter((p) => /^(term|choice)/.test(p.kind));
  const quoted = terminals.filter(({ bare }) => !bare);
  const commasJoin = setting !== false && quoted.length > 0 &&
    (areClosed || rules[0].arrow.text === "=" || quoted.some(({ text }) => text === ","));
  const isComma = (piece: Piece) => commasJoin && piece.bare && piece.text === ",";
  /** Bare terminals that nobody who quotes terminals would leave bare; `NUMBER` is not one. */
  const strays = terminals.filter((piece) =>
    piece.bare && !isOperatorMark(piece) && !isComma(piece) &&
    !/^\p{L}[\p{L}\p{N}_'-]|^\p{Lu}/u.test(piece.text)
  );
  const byChoice = quoted.some(({ text }) => !needsQuotes(text));
  if (setting === undefined && quoted.length === 0) {
    markUnquoted(rules, terminals, notes);
    return false;
  }
  const isEbnf = setting ?? decide(rules, byChoice, strays, notes);

  if (setting ?? (strays.length === 0 || isEbnf)) {
    for (const rule of rules) {
      for (const comma of rule.body.filter(isComma)) notes.highlight("operator", comma);
      rule.body = rule.body.filter((piece) => !isComma(piece));
    }
  }
  if (isEbnf) {
    for (const { body } of rules) {
      mark(body, quoted.length === 0 || strays.length > 0);
    }
  }
  const foreign = byChoice ? foreignOperator(strays, quoted) : undefined;
  const stray = foreign ?? strays.find(({ text }) => !/[\p{L}\p{N}]/u.test(text));
  // ISO's and the W3C's EBNF write `letter - "x"` for an exception, which is not context-free.
  const isException = byChoice && strays.every(({ text }) => text === "-") &&
    !terminals.some((piece) => isOperatorMark(piece));
  if ((isEbnf || isException || foreign) && setting === undefined && stray) {
    const message = `${cite(stray.text)} has no quotes and is not one of ? * + ( ) [ ] { }, ` +
      "so it is read as a terminal.";
    const uses = strays.filter(({ text }) => text === stray.text);
    notes.warn("bare-mark", stray, message, quotingAll(uses));
  }
  return byChoice && strays.length === 0;
}

/** A bare mark that other notations give a meaning, beside a quote or where marks have quotes. */
function foreignOperator(strays: Piece[], quoted: Piece[]): Piece | undefined {
  const quotesMarks = quoted.some(({ text }) => !/[\p{L}\p{N}]/u.test(text) && !needsQuotes(text));
  const openings = new Set(quoted.map(({ from }) => from));
  return strays.find(({ text, to }) =>
    /^(?:[!&~%:]|\/?\\)$/.test(text) && (quotesMarks || openings.has(to))
  );
}

/** Quotes that any writer needs say nothing of how the other terminals are written. */
function needsQuotes(text: string): boolean {
  return /^(?:[|'"\\/;.<>]+|->|→)$/.test(text) || isEpsilon(text) || isPerhapsEpsilon(text) ||
    isCapitalName(text);
}

/** With no quotes to go by, each mark is judged by its place, and either reading is a guess. */
function markUnquoted(rules: DraftRule[], terminals: Piece[], notes: Notes): void {
  const { operators, sign, isLikely } = weighMarks(rules);
  if (!sign) return;
  const isOperator = new Set(operators);
  const others = terminals.filter((piece) =>
    isOperatorMark(piece, "?*+()[]{},") && !isOperator.has(piece)
  );
  const edits = [...AS_OPERATORS.edits, ...others.flatMap((piece) => quotingAll([piece]).edits)];
  const message = isLikely
    ? `${cite(sign.text)} is read as an EBNF operator, though it could be a terminal.`
    : `${cite(sign.text)} is read as a terminal, though it may be meant as an EBNF operator.`;
  notes.warn("perhaps-ebnf", sign, message, { ...AS_OPERATORS, edits }, AS_TERMINALS);
  if (isLikely) { for (const piece of operators) [piece.kind, piece.bare] = ["operator", false]; }
}

function decide(rules: DraftRule[], byChoice: boolean, strays: Piece[], notes: Notes): boolean {
  const { first, strong, weak, against, unmatched } = findSigns(rules);
  if (!first) return false;
  const isEbnf = strong
    ? (byChoice && !unmatched) || strays.length === 0
    : strays.length === 0 && !against && (byChoice || weak !== undefined);
  const isDoubtful = isEbnf
    ? against !== undefined && /[*+]/.test(against.text)
    : strong !== undefined || (strays.length === 0 ? byChoice || !against : byChoice && !against);
  if (!isDoubtful) return isEbnf;
  const piece = (isEbnf ? against : strong ?? against) ?? first;
  const message = isEbnf
    ? `${cite(piece.text)} is read as an EBNF operator, though it stands between two symbols.`
    : `${cite(piece.text)} is read as a terminal, though it may be meant as an EBNF operator.`;
  notes.warn("perhaps-ebnf", piece, message, ...unmatched ? [] : [AS_OPERATORS], AS_TERMINALS);
  return isEbnf;
}

/** Where terminals go without quotes, the `+` of `( + | - )` applies to nothing and is one. */
function mark(body: Piece[], allowsBare: boolean): void {
  body.forEach((piece, index) => {
    if (!isOperatorMark(piece)) return;
    const before = body[index - 1];
    const lacksOperand = !before || before.kind === "or" ||
      (before.kind === "operator" && "([{".includes(before.text));
    if (allowsBare && lacksOperand && "?*+".includes(piece.text)) return;
    [piece.kind, piece.bare] = ["operator", false];
  });
}
