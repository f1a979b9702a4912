import { ACCEPT_ITEM, type Lookahead } from "../../determinism/items.ts";
import { ruleCode } from "../message.ts";
import { whyNotReduced } from "../table_hints.ts";
import { memberCode } from "../typed/sets.ts";
import type { Automaton, ItemSet } from "./automaton.ts";

/** An entry without a shift's target, which only the matching of states can judge. */
export type Entry = "shift" | "accept" | number;

/** Why a cell is wrong, in a clause. */
export function entryHint(
  typed: Set<Entry>,
  wanted: Set<Entry>,
  items: ItemSet,
  column: Lookahead,
  target: number | undefined,
  automaton: Automaton,
): string {
  const { table, symbols } = automaton;
  const symbol = memberCode(column, symbols);
  const extra = [...typed].find((entry) => !wanted.has(entry));
  const missing = [...wanted].find((entry) => !typed.has(entry));
  if (extra === "shift") {
    return column === null
      ? "the end of input is never shifted"
      : `no item of the state has its dot before ${symbol}`;
  }
  if (extra === "accept") {
    return `the parser accepts only with ${automaton.code(ACCEPT_ITEM)}, at the end of input`;
  }
  if (extra !== undefined) {
    const rule = ruleCode(table.grammar.rules[extra]);
    return items.has(table.items.rule.lastIndexOf(extra))
      ? `it does not reduce by ${rule} here, because ${
        whyNotReduced(table, extra, column, symbols)
      }`
      : `rule ${extra + 1} is ${rule}, and the state has no item with the dot at its end`;
  }
  if (missing === "shift") return `look at the items that have their dot before ${symbol}`;
  if (missing === undefined) {
    return `moving the dot over ${symbol} does not give the items of your state ${target}`;
  }
  return whereReduced(missing, automaton);
}

/** What kind of entry a row lacks and how to find it, with no word of its column. */
export function rowHint(missing: Entry, isGoto: boolean, automaton: Automaton): string {
  if (missing !== "shift") {
    const lacking = missing === "accept" ? "an action" : "a reduction";
    return `${lacking}: ${whereReduced(missing, automaton)}`;
  }
  return `${isGoto ? "a goto: each nonterminal" : "a shift: each terminal"} that stands after a ` +
    "dot leads to the state whose kernel has the dot moved over it";
}

function whereReduced(entry: "accept" | number, automaton: Automaton): string {
  if (entry === "accept") {
    return `think what ${automaton.code(ACCEPT_ITEM)} means when no input is left`;
  }
  const where = {
    lr0: "in every column",
    slr1: "under FOLLOW of its left side",
  }[automaton.table.method as string];
  return `an item with the dot at its end has an entry ${where ?? "under each of its lookaheads"}`;
}
