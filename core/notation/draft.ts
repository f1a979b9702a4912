import type { Associativity } from "../grammar/precedence.ts";
import type { Notes } from "./notes.ts";
import type { Span } from "./reading.ts";
import type { Source } from "./source.ts";

export interface Named extends Span {
  text: string;
}

/**
 * One part of a right side. An operator is one of EBNF's `? * + ( ) [ ] { }`, and a choice stands
 * for any one of the characters of its text.
 */
export interface Piece extends Named {
  kind: "terminal" | "nonterminal" | "epsilon" | "or" | "operator" | "choice";
  /** Set on a terminal that was typed without quotes. */
  bare?: boolean;
}

export interface DraftRule {
  lhs: Named;
  arrow: Named;
  body: Piece[];
  /** Set on a rule that the reader supplies, of which nothing is said to the user. */
  isHelper?: boolean;
  /** The symbol whose level its alternatives take, where no place in the text says so. */
  like?: Named;
}

/** What every dialect is read into: rules whose symbols are known, with operators still in them. */
export interface Draft {
  rules: DraftRule[];
  start?: Named;
  /** Set where the first rule is only a guess at the start, and a line `%start` would settle it. */
  startIsOpen?: boolean;
  precedence?: DraftPrecedence;
}

/** A symbol is given by its text: a terminal's, or any name that only lends its level to rules. */
export interface DraftPrecedence {
  /** The loosest comes first. */
  levels: { associativity: Associativity; symbols: Named[] }[];
  /** `%prec`: each gives its symbol's level to the alternative within which its span begins. */
  marks: Named[];
}

export interface Dialect {
  /** As in “read as Lark”. Its row in docs/notation.md, which the page's help shows, names it so. */
  name?: string;
  /** `outline` is the text without line comments and with nothing inside its double quotes. */
  recognises(outline: string, text: string): boolean;
  /** Set where prose around plain rules can make a text look like one of this dialect. */
  resemblesProse?: boolean;
  /** Rewrites the text first. `read` gives positions in the result. */
  prepare?(source: Source): Source;
  read(text: string, notes: Notes): Draft;
}

export function pieceOf(kind: Piece["kind"], { text, from, to }: Named): Piece {
  return { kind, text, from, to, bare: false };
}

/** A bar or an operator that nobody typed. It takes no room, so spans stay those of what was typed. */
export function madeUp(text: string, at: number): Piece {
  return pieceOf(text === "|" ? "or" : "operator", { text, from: at, to: at });
}

export function bareTerminal({ text, from, to }: Named): Piece {
  return { kind: "terminal", text, from, to, bare: true };
}

/** The stretches of a right side between its bars, whatever brackets there are. */
export function alternativesOf(body: Piece[]): Piece[][] {
  const alternatives: Piece[][] = [[]];
  for (const piece of body) {
    if (piece.kind === "or") alternatives.push([]);
    else alternatives[alternatives.length - 1].push(piece);
  }
  return alternatives;
}

/** Whether the piece at this index is an alternative by itself. */
export function standsAlone(body: Piece[], index: number): boolean {
  return (body[index - 1]?.kind ?? "or") === "or" && (body[index + 1]?.kind ?? "or") === "or";
}

export interface Use extends Named {
  rule: DraftRule;
  alone: boolean;
}

/** Where each terminal without quotes is used. */
export function bareUses(rules: DraftRule[]): Map<string, Use[]> {
  const uses = new Map<string, Use[]>();
  for (const rule of rules) {
    rule.body.forEach(({ bare, text, from, to }, index) => {
      if (!bare) return;
      if (!uses.has(text)) uses.set(text, []);
      uses.get(text)!.push({ text, from, to, rule, alone: standsAlone(rule.body, index) });
    });
  }
  return uses;
}
