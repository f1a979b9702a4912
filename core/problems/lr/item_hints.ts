import { code } from "../message.ts";
import { memberCode } from "../typed/sets.ts";
import type { Automaton, ItemSet } from "./automaton.ts";
import type { Matching } from "./matching.ts";
import type { TypedRow } from "./typed_rows.ts";

export function strayHint(
  row: TypedRow,
  items: ItemSet,
  matching: Matching,
  automaton: Automaton,
): string {
  const hasSameCore = (other: TypedRow) =>
    other !== row && other.items?.size === items.size &&
    [...items.keys()].every((it) => other.items!.has(it));
  const twin = automaton.table.method === "lalr1" && matching.rows.find(hasSameCore);
  if (twin) {
    return `States ${row.number} and ${twin.number} differ only in lookaheads, so LALR(1) merges them.`;
  }
  return `The automaton has no state like your state ${row.number}. Each but the first comes from ` +
    "another by moving the dot over one symbol, in every item that allows it.";
}

export function itemHint(
  row: TypedRow,
  typed: ItemSet,
  right: ItemSet,
  matching: Matching,
  automaton: Automaton,
): string {
  const { states, table, symbols } = automaton;
  const name = `state ${row.number}`;
  const state = matching.stateOf.get(row.number)!;
  const sources = [...matching.rowOf].filter(([from]) =>
    [...states[from].moves.values()].includes(state)
  );
  const [kernelItem] = right.keys();
  const symbol = state === 0 ? "" : code(automaton.next(kernelItem - 1)!);
  const source = sources.length > 0 ? `state ${sources[0][1].number}` : "the state before it";
  const origin = state === 0
    ? `The start state is the closure of ${automaton.code(0)}.`
    : `Its kernel is every item of ${source} that has the dot before ${symbol}, with the dot moved on.`;
  const callerOf = (item: number) =>
    [...right.keys()].find((it) => table.items.next[it] === table.items.lhs[item])!;

  const extra = [...typed.keys()].filter((item) => !right.has(item));
  const missing = [...right.keys()].filter((item) => !typed.has(item));
  const inKernel = (item: number) => automaton.isKernel(item);
  if (extra.some(inKernel)) {
    return `${automaton.code(extra.find(inKernel)!)} does not belong in ${name}. ${origin}`;
  }
  if (missing.some(inKernel)) return `An item is missing from ${name}. ${origin}`;
  if (extra.length > 0) {
    const lhs = code(table.items.names[table.items.lhs[extra[0]]]);
    return `${
      automaton.code(extra[0])
    } does not belong in ${name}: nothing there calls for the rules of ${lhs}.`;
  }
  if (missing.length > 0) {
    return `The closure of ${name} is not complete: in ${
      automaton.code(callerOf(missing[0]))
    }, the dot stands before a nonterminal.`;
  }

  const [item, on] = [...right].find(([item, on]) => typed.get(item) !== on)!;
  const [surplus] = automaton.namesOf(typed.get(item)! & ~on);
  const fault = surplus === undefined
    ? `In ${name}, ${automaton.code(item)} lacks a lookahead.`
    : `In ${name}, ${memberCode(surplus, symbols)} is not a lookahead of ${automaton.code(item)}.`;
  const merged = table.method === "lalr1" ? ", from every state that leads here" : "";
  const rule = state === 0 && inKernel(item)
    ? "Only the end of input follows the added rule."
    : inKernel(item)
    ? `An item keeps its lookaheads when its dot moves${merged}.`
    : `Its lookaheads are whatever can come after ${
      code(automaton.next(callerOf(item))!)
    } in each item that has the dot before it, ` +
      "with that item's own lookaheads where the rest can vanish.";
  return `${fault} ${rule}`;
}
