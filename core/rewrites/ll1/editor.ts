import type { Budget } from "../../base/budget.ts";
import { type Grammar, type Rule, ruleKey, rulesByLhs } from "../../grammar/grammar.ts";
import type { FreshNames } from "../../normal_forms/fresh_names.ts";
import { distinctRules, replaceRules, rulesFor } from "../editing.ts";
import type { Rewritten } from "../offer.ts";
import type { Ll1Step } from "./offer.ts";

const BYTES_PER_RULE = 300;
const BYTES_PER_SYMBOL = 24;

/** A grammar being changed one step at a time, with the record of those steps. */
export class Editor {
  readonly steps: Ll1Step[] = [];
  /** For each new nonterminal, the one as typed whose rules its own will follow. */
  readonly parents = new Map<string, string>();
  readonly #rules: Map<string, Rule[]>;
  readonly #changed = new Set<string>();
  #bytes = 0;

  constructor(
    readonly grammar: Grammar,
    private readonly names: FreshNames,
    readonly budget: Budget,
  ) {
    this.#rules = rulesByLhs(grammar);
  }

  rulesOf(nonterminal: string): Rule[] {
    return this.#rules.get(nonterminal)!;
  }

  /** `A′` or `A″` for `A`, or else `A1`. */
  primed(name: string): string {
    const stem = name.replace(/'+$/, "");
    const primed = [`${stem}'`, `${stem}''`].find((wish) => this.names.take(wish));
    return primed ? this.#adopt(primed, name) : this.numbered(name);
  }

  numbered(name: string): string {
    return this.#adopt(this.names.numbered(name.replace(/(?<=\D)\d*'*$/, "")), name);
  }

  #adopt(name: string, parent: string): string {
    this.parents.set(name, this.parents.get(parent) ?? parent);
    this.#rules.set(name, []);
    return name;
  }

  /** One right side out of several pieces. All are made here, where they are held to the budget. */
  join(...pieces: string[][]): string[] {
    const rhs = pieces.flat();
    this.budget.spend(4 + rhs.length);
    this.budget.hold(this.#bytes += BYTES_PER_RULE + BYTES_PER_SYMBOL * rhs.length);
    return rhs;
  }

  /** Gives some nonterminals new right sides. A step that changes nothing is not recorded. */
  step(kind: Ll1Step["kind"], subject: string, changes: [lhs: string, sides: string[][]][]): void {
    const before = changes.flatMap(([lhs]) => this.rulesOf(lhs));
    for (const [lhs, sides] of changes) this.#rules.set(lhs, distinctRules(rulesFor(lhs, sides)));
    const after = changes.flatMap(([lhs]) => this.rulesOf(lhs));
    for (const { rhs } of [...before, ...after]) this.budget.spend(16 + 2 * rhs.length);
    const [removed, added] = [onlyIn(before, after), onlyIn(after, before)];
    if (removed.length + added.length === 0) return;
    for (const [lhs] of changes) this.#changed.add(this.parents.get(lhs) ?? lhs);
    this.steps.push({ kind, subject, removed, added });
  }

  /** In each rule of `lhs` for which `placeIn` gives an index, replaces the nonterminal there. */
  substitute(lhs: string, subject: string, placeIn: (rule: Rule) => number | null): void {
    const sides = this.rulesOf(lhs).flatMap((rule) => {
      const at = placeIn(rule);
      if (at === null) return [rule.rhs];
      const [front, back] = [rule.rhs.slice(0, at), rule.rhs.slice(at + 1)];
      return this.rulesOf(subject).map(({ rhs }) => this.join(front, rhs, back));
    });
    this.step("substitute", subject, [[lhs, sides]]);
  }

  result(): Rewritten {
    const families = new Map([...this.#changed].map((name) => [name, this.rulesOf(name).slice()]));
    for (const [name, parent] of this.parents) {
      for (const rule of this.rulesOf(name)) families.get(parent)!.push(rule);
    }
    return replaceRules(this.grammar, families);
  }
}

function onlyIn(rules: Rule[], others: Rule[]): Rule[] {
  const keys = new Set(others.map(ruleKey));
  return rules.filter((rule) => !keys.has(ruleKey(rule)));
}
