import type { Named } from "../../draft.ts";
import type { Span } from "../../reading.ts";
import type { Runs } from "./code_points.ts";

/** A quoted string, or one character given by its number. */
export interface Text extends Named {
  kind: "text";
  anyCase?: boolean;
}

/** Any one of some characters. Its text is as typed. */
export interface CharacterSet extends Named {
  kind: "set";
  runs: Runs;
}

/** A token is a terminal that is only named or described, and is made of no characters. */
export type Leaf = Text | CharacterSet | (Named & { kind: "name" }) | (Named & { kind: "token" });

export type Expression =
  | Leaf
  | (Span & { kind: "sequence"; items: Expression[] })
  | (Span & { kind: "choice"; items: Expression[] })
  /** Of its one item. */
  | (Span & { kind: "repeat"; items: Expression[]; least: number; most: number })
  /** The first item, less all the others. */
  | (Span & { kind: "except"; items: Expression[]; minus: Named });

export interface Production {
  lhs: Named;
  arrow: Named;
  expression: Expression;
  /** Set on a rule that stands for a string or a set, and that nobody typed. */
  isHelper?: boolean;
}

/** What ABNF and the two EBNFs are scanned into. They differ in spelling more than in structure. */
export type Token =
  & Named
  & (
    | { kind: "name" | "defines" | "or" | "open" | "close" | "postfix" | "minus" | "comma" }
    | { kind: "end" | "dots" | "comment" | "title" | "start" }
    | { kind: "operand"; operand: Expression }
    | { kind: "count"; least: number; most: number }
    | { kind: "foreign"; reason?: string }
  );

type Content = Omit<Text, keyof Span> | { kind: "token"; text: string } | {
  kind: "set";
  runs: Runs;
};

export function operand(typed: Named, content: Content): Token {
  return { ...typed, kind: "operand", operand: { ...typed, ...content } };
}

export function endsOperand(token: Token | undefined): boolean {
  return /^(?:name|operand|close|postfix)$/.test(token?.kind ?? "");
}

export function startsOperand(token: Token | undefined): boolean {
  return /^(?:name|operand|open|count)$/.test(token?.kind ?? "");
}

export function isText(token: Token | undefined): token is Token & { operand: Text } {
  return token?.kind === "operand" && token.operand.kind === "text";
}

const TIMES = new Map([["?", [0, 1]], ["[", [0, 1]], ["*", [0, Infinity]], ["{", [0, Infinity]]]);

/** By one of EBNF's `? * + [ {`. */
export function repeated(item: Expression, mark: string, span: Span): Expression {
  const [least, most] = TIMES.get(mark) ?? [1, Infinity];
  return { kind: "repeat", items: [item], least, most, ...span };
}

export function leavesOf(expression: Expression): Leaf[] {
  return "items" in expression ? expression.items.flatMap(leavesOf) : [expression];
}

export function mapLeaves(expression: Expression, change: (leaf: Leaf) => Expression): Expression {
  if (!("items" in expression)) return change(expression);
  return { ...expression, items: expression.items.map((item) => mapLeaves(item, change)) };
}

/** The expression with all its parts at one place in the text. */
export function placedAt(expression: Expression, span: Span): Expression {
  if (!("items" in expression)) return { ...expression, ...span };
  return { ...expression, ...span, items: expression.items.map((item) => placedAt(item, span)) };
}

export function withLeaves(
  productions: Production[],
  change: (leaf: Leaf) => Expression,
): Production[] {
  return productions.map((rule) => ({ ...rule, expression: mapLeaves(rule.expression, change) }));
}
