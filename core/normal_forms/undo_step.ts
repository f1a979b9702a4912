import type { Budget } from "../base/budget.ts";
import type { WeightedRule } from "../grammar/weights.ts";
import { vanishingRules } from "./nullable_symbols.ts";
import type { Origin, Step } from "./step.ts";
import { unitRulesTowards } from "./unit_paths.ts";

/** A parse tree that names its rules. It has one child for each symbol of the right side. */
export interface RuleTree {
  rule: WeightedRule;
  children: Branch[];
}

/** A subtree or a terminal. */
export type Branch = RuleTree | string;

/** Picks one of the ways in which a step can be undone. Taking the first always comes to an end. */
export type Choose = <T>(ways: T[]) => T;

const BYTES_PER_NODE = 256;

/** Turns trees of a step's grammar into trees of the grammar before it, with the same tokens. */
export class StepUndoer {
  readonly #vanishing: Map<string, WeightedRule[]>;
  readonly #towards = new Map<string, Map<string, WeightedRule[]>>();
  #nodes = 0;

  constructor(
    private readonly step: Step,
    private readonly choose: Choose,
    private readonly budget: Budget,
  ) {
    this.#vanishing = step.kind === "epsilon" ? vanishingRules(step.before) : new Map();
  }

  undo(tree: RuleTree): RuleTree {
    const nodes = [tree];
    for (const { children } of nodes) {
      for (const child of children) if (typeof child !== "string") nodes.push(child);
    }
    const undone = new Map<RuleTree, Branch[]>();
    for (const node of nodes.reverse()) {
      const parts = node.children.flatMap((child) =>
        typeof child === "string" ? child : undone.get(child)!
      );
      this.budget.spend(parts.length);
      undone.set(node, this.#undoRule(node.rule, parts));
    }
    return undone.get(tree)![0] as RuleTree;
  }

  /** What takes the place of a node whose children have been undone. A helper leaves several. */
  #undoRule(rule: WeightedRule, parts: Branch[]): Branch[] {
    const origin = this.choose(this.step.origins.get(rule)!);
    switch (origin.kind) {
      case "fresh-start":
      case "helper":
        return parts;
      case "kept":
      case "abbreviated":
      case "remainder":
        return [this.#node(origin.source, parts)];
      case "empty-string":
        return [this.#emptyTree(this.step.before.start)];
      case "omitted":
        for (const at of origin.omitted) {
          parts.splice(at, 0, this.#emptyTree(origin.source.rhs[at]));
        }
        return [this.#node(origin.source, parts)];
      case "inherited":
        return [this.#underUnitRules(rule.lhs, this.#node(origin.source, parts))];
      case "corner":
        return [this.#climb(origin.source, parts)];
      case "substituted":
        return [this.#unsubstitute(origin.source, origin.by, parts)];
    }
  }

  #node(rule: WeightedRule, children: Branch[]): RuleTree {
    this.budget.spend();
    this.budget.hold(BYTES_PER_NODE * ++this.#nodes);
    return { rule, children };
  }

  #emptyTree(symbol: string): RuleTree {
    const nodeFor = (name: string) => this.#node(this.choose(this.#vanishing.get(name)!), []);
    const nodes = [nodeFor(symbol)];
    for (const node of nodes) {
      for (const name of node.rule.rhs) {
        const child = nodeFor(name);
        node.children.push(child);
        nodes.push(child);
      }
    }
    return nodes[0];
  }

  #underUnitRules(from: string, tree: RuleTree): RuleTree {
    const target = tree.rule.lhs;
    if (this.step.kind === "unit" && !this.#towards.has(target)) {
      this.#towards.set(target, unitRulesTowards(this.step.graph, target, this.budget));
    }
    const leaving = this.#towards.get(target)!;
    const onwards = (at: string) =>
      this.choose(at === target ? [null, ...leaving.get(at)!] : leaving.get(at)!);
    const path = [];
    for (let rule = onwards(from); rule; rule = onwards(rule.rhs[0])) path.push(rule);
    return path.reduceRight((below, rule) => this.#node(rule, [below]), tree);
  }

  /**
   * A remainder's node lacks its first child, and has the next remainder last if it goes on. The
   * chain of them, which hangs to the right, is turned into one that hangs to the left.
   */
  #climb(corner: WeightedRule, parts: Branch[]): RuleTree {
    let remainder = parts.pop() as RuleTree | undefined;
    let tree = this.#node(corner, parts);
    while (remainder) {
      const { rule, children } = remainder;
      const length = rule.rhs.length - 1;
      tree = this.#node(rule, [tree, ...children.slice(0, length)]);
      remainder = children[length] as RuleTree | undefined;
    }
    return tree;
  }

  /** The rule that was put in may itself have come by substitution, and so on down the left edge. */
  #unsubstitute(source: WeightedRule, by: WeightedRule, parts: Branch[]): RuleTree {
    const edge = [source];
    for (let inner: WeightedRule | null = by; inner;) {
      const origin: Origin = this.choose(this.step.origins.get(inner)!);
      if ("source" in origin) edge.push(origin.source);
      inner = origin.kind === "substituted" ? origin.by : null;
    }
    let used = 1;
    return edge.reduceRight<Branch>(
      (first, rule) => this.#node(rule, [first, ...parts.slice(used, used += rule.rhs.length - 1)]),
      parts[0],
    ) as RuleTree;
  }
}
