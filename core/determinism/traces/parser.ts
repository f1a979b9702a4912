import type { Move, TraceEnd, TraceNode } from "./trace.ts";

export type Loop = Omit<TraceEnd & { kind: "loop" }, "kind">;

/** The stack of an LL or an LR parser. What may be done to it is for the table to say. */
export interface Parser {
  readonly nodes: TraceNode[];
  /** Indices into `nodes`, from the bottom up. */
  readonly stack: number[];
  /** The row that decides the next move, if any does. */
  row(): number | null;
  perform(move: Move, token: string, step: number): void;
  /** Notes the stack before a step, and tells if the steps since `forget` must now repeat. */
  watch(step: number): Loop | null;
  /** For when a token was read or a caller chose: the steps before that need not come again. */
  forget(): void;
}
