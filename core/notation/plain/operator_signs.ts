import { type DraftRule, type Piece, standsAlone } from "../draft.ts";

/** The first piece of each kind that bears on whether a grammar with quotes is in EBNF. */
export interface Signs {
  /** Any mark that could be an operator. */
  first?: Piece;
  /** One that makes little sense as a terminal, as in `(a | b)` or `"x"*`. */
  strong?: Piece;
  /** A bracket around a quoted terminal. */
  weak?: Piece;
  /** One that makes little sense as an operator, as in `E + E` or `( E )`. */
  against?: Piece;
  /** A bracket without its partner. */
  unmatched?: Piece;
}

export function isOperatorMark(piece: Piece | undefined, among = "?*+()[]{}"): boolean {
  return Boolean(piece?.bare) && piece!.text.length === 1 && among.includes(piece!.text);
}

export function findSigns(rules: DraftRule[]): Signs {
  const signs: Signs = {};
  for (const rule of rules) {
    signs.first ??= rule.body.find((piece) => isOperatorMark(piece));
    if (signs.first) lookAtRule(rule, signs);
  }
  return signs;
}

function isQuoted(piece: Piece | undefined): boolean {
  return piece?.kind === "choice" || (piece?.kind === "terminal" && !piece.bare);
}

function isSymbol(piece: Piece | undefined): boolean {
  return piece !== undefined && piece.kind !== "or" && !isOperatorMark(piece);
}

function lookAtRule(rule: DraftRule, signs: Signs): void {
  const { lhs, body } = rule;
  const open: { index: number; hasBar: boolean }[] = [];
  for (const [index, piece] of body.entries()) {
    const group = open.at(-1);
    if (piece.kind === "or" && group) group.hasBar = true;
    else if (isQuoted(piece) && group) signs.weak ??= body[group.index];
    else if (isOperatorMark(piece, "([{")) open.push({ index, hasBar: false });
    else if (isOperatorMark(piece, "?*+")) lookAtPostfix(body, index, lhs.text, signs);
    else if (isOperatorMark(piece, ")]}")) {
      if (group && /\(\)|\[\]|\{\}/.test(body[group.index].text + piece.text)) {
        lookAtGroup(rule, open.pop()!.index, index, group.hasBar, signs);
      } else signs.unmatched ??= piece;
    }
  }
  if (open.length > 0) signs.unmatched ??= body[open[0].index];
  signs.against ??= signs.unmatched;
}

function lookAtGroup(
  { lhs, body }: DraftRule,
  first: number,
  last: number,
  hasBar: boolean,
  signs: Signs,
): void {
  const opener = body[first];
  const isRepeated = isOperatorMark(body[last + 1], "?*+") && !isInfix(body, last + 1);
  // `( | )` and `(A | A)` are alternatives with a bracket each.
  const isWhole = first === 0 && last === body.length - 1 && opener.text === "(";
  const partsAlternatives = standsAlone(body, first) || standsAlone(body, last) ||
    (isWhole && !body.some(isQuoted));
  const startsWithSeparator = opener.text !== "(" && body[first + 1].bare &&
    /^[,;+]$|^else$/.test(body[first + 1].text) && last - first > 2;
  // `<digit> { <digit> }` and `[ - ]`, but not `S { S }`.
  const inner = body[last - 1];
  const isIdiom = opener.text === "{"
    ? inner.kind === "nonterminal" && inner.text !== lhs.text &&
      inner.text === body[first - 1]?.text
    : opener.text === "[" && last - first === 2 && inner.text === "-";
  if (
    (hasBar && !partsAlternatives) || (isRepeated && last - first > 2) || startsWithSeparator ||
    isIdiom
  ) {
    signs.strong ??= opener;
  } else if (last - first === 1 || (opener.text === "(" && last - first === 2 && !isRepeated)) {
    if (!isQuoted(body[first + 1])) signs.against ??= opener;
  }
}

/** Spaced alike on both sides, and followed by an operand. */
export function isInfix(body: Piece[], index: number): boolean {
  const [before, piece, after] = [body[index - 1], body[index], body[index + 1]];
  return (isSymbol(after) || isOperatorMark(after, "(")) &&
    (before.to === piece.from) === (piece.to === after.from);
}

function lookAtPostfix(body: Piece[], index: number, lhs: string, signs: Signs): void {
  const [before, piece] = [body[index - 1], body[index]];
  if (!before || before.kind === "or" || isOperatorMark(before, "([{")) signs.against ??= piece;
  else if (isInfix(body, index)) {
    if (!isQuoted(before) && isSymbol(before)) signs.against ??= piece;
  } else if (before.to === piece.from) {
    const isLongName = before.kind === "nonterminal" && before.to - before.from > 2;
    if (isQuoted(before) || (isLongName && before.text !== lhs)) signs.strong ??= piece;
  }
}
