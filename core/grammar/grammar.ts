import { Allowance } from "../base/allowance.ts";
import type { Precedence } from "./precedence.ts";

/** One alternative of a nonterminal. An empty right side is ε. */
export interface Rule {
  lhs: string;
  rhs: string[];
}

/**
 * A context-free grammar, never changed once made. Its rules form a set, and no name is both a
 * terminal and a nonterminal: a terminal spelled like a nonterminal keeps double quotes around it.
 * A nonterminal may have no rule.
 */
export interface Grammar<R extends Rule = Rule> {
  start: string;
  nonterminals: string[];
  terminals: string[];
  rules: R[];
  /** Present where the text declares any. */
  precedence?: Precedence;
}

/**
 * Builds a grammar from distinct rules. The nonterminals are the start, every left side, and
 * whichever of `alsoNonterminals` a rule uses; symbols are listed in order of first appearance.
 */
export function makeGrammar<R extends Rule>(
  start: string,
  rules: R[],
  alsoNonterminals: Iterable<string> = [],
): Grammar<R> {
  const declared = new Set(alsoNonterminals);
  const nonterminals = new Set([start, ...rules.map((rule) => rule.lhs)]);
  const terminals = new Set<string>();
  for (const { rhs } of rules) {
    for (const symbol of rhs) {
      if (declared.has(symbol)) nonterminals.add(symbol);
      else if (!nonterminals.has(symbol)) terminals.add(symbol);
    }
  }
  return { start, nonterminals: [...nonterminals], terminals: [...terminals], rules };
}

/** Equal for two rules exactly when they are the same rule. */
export function ruleKey({ lhs, rhs }: Rule): string {
  return JSON.stringify([lhs, ...rhs]);
}

/** Equal for two grammars exactly when they were read alike, whatever their comments or layout. */
export function grammarKey({ start, nonterminals, rules, precedence }: Grammar): string {
  const parts = [start, nonterminals, rules.map(({ lhs, rhs }) => [lhs, ...rhs])];
  return JSON.stringify(precedence ? [...parts, precedence] : parts);
}

/** Whether the rules, written out one by one, take at most this many bytes. */
export function rulesFit({ rules }: Grammar, bytes: number): boolean {
  const room = new Allowance(bytes);
  return rules.every(({ lhs, rhs }) => room.take([lhs]) && room.take(rhs));
}

/** The part of some declarations that bears on a grammar's rules. */
export function precedenceWithin(grammar: Grammar, all: Precedence): Precedence {
  const keys = new Set(all.overrides.length > 0 ? grammar.rules.map(ruleKey) : []);
  const overrides = all.overrides.filter((override) => keys.has(ruleKey(override)));
  const used = new Set([...grammar.terminals, ...overrides.map(({ like }) => like)]);
  const levels = all.levels
    .map((level) => ({ ...level, symbols: level.symbols.filter((symbol) => used.has(symbol)) }))
    .filter(({ symbols }) => symbols.length > 0);
  return { levels, overrides };
}

/** Each nonterminal's rules in order, with an entry for every nonterminal. */
export function rulesByLhs<R extends Rule>(grammar: Grammar<R>): Map<string, R[]> {
  const groups = new Map(grammar.nonterminals.map((name): [string, R[]] => [name, []]));
  for (const rule of grammar.rules) groups.get(rule.lhs)!.push(rule);
  return groups;
}

/** Each terminal's text in a string: its name, less the quotes that set it apart, if any. */
export function terminalSpellings(grammar: Grammar): Map<string, string> {
  const quoted = new Set(grammar.nonterminals.map((name) => `"${name}"`));
  return new Map(
    grammar.terminals.map((name) => [name, quoted.has(name) ? name.slice(1, -1) : name]),
  );
}
