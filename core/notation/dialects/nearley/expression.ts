import type { Named } from "../../draft.ts";
import type { Span } from "../../reading.ts";
import type { Runs } from "./code_points.ts";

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
  | (Span & { kind: "repeat"; items: Expression[]; operator: string });

export interface Production {
  lhs: Named;
  arrow: Named;
  expression: Expression;
  /** Set on a rule that stands for a string or a set, and that nobody typed. */
  isHelper?: boolean;
}

export function leavesOf(expression: Expression): Leaf[] {
  return "items" in expression ? expression.items.flatMap(leavesOf) : [expression];
}

export function mapLeaves(expression: Expression, change: (leaf: Leaf) => Expression): Expression {
  if (!("items" in expression)) return change(expression);
  return { ...expression, items: expression.items.map((item) => mapLeaves(item, change)) };
}

export function withLeaves(
  productions: Production[],
  change: (leaf: Leaf) => Expression,
): Production[] {
  return productions.map((rule) => ({ ...rule, expression: mapLeaves(rule.expression, change) }));
}
