import type { Lookahead } from "../items.ts";
import type { Action } from "../tables/cells.ts";
import type { Method } from "../tables/rows.ts";

/** An LL parser matches the terminal on top of its stack without asking the table. */
export type Move = Action | { kind: "match" };

/** A symbol that was put on the stack, and so a node of the growing tree. Others name it by index. */
export interface TraceNode {
  symbol: string;
  /** The node under it on the stack. The stacks of all steps share their lower parts in this way. */
  below: number | null;
  /** In an LR parser, the state that was pushed with it. State 0 lies under all. */
  state?: number;
  /** Present once the nonterminal has been expanded or reduced to, which the step `grownAt` did. */
  children?: number[];
  grownAt?: number;
}

/** The parser before a move, and the move. */
export interface TraceStep {
  /** The node on top of the stack. */
  top: number | null;
  /** How many tokens have been read. */
  position: number;
  /** With the next token, the cell in use. Null where an LL parser has no nonterminal on top. */
  row: number | null;
  /** What the parser could do. Several are a conflict. */
  options: Move[];
  /** Null in the last step, unless that accepts. */
  move: Move | null;
}

/** Why the last step is the last. */
export type TraceEnd =
  | { kind: "accepted" }
  | {
    kind: "rejected";
    /** "mismatch": an LL parser has another terminal on top of its stack, or nothing at all. */
    because: "empty-cell" | "nonassoc" | "mismatch";
    found: Lookahead;
    /** The lookaheads on which the parser could have moved. */
    expected: Lookahead[];
  }
  /** The step has several options, and no choice was given for it. */
  | { kind: "conflict" }
  | {
    /** The moves from the step `since` on would repeat for ever, and read no token. */
    kind: "loop";
    /** In a cycle the stack comes back as it was. Otherwise it grows. */
    because: "cycle" | "left-recursion";
    since: number;
  }
  | { kind: "too-long" };

export interface Trace {
  method: Method;
  tokens: string[];
  nodes: TraceNode[];
  steps: TraceStep[];
  /** For each conflict that was passed, the index of the option taken. */
  choices: number[];
  end: TraceEnd;
}

/** The stack before a step's move, from the bottom up; of a deeper one, the top `most` entries. */
export function stackAt({ nodes, steps }: Trace, step: number, most = Infinity): TraceNode[] {
  const stack: TraceNode[] = [];
  for (let at = steps[step].top; at !== null && stack.length < most; at = nodes[at].below) {
    stack.push(nodes[at]);
  }
  return stack.reverse();
}
