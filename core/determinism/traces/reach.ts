import type { Budget } from "../../base/budget.ts";
import { remembered } from "../../base/remembered.ts";
import { LONGEST_EXAMPLE, shortestPaths, shortestYieldsOf } from "../shortest_inputs.ts";
import { columnOf, type Place, terminalAt } from "../tables/cells.ts";
import type { Table } from "../tables/table.ts";
import { followPlan, planFor } from "./plans.ts";
import { type Route, watchedRoutes } from "./routes.ts";
import { MOST_STEPS } from "./run.ts";
import { stackAt } from "./trace.ts";

export type Reach =
  | {
    /** On `tokens` and then the cell's lookahead, the parser uses the cell. No fewer tokens do. */
    kind: "input";
    tokens: string[];
    /** The symbols on the stack by then, from the bottom up. */
    stack: string[];
    /** What a trace must choose at other conflicts on the way. */
    choices: number[];
  }
  /** With this lookahead the parser always stops, or goes elsewhere, before it comes to the row. */
  | { kind: "never" }
  | { kind: "too-long" };

/** The paths of an LR automaton, whatever the lookaheads. */
export const pathsOf = remembered((table: Table, budget: Budget) =>
  shortestPaths(table.rows, shortestYieldsOf(table.items, budget), budget)
);

/**
 * A shortest input that reaches a cell. The first route tried minds no lookahead, and mostly works.
 * Where the table stops it, the lookahead of that step is watched from then on.
 */
export function reachCell(table: Table, place: Place, budget: Budget): Reach {
  const watched = table.method === "ll1" ? [terminalAt(table, place)] : [];
  for (;;) {
    const route = watched.length === 0
      ? plainRoute(table, place, budget)
      : watchedRoutes(table, watched, budget)(place, budget);
    if (route === "never" || route === "too-long") return { kind: route };
    const { tokens, plan } = route;
    if (plan.length > MOST_STEPS) return { kind: "too-long" };

    const input = place.lookahead === null ? tokens : [...tokens, place.lookahead];
    const { trace, followed } = followPlan(table, input, plan, budget);
    const arrival = trace.steps
      .findIndex(({ row, position }) => row === place.row && position === tokens.length);
    if (arrival >= 0) {
      const stack = stackAt(trace, arrival).map(({ symbol }) => symbol);
      const passed = trace.steps.slice(0, arrival).filter(({ options }) => options.length > 1);
      return { kind: "input", tokens, stack, choices: trace.choices.slice(0, passed.length) };
    }
    const obstacle = columnOf(table, input[trace.steps[followed].position] ?? null)!;
    if (watched.includes(obstacle)) throw new Error(`The route to row ${place.row} is barred`);
    watched.push(obstacle);
  }
}

function plainRoute(table: Table, place: Place, budget: Budget): Route {
  terminalAt(table, place);
  const { costs, stackAt } = pathsOf(table, budget);
  if (costs[place.row] === Infinity) return "never";
  if (costs[place.row] > LONGEST_EXAMPLE) return "too-long";
  const { tokensOf, treeOf } = shortestYieldsOf(table.items, budget);
  const stack = stackAt(place.row);
  return {
    tokens: stack.flatMap((symbol) => tokensOf(symbol, budget)),
    plan: planFor(table, stack.map((symbol) => treeOf(symbol, budget)), budget),
  };
}
