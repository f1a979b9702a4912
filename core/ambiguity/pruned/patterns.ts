import { type Budget, OutOfBudget } from "../../base/budget.ts";
import { components } from "../../grammar/components.ts";
import { type NumberedGrammar, numberSymbols } from "../../grammar/numbered.ts";
import type { WeightedGrammar, WeightedRule } from "../../grammar/weights.ts";

/** What is left of a sentential form after its prefix, as one UTF-16 unit for each symbol. */
export type Pattern = string;

/** A way for a pattern to give up one terminal: by a rule, or, with null, by beginning with it. */
export interface Move {
  terminal: string;
  rule: WeightedRule | null;
  /** What takes the place of the pattern's first symbol. */
  rest: Pattern;
}

const MOST_SYMBOLS = 2 ** 16;

/** The patterns of a grammar in which every rule begins with a terminal and none is useless. */
export class Patterns {
  readonly start: Pattern;
  readonly #grammar: NumberedGrammar;
  readonly #moves: Move[][];
  /** Sets of terminals, a bit each: those that a symbol can begin with, and those it can hold. */
  readonly #firsts: bigint[];
  readonly #holds: bigint[];

  constructor(grammar: WeightedGrammar, budget: Budget) {
    const { names, rules, rulesOf, nonterminalCount } = this.#grammar = numberSymbols(grammar);
    if (names.length > MOST_SYMBOLS) throw new OutOfBudget("memory");
    budget.hold(names.length * grammar.terminals.length / 4);
    const encode = (symbols: number[]) => symbols.map((s) => String.fromCharCode(s)).join("");
    this.start = encode([this.#grammar.start]);

    this.#moves = names.map((terminal, symbol) =>
      symbol >= nonterminalCount
        ? [{ terminal, rule: null, rest: "" }]
        : rulesOf[symbol].filter((index) => rules[index].rhs.length > 0).map((index) => {
          const rule = grammar.rules[index];
          budget.spend(rule.rhs.length);
          return { terminal: rule.rhs[0], rule, rest: encode(rules[index].rhs.slice(1)) };
        })
    );
    const bit = (terminal: string) =>
      1n << BigInt(this.#grammar.numbers.get(terminal)! - nonterminalCount);
    this.#firsts = this.#moves.map((moves) => {
      budget.spend(moves.length);
      return moves.reduce((set, { terminal }) => set | bit(terminal), 0n);
    });
    this.#holds = [...this.#firsts];
    const uses = names.map((_, symbol) => rulesOf[symbol]?.flatMap((i) => rules[i].rhs) ?? []);
    for (const { members } of components(uses)) {
      let set = this.#holds[members[0]];
      for (const used of members.flatMap((member) => uses[member])) {
        budget.spend();
        set |= this.#holds[used];
      }
      for (const member of members) this.#holds[member] = set;
    }
  }

  symbols(pattern: Pattern): string[] {
    return pattern.split("").map((unit) => this.#grammar.names[unit.charCodeAt(0)]);
  }

  moves(pattern: Pattern): Move[] {
    return this.#moves[pattern.charCodeAt(0)];
  }

  isTerminalAt(pattern: Pattern, at: number): boolean {
    return pattern.charCodeAt(at) >= this.#grammar.nonterminalCount;
  }

  /** From the first nonterminal to the last; empty if there is none. */
  core(pattern: Pattern): Pattern {
    let [from, to] = [0, pattern.length];
    while (from < to && this.isTerminalAt(pattern, from)) from++;
    while (from < to && this.isTerminalAt(pattern, to - 1)) to--;
    return pattern.slice(from, to);
  }

  /**
   * Two different patterns less the terminals that they share at either end, or null if they surely
   * have no string in common. Shared nonterminals must stay, though the paper's wording lets them
   * go: `S` and `S a` may well share a string although ε and `a` do not.
   */
  primitivePair(first: Pattern, second: Pattern): [Pattern, Pattern] | null {
    const shorter = Math.min(first.length, second.length);
    const shared = (i: number, j: number) => first[i] === second[j] && this.isTerminalAt(first, i);
    let [front, back] = [0, 0];
    while (front < shorter && shared(front, front)) front++;
    while (front + back < shorter && shared(first.length - 1 - back, second.length - 1 - back)) {
      back++;
    }
    if (front + back === shorter) return null;
    const a = first.slice(front, first.length - back);
    const b = second.slice(front, second.length - back);
    if ((this.#firsts[a.charCodeAt(0)] & this.#firsts[b.charCodeAt(0)]) === 0n) return null;
    if (this.isTerminalAt(a, a.length - 1) && this.isTerminalAt(b, b.length - 1)) return null;
    return this.#canHoldTerminals(a, b) && this.#canHoldTerminals(b, a) ? [a, b] : null;
  }

  /** Whether `pattern` can derive each terminal that stands in `other`. */
  #canHoldTerminals(pattern: Pattern, other: Pattern): boolean {
    let missing = 0n;
    for (let at = 0; at < other.length; at++) {
      if (this.isTerminalAt(other, at)) missing |= this.#holds[other.charCodeAt(at)];
    }
    for (let at = 0; at < pattern.length && missing !== 0n; at++) {
      missing &= ~this.#holds[pattern.charCodeAt(at)];
    }
    return missing === 0n;
  }
}
