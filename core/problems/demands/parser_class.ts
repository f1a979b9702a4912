import type { Budget } from "../../base/budget.ts";
import { itemsOf } from "../../determinism/items.ts";
import { isLr1 } from "../../determinism/lr1.ts";
import { type Action, type Cell, conflictsOf } from "../../determinism/tables/cells.ts";
import { explainTableCell } from "../../determinism/tables/explain.ts";
import { type Table, tabledPart, tableOf } from "../../determinism/tables/table.ts";
import { pathsOf } from "../../determinism/traces/reach.ts";
import { code, ruleCode, symbolsCode } from "../message.ts";
import type { Method } from "../problem.ts";
import type { Demand } from "./demand.ts";
import { leftRecursion, type Offence, offenceDemand } from "./rule_forms.ts";

/** As in the panels, a rule that no tree can use takes no part. */
export function parserClassDemand(method: Method): Demand {
  return offenceDemand(method, (grammar, budget) => {
    const useful = tabledPart(grammar);
    // This is far cheaper to know than the canonical automaton is to build.
    if (method === "lr1" && isLr1(itemsOf(useful), budget)) return;
    const table = tableOf(grammar, method, budget);
    const [cell] = conflictsOf(table, budget);
    if (!cell) return;
    if (method !== "ll1") return lrConflict(table, cell, budget);
    return leftRecursion(useful, budget) ?? llConflict(table, cell, budget);
  });
}

function llConflict(table: Table, cell: Cell, budget: Budget): Offence {
  const rivals = explainTableCell(table, cell, budget).rules
    .filter(({ grounds }) => grounds.length > 0).slice(0, 2)
    .map(({ rule, grounds }) => ({ rule: table.grammar.rules[rule], by: grounds[0].kind }));
  const [first, second] = rivals.sort((a, b) => a.by.localeCompare(b.by));
  const [one, other] = rivals.map(({ rule }) => ruleCode(rule));
  const because = first.by === "follow"
    ? `${one} and ${other} can both vanish`
    : second.by === "first"
    ? `${one} and ${other} can both begin with ${code(cell.lookahead!)}`
    : `${one} can begin with ${code(cell.lookahead!)}, which can also follow ` +
      `${code(second.rule.lhs)} when ${other} lets it vanish`;
  return { rule: second.rule, because };
}

function lrConflict(table: Table, { row, lookahead, actions }: Cell, budget: Budget): Offence {
  const { grammar, items } = table;
  const stack = pathsOf(table, budget).stackAt(row).map((symbol) => items.names[symbol]);
  const after = stack.length === 0 ? "at the beginning" : `after ${symbolsCode(stack)}`;
  const next = lookahead === null ? "at the end of the input" : `with ${code(lookahead)} next`;
  const say = (action: Action) =>
    "rule" in action ? `reduce by ${ruleCode(grammar.rules[action.rule])}` : action.kind;
  const [reduction] = actions.flatMap((action) => "rule" in action ? action.rule : []);
  return {
    rule: grammar.rules[reduction],
    because: `${after}, ${next}, the parser could ${say(actions[0])} or ${say(actions[1])}`,
  };
}
