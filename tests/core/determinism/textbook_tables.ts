// The five tables as the Dragon Book builds them, with an item for each lookahead and LALR(1) by
// merging. It shares no code with the engine. Symbols are single letters.
import type { Grammar } from "../../../core/grammar/grammar.ts";

export const END = "⊣";

/** FIRST holds "" for ε. Every rule takes part. */
export function plainSets({ start, nonterminals, rules }: Grammar) {
  const [first, follow] = [0, 1].map(() => new Map(nonterminals.map((it) => [it, new Set()])));
  const firstOf = ([symbol, ...rest]) => {
    if (symbol === undefined) return [""];
    return [...first.get(symbol) ?? [symbol]].flatMap((it) => it === "" ? firstOf(rest) : it);
  };
  const size = () => [...first.values(), ...follow.values()].reduce((sum, it) => sum + it.size, 0);
  follow.get(start).add(END);
  for (let before = -1; before !== size();) {
    before = size();
    for (const { lhs, rhs } of rules) {
      for (const it of firstOf(rhs)) first.get(lhs).add(it);
      rhs.forEach((symbol, at) => {
        for (const it of firstOf(rhs.slice(at + 1))) {
          for (const terminal of it ? [it] : follow.get(lhs)) follow.get(symbol)?.add(terminal);
        }
      });
    }
  }
  return { first, follow, firstOf };
}

/** Each entry as "nonterminal lookahead rule". */
export function plainLl1(grammar: Grammar): string[] {
  const { firstOf, follow } = plainSets(grammar);
  return grammar.rules.flatMap(({ lhs, rhs }, rule) =>
    [...new Set(firstOf(rhs).flatMap((it) => it ? [it] : [...follow.get(lhs)]))]
      .map((lookahead) => `${lhs} ${lookahead} ${rule}`)
  );
}

/** Items are "rule dot lookahead", and the entries of a state "lookahead action". S′ → S is -1. */
export function plainLr(grammar: Grammar, method: string) {
  const { firstOf, follow } = plainSets(grammar);
  const looksAhead = method === "lr1" || method === "lalr1";
  const rhsOf = (rule) => rule < 0 ? [grammar.start] : grammar.rules[rule].rhs;
  const next = ([rule, dot]) => rhsOf(rule)[dot];
  const closure = (kernel) => {
    const items = new Map(kernel.map((item) => [item.join(" "), item]));
    for (const [rule, dot, after] of items.values()) {
      grammar.rules.forEach(({ lhs }, inner) => {
        if (lhs !== next([rule, dot])) return;
        for (const it of looksAhead ? firstOf([...rhsOf(rule).slice(dot + 1), after]) : [""]) {
          items.set([inner, 0, it].join(" "), [inner, 0, it]);
        }
      });
    }
    return [...items.values()];
  };
  const keyOf = (items, parts = 3) =>
    [...new Set(items.map((item) => item.slice(0, parts).join(" ")))].sort().join();

  let states = new Map();
  const stateOf = (kernel) => {
    const key = keyOf(kernel);
    if (!states.has(key)) states.set(key, { items: closure(kernel), moves: new Map() });
    return states.get(key);
  };
  stateOf([[-1, 0, looksAhead ? END : ""]]);
  for (const { items, moves } of states.values()) {
    for (const [symbol, moving] of Map.groupBy(items.filter(next), next)) {
      moves.set(symbol, stateOf(moving.map(([rule, dot, after]) => [rule, dot + 1, after])));
    }
  }

  if (method === "lalr1") {
    const groups = Map.groupBy(states.values(), ({ items }) => keyOf(items, 2));
    states = new Map(
      [...groups].map(([core, all]) => [core, { items: all.flatMap((it) => it.items) }]),
    );
    for (const [core, [{ moves }]] of groups) {
      const merged = [...moves].map(([symbol, to]) => [symbol, states.get(keyOf(to.items, 2))]);
      states.get(core).moves = new Map(merged);
    }
  }

  const all = [...states.values()];
  const entriesOf = ([rule, dot, after]) => {
    const symbol = next([rule, dot]);
    if (symbol) return grammar.terminals.includes(symbol) ? [`${symbol} shift`] : [];
    if (rule < 0) return [`${END} accept`];
    const on = { lr0: [...grammar.terminals, END], slr1: [...follow.get(grammar.rules[rule].lhs)] };
    return (on[method] ?? [after]).map((lookahead) => `${lookahead} ${rule}`);
  };
  return all.map(({ items, moves }) => ({
    items: new Set(items.map((item) => item.join(" "))),
    entries: new Set(items.flatMap(entriesOf)),
    moves: new Map([...moves].map(([symbol, target]) => [symbol, all.indexOf(target)])),
  }));
}
