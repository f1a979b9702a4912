import { Graph, layout, type Point } from "@dagrejs/dagre";
import type { Rule } from "../../../core/grammar/grammar.ts";
import { textWidth, typeset } from "../../ui/symbol_name.ts";

/** The drawing's units in one em. */
export const EM = 18;
const NODE_HEIGHT = 32;
const MARGIN = 6;
/** Room above a node for the loop of a rule `A → A`. */
const LOOP_HEIGHT = 20;

interface UnitLayout {
  width: number;
  height: number;
  /** Each by its middle. */
  nodes: (Point & { name: string; width: number; height: number })[];
  edges: { rule: Rule; path: string }[];
}

/** The unit rules that can be followed from a nonterminal, nearest first. */
export function rulesFrom(name: string, rulesOf: Map<string, Rule[]>): Rule[] {
  const reached = new Set([name]);
  const found = [];
  for (const symbol of reached) {
    for (const rule of rulesOf.get(symbol) ?? []) {
      found.push(rule);
      reached.add(rule.rhs[0]);
    }
  }
  return found;
}

/** Lays unit rules out as a graph that runs from left to right. */
export function layoutUnitRules(rules: Rule[]): UnitLayout {
  // The library keeps its nodes in plain objects, so it gets numbers and never a user's names.
  const names = [...new Set(rules.flatMap(({ lhs, rhs }) => [lhs, rhs[0]]))];
  const id = (name: string) => String(names.indexOf(name));
  const isLoop = ({ lhs, rhs }: Rule) => lhs === rhs[0];
  const room = rules.some(isLoop) ? LOOP_HEIGHT : 0;
  const graph = new Graph();
  const spacing = { ranksep: 40, nodesep: 12 + room, edgesep: 16 };
  graph.setGraph({ rankdir: "LR", ...spacing, marginx: MARGIN, marginy: MARGIN + room });
  for (const name of names) {
    const { base, subscript } = typeset(name);
    const width = Math.max(NODE_HEIGHT, EM * (textWidth(base + subscript) + 1));
    graph.setNode(id(name), { width, height: NODE_HEIGHT });
  }
  for (const rule of rules) if (!isLoop(rule)) graph.setEdge(id(rule.lhs), id(rule.rhs[0]), {});
  layout(graph);

  const { width, height } = graph.graph();
  return {
    width,
    height,
    nodes: names.map((name) => ({ name, ...graph.node(id(name)) })),
    edges: rules.map((rule) => ({
      rule,
      path: isLoop(rule)
        ? loopAt(graph.node(id(rule.lhs)))
        : curveThrough(graph.edge(id(rule.lhs), id(rule.rhs[0])).points),
    })),
  };
}

function loopAt({ x, y }: Point): string {
  return `M${x - 7} ${y - NODE_HEIGHT / 2}c-12 ${-LOOP_HEIGHT - 6} 26 ${-LOOP_HEIGHT - 6} 14 0`;
}

/** Starts and ends at the outer points, and bends round the others. */
function curveThrough([first, ...rest]: Point[]): string {
  const bends = rest.slice(0, -1).map(({ x, y }, i) => {
    const next = rest[i + 1];
    const end = i === rest.length - 2 ? next : { x: (x + next.x) / 2, y: (y + next.y) / 2 };
    return `Q${x} ${y} ${end.x} ${end.y}`;
  });
  return `M${first.x} ${first.y}${bends.join("")}`;
}
