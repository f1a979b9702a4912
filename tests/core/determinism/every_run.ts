// All that a table lets its parser do on short inputs, found by trying each entry of each cell.
import { outlineOf, rowOf } from "../../../core/determinism/tables/outline.ts";
import type { Table } from "../../../core/determinism/tables/table.ts";
import { ample } from "../../support/grammars.ts";

/** Runs with a higher stack are dropped, so what is found is so, and a little may be missed. */
const HIGHEST_STACK = 7;

export const placeKey = ({ row, lookahead }) => `${row} ${lookahead}`;

export function everyRun(table: Table) {
  const { nonterminals } = outlineOf(table);
  const rows = table.rows.map((_, row) => rowOf(table, row, ample()));
  const topDown = table.method === "ll1";

  const optionsOf = (stack, lookahead) => {
    const top = stack.at(-1) ?? null;
    const row = topDown ? nonterminals.indexOf(top) : top;
    if (row < 0) return { actions: top === lookahead ? [{ kind: top ? "match" : "accept" }] : [] };
    return rows[row].cells.find((cell) => cell.lookahead === lookahead) ?? { actions: [] };
  };
  const after = (stack, position, { kind, state, rule }) => {
    if (kind === "match") return [stack.slice(0, -1), position + 1];
    if (kind === "shift") return [[...stack, state], position + 1];
    const { lhs, rhs } = table.grammar.rules[rule];
    if (kind === "expand") return [[...stack.slice(0, -1), ...rhs.toReversed()], position];
    const left = stack.slice(0, stack.length - rhs.length);
    return [
      [...left, rows[left.at(-1)].gotos.find((it) => it.nonterminal === lhs).state],
      position,
    ];
  };

  /** The conflicts met, each with the tokens read by then; and those where accepting runs part. */
  return (tokens: string[]) => {
    const nodes = new Map();
    const nodeOf = (stack, position) => {
      const key = `${stack} ${position}`;
      if (!nodes.has(key)) nodes.set(key, { stack, position, before: [], winners: 0 });
      return nodes.get(key);
    };
    const start = nodeOf([topDown ? table.grammar.start : 0], 0);
    const wins = [];
    for (const node of nodes.values()) {
      node.cell = optionsOf(node.stack, tokens[node.position] ?? null);
      for (const action of node.stack.length > HIGHEST_STACK ? [] : node.cell.actions) {
        if (action.kind === "accept") wins.push(node);
        else nodeOf(...after(node.stack, node.position, action)).before.push(node);
      }
    }
    for (const node of wins) if (++node.winners === 1) wins.push(...node.before);
    const atConflicts = [...nodes.values()].filter(({ cell }) => cell.actions.length > 1);
    return {
      accepts: start.winners > 0,
      met: atConflicts.map(({ cell, position }) => ({ key: placeKey(cell), position })),
      parted: atConflicts.filter(({ winners }) => winners > 1).map(({ cell }) => placeKey(cell)),
    };
  };
}
