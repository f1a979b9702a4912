import type { Table } from "../tables/table.ts";
import type { Loop, Parser } from "./parser.ts";
import type { Move, TraceNode } from "./trace.ts";

export class LrParser implements Parser {
  readonly nodes: TraceNode[] = [];
  readonly stack: number[] = [];
  /** When each state was last on top, and when it was first on top of each node. */
  #lastOnTop = new Map<number, { node: number; height: number; step: number }>();
  #firstAbove = new Map<string, number>();

  constructor(private readonly table: Table) {}

  row(): number {
    return this.stack.length === 0 ? 0 : this.nodes[this.stack.at(-1)!].state!;
  }

  perform(move: Move, token: string, step: number): void {
    if (move.kind === "shift") this.#push({ symbol: token, state: move.state });
    if (move.kind !== "reduce") return;
    const { grammar, items, rows } = this.table;
    const { lhs, rhs } = grammar.rules[move.rule];
    const children = this.stack.splice(this.stack.length - rhs.length);
    const state = rows[this.row()].moves.get(items.numbers.get(lhs)!)!;
    this.#push({ symbol: lhs, state, children, grownAt: step });
  }

  #push(node: Omit<TraceNode, "below">): void {
    this.stack.push(this.nodes.push({ ...node, below: this.stack.at(-1) ?? null }) - 1);
  }

  watch(step: number): Loop | null {
    const [state, height, node] = [this.row(), this.stack.length, this.stack.at(-1)];
    if (node === undefined) return null;
    const whole = `${this.nodes[node].below} ${state}`;
    if (this.#firstAbove.has(whole)) {
      return { because: "cycle", since: this.#firstAbove.get(whole)! };
    }
    // The moves since then never looked under that entry, so they will do the same above this one.
    const last = this.#lastOnTop.get(state);
    if (last && this.stack[last.height - 1] === last.node) {
      return { because: "left-recursion", since: last.step };
    }
    this.#firstAbove.set(whole, step);
    this.#lastOnTop.set(state, { node, height, step });
    return null;
  }

  forget(): void {
    this.#lastOnTop.clear();
    this.#firstAbove.clear();
  }
}
