import { isNonterminal } from "../items.ts";
import type { Table } from "../tables/table.ts";
import type { Loop, Parser } from "./parser.ts";
import type { Move, TraceNode } from "./trace.ts";

export class LlParser implements Parser {
  readonly nodes: TraceNode[];
  readonly stack = [0];
  /** The nonterminals that are expanded and not yet finished, outermost first. */
  #open: { row: number; height: number }[] = [];
  #openedAt = new Map<number, { height: number; step: number }>();

  constructor(private readonly table: Table) {
    this.nodes = [{ symbol: table.grammar.start, below: null }];
  }

  row(): number | null {
    if (this.stack.length === 0) return null;
    const symbol = this.table.items.numbers.get(this.nodes[this.stack.at(-1)!].symbol)!;
    return isNonterminal(this.table.items, symbol) ? symbol : null;
  }

  perform(move: Move, _token: string, step: number): void {
    const { nodes, stack } = this;
    const top = nodes[stack.pop()!];
    if (move.kind !== "expand") return;
    const children = this.table.grammar.rules[move.rule].rhs.toReversed().map((symbol) => {
      const node = nodes.push({ symbol, below: stack.at(-1) ?? null }) - 1;
      stack.push(node);
      return node;
    });
    top.children = children.reverse();
    top.grownAt = step;
  }

  watch(step: number): Loop | null {
    const [row, height] = [this.row(), this.stack.length];
    while ((this.#open.at(-1)?.height ?? 0) > height) this.#openedAt.delete(this.#open.pop()!.row);
    if (row === null) return null;
    const outer = this.#openedAt.get(row);
    if (outer) {
      return { because: outer.height === height ? "cycle" : "left-recursion", since: outer.step };
    }
    this.#open.push({ row, height });
    this.#openedAt.set(row, { height, step });
    return null;
  }

  forget(): void {
    this.#open = [];
    this.#openedAt.clear();
  }
}
