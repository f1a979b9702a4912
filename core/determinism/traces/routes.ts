// The shortest ways through a table that mind some lookaheads, after Pottier, "Reachability and
// Error Diagnosis in LR(1) Parsers" (2016). There every terminal is told apart. Here all that are
// not watched form one class, on which each move is taken to be allowed.
import type { Budget } from "../../base/budget.ts";
import { leastCosts, type Recipe } from "../../grammar/least_costs.ts";
import { COMPLETE, isTerminal, START_ITEM } from "../items.ts";
import { remembered } from "../../base/remembered.ts";
import { LONGEST_EXAMPLE } from "../shortest_inputs.ts";
import { type Place, terminalAt } from "../tables/cells.ts";
import { type Table, typedRule } from "../tables/table.ts";
import { holds } from "../terminal_sets.ts";
import { type Plan, READ } from "./plans.ts";
import { MOST_STEPS } from "./run.ts";

export type Route = { tokens: string[]; plan: Plan } | "never" | "too-long";
type Routes = (place: Place, budget: Budget) => Route;

/** Its parts come first, and then its own move, if it has one. */
interface Leg extends Recipe {
  move?: number;
  token?: string;
}

const BYTES_PER_LEG = 250;

/** The conflicts under one lookahead ask for the same routes in turn. */
const lastFound = remembered((_: Table): { key?: string; routes?: Routes } => ({}));

export function watchedRoutes(table: Table, watched: number[], budget: Budget): Routes {
  const last = lastFound(table);
  if (last.key !== watched.join()) last.routes = findRoutes(table, watched.slice(), budget);
  last.key = watched.join();
  return last.routes!;
}

function findRoutes(table: Table, watched: number[], budget: Budget): Routes {
  const { legs, nodeCount, inRow } = legsOf(table, watched, budget);
  const { costs, cheapest } = leastCosts(nodeCount, legs, budget);
  return (place, budget) => {
    const goal = inRow(place.row, watched.indexOf(terminalAt(table, place)) + 1);
    if (!cheapest[goal]) return "never";
    if (costs[goal] > LONGEST_EXAMPLE) return "too-long";
    const [tokens, plan, pending]: [string[], Plan, number[]] = [[], [], [goal]];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      budget.spend();
      const { parts, move, token } = cheapest[node]!;
      if (move !== undefined && plan.push(move) > MOST_STEPS) return "too-long";
      if (token !== undefined) tokens.push(token);
      pending.push(...parts);
    }
    return { tokens: tokens.reverse(), plan: plan.reverse() };
  };
}

/**
 * A call is a nonterminal begun in a state; an LL parser has the one state 0. A stretch of a rule
 * has a node for each class of lookahead at its beginning, and each at its end.
 */
function legsOf(table: Table, watched: number[], budget: Budget) {
  const { items, rows } = table;
  const topDown = table.method === "ll1";
  const classes = [0, ...watched.map((_, at) => at + 1)];
  const pairs = classes.flatMap((from) => classes.map((to) => [from, to]));
  const inRow = (row: number, ahead: number) => row * classes.length + ahead;
  let nodeCount = inRow(rows.length, 0);
  const stretch = () => {
    const base = (nodeCount += pairs.length) - pairs.length;
    return (from: number, to: number) => base + from * classes.length + to;
  };

  const legs: Leg[] = [];
  const add = (node: number, parts: number[], own?: Pick<Leg, "move" | "token">) => {
    budget.spend(4);
    budget.hold(
      BYTES_PER_LEG * legs.push({ node, parts, cost: own?.move === READ ? 1 : 0, ...own }),
    );
  };
  const allowed = (row: number, item: number) => {
    budget.spend(rows[row].claims.length);
    const on = rows[row].claims.find((claim) => claim.item === item)?.on ?? 0n;
    return classes.filter((ahead) => ahead === 0 || holds(items, on, watched[ahead - 1]));
  };
  const makeCall = (state: number, rules: number[]) => {
    const entry = stretch();
    return { state, rules, begun: (ahead: number) => entry(0, ahead), done: stretch() };
  };
  const calls = new Map([[-1, makeCall(0, [START_ITEM])]]);
  for (const ahead of classes) add(calls.get(-1)!.begun(ahead), []);

  for (const { state: origin, rules, begun, done } of calls.values()) {
    for (const beginning of rules) {
      const expands = topDown && beginning !== START_ITEM;
      const byRule = { move: typedRule(table, beginning) };
      let soFar = stretch();
      for (const ahead of expands ? allowed(items.lhs[beginning], beginning) : classes) {
        add(soFar(ahead, ahead), [], expands ? byRule : undefined);
      }
      for (let item = beginning, state: number | undefined = origin; state !== undefined; item++) {
        const [symbol, before] = [items.next[item], soFar];
        const arriveAt = (node: (ahead: number) => number) => {
          for (const [from, to] of pairs) add(node(to), [begun(from), before(from, to)]);
        };
        const row = topDown ? symbol : state;
        if (!topDown || (symbol !== COMPLETE && !isTerminal(items, symbol))) {
          arriveAt((ahead) => inRow(row, ahead));
        }
        if (symbol === items.endOfInput) break;
        if (symbol === COMPLETE) {
          for (const to of topDown ? classes : allowed(state, item)) {
            for (const from of classes) {
              add(done(from, to), [before(from, to)], topDown ? undefined : byRule);
            }
          }
          break;
        }

        soFar = stretch();
        if (isTerminal(items, symbol)) {
          const read = { move: READ, token: items.names[symbol] };
          const own = watched.indexOf(symbol) + 1;
          for (const [from, to] of pairs) add(soFar(from, to), [before(from, own)], read);
        } else {
          const key = state * items.nonterminalCount + symbol;
          if (!calls.has(key)) calls.set(key, makeCall(state, items.beginnings[symbol]));
          const inner = calls.get(key)!;
          arriveAt(inner.begun);
          for (const [from, to] of pairs) {
            for (const between of classes) {
              add(soFar(from, to), [before(from, between), inner.done(between, to)]);
            }
          }
        }
        if (!topDown) state = rows[state].moves.get(symbol);
      }
    }
  }
  return { legs, nodeCount, inRow };
}
