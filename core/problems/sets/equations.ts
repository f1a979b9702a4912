import type { Budget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { EPSILON, type Member } from "../typed/sets.ts";

/** By field, such as "first E". */
export type Sets = Map<string, Set<Member>>;

export function partsOfField(field: string): { set: "first" | "follow"; nonterminal: string } {
  const set = field.startsWith("first") ? "first" : "follow";
  return { set, nonterminal: field.slice(set.length + 1) };
}

/**
 * The textbook's equations for FIRST and FOLLOW, with every rule taking part. Unlike the engine's
 * own, they can be worked from sets that a student has got wrong.
 */
export class Equations {
  readonly fields: string[];

  constructor(private readonly grammar: Grammar) {
    this.fields = ["first", "follow"].flatMap((set) =>
      grammar.nonterminals.map((it) => `${set} ${it}`)
    );
  }

  /** The least solution in which the `fixed` sets stay as they are. */
  solve(fixed: Sets, budget: Budget): Sets {
    const sets: Sets = new Map(this.fields.map((field) => [field, fixed.get(field) ?? new Set()]));
    const free = this.fields.filter((field) => !fixed.has(field));
    for (let grew = true; grew;) {
      grew = false;
      for (const field of free) {
        const { members } = this.evaluate(field, sets, budget);
        grew ||= members.size > sets.get(field)!.size;
        sets.set(field, members);
      }
    }
    return sets;
  }

  /** One set, given all the others, and which of those it is made from. */
  evaluate(
    field: string,
    sets: Sets,
    budget: Budget,
  ): { members: Set<Member>; sources: Set<string> } {
    const { set, nonterminal } = partsOfField(field);
    const [members, sources] = [new Set<Member>(), new Set<string>()];
    const take = (source: string) => {
      if (source === field) return;
      sources.add(source);
      budget.spend(1 + sets.get(source)!.size);
      for (const member of sets.get(source)!) if (member !== EPSILON) members.add(member);
    };
    /** Adds what the symbols can begin with, and tells whether they can all vanish. */
    const addFirst = (symbols: string[]) =>
      symbols.every((symbol) => {
        if (!sets.has(`first ${symbol}`)) return !members.add(symbol);
        take(`first ${symbol}`);
        return sets.get(`first ${symbol}`)!.has(EPSILON);
      });

    let vanishes = false;
    budget.spend(this.grammar.rules.length);
    for (const { lhs, rhs } of this.grammar.rules) {
      if (set === "first") {
        // A nonterminal cannot vanish on its own word.
        if (lhs === nonterminal && addFirst(rhs) && !rhs.includes(lhs)) vanishes = true;
        continue;
      }
      rhs.forEach((symbol, at) => {
        if (symbol === nonterminal && addFirst(rhs.slice(at + 1))) take(`follow ${lhs}`);
      });
    }
    if (vanishes) members.add(EPSILON);
    if (set === "follow" && nonterminal === this.grammar.start) members.add(null);
    return { members, sources };
  }
}
