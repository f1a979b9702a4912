// FIRST, FOLLOW, the LL(1) table and Knuth's LR(k) automaton, written as a textbook states them.
// A lookahead is a string of one-letter terminals, padded with END.
import type { Grammar, Rule } from "../../../core/grammar/grammar.ts";

export const END = "⊣";

function untilStable(sets: Map<string, Set<string>>, step: () => void) {
  const size = () => [...sets.values()].reduce((sum, set) => sum + set.size, 0);
  for (let before = -1; before !== size(); step()) before = size();
}

/** FIRSTₖ of a string of symbols, in a grammar without useless ones. */
export function firstK(grammar: Grammar, k: number) {
  const sets = new Map(grammar.nonterminals.map((name) => [name, new Set<string>()]));
  const first = (symbols: string[]) =>
    symbols.reduce((fronts, symbol) => {
      const backs = [...sets.get(symbol) ?? [symbol]];
      const extend = (front: string) =>
        front.length === k ? [front] : backs.map((back) => (front + back).slice(0, k));
      return [...new Set(fronts.flatMap(extend))];
    }, [""]);
  untilStable(sets, () => {
    for (const { lhs, rhs } of grammar.rules) {
      for (const text of first(rhs)) sets.get(lhs)!.add(text);
    }
  });
  return first;
}

export function followSets(grammar: Grammar) {
  const first = firstK(grammar, 1);
  const follow = new Map(grammar.nonterminals.map((name) => [name, new Set<string>()]));
  follow.get(grammar.start)!.add(END);
  untilStable(follow, () => {
    for (const { lhs, rhs } of grammar.rules) {
      rhs.forEach((symbol, at) => {
        for (const text of first(rhs.slice(at + 1))) {
          for (const terminal of text ? [text] : follow.get(lhs)!) {
            follow.get(symbol)?.add(terminal);
          }
        }
      });
    }
  });
  return follow;
}

const dotted = ({ lhs, rhs }: Rule, dot: number) => `${lhs}→${rhs.toSpliced(dot, 0, "•").join("")}`;

const conflictKey = (lookahead: string, items: string[]) =>
  [lookahead, ...items.toSorted()].join(" ");

export function ll1Conflicts(grammar: Grammar): string[] {
  const first = firstK(grammar, 1);
  const follow = followSets(grammar);
  const predicting = ({ lhs, rhs }: Rule) =>
    new Set(first(rhs).flatMap((text) => text ? [text] : [...follow.get(lhs)!]));
  return grammar.rules.flatMap((rule, index) =>
    grammar.rules.slice(0, index).filter(({ lhs }) => lhs === rule.lhs).flatMap((rival) =>
      [...predicting(rule).intersection(predicting(rival))]
        .map((lookahead) => conflictKey(lookahead, [dotted(rule, 0), dotted(rival, 0)]))
    )
  );
}

interface Item {
  rule: Rule;
  dot: number;
  after: string;
}

const ACCEPT = "accept";

/** The canonical automaton: its states, and for each the conflicts and the moves. */
function canonicalAutomaton(grammar: Grammar, k: number) {
  const first = firstK(grammar, k);
  const name = ({ rule, dot }: Item) => rule.lhs === ACCEPT ? ACCEPT : dotted(rule, dot);
  const key = (item: Item) => `${dotted(item.rule, item.dot)},${item.after}`;
  const ahead = ({ rule, after }: Item, dot: number) => first([...rule.rhs.slice(dot), ...after]);
  const conflictsAmong = (items: Item[]) =>
    items.filter(({ rule, dot }) => dot === rule.rhs.length).flatMap((reducing) =>
      items
        .filter((rival) => !grammar.nonterminals.includes(rival.rule.rhs[rival.dot]))
        .filter((rival) => rival !== reducing && ahead(rival, rival.dot).includes(reducing.after))
        .map((rival) => conflictKey(reducing.after, [name(reducing), name(rival)]))
    );

  type State = { items: Item[]; conflicts: string[]; moves: Map<string, State> };
  const states = new Map<string, State>();
  const stateOf = (kernel: Item[]) => {
    const stateKey = kernel.map(key).sort().join(" ");
    if (states.has(stateKey)) return states.get(stateKey)!;
    const closure = new Map(kernel.map((item) => [key(item), item]));
    for (const item of closure.values()) {
      for (const rule of grammar.rules.filter(({ lhs }) => lhs === item.rule.rhs[item.dot])) {
        for (const after of ahead(item, item.dot + 1)) {
          closure.set(key({ rule, dot: 0, after }), { rule, dot: 0, after });
        }
      }
    }
    const items = [...closure.values()];
    states.set(stateKey, { items, conflicts: conflictsAmong(items), moves: new Map() });
    return states.get(stateKey)!;
  };

  stateOf([{ rule: { lhs: ACCEPT, rhs: [grammar.start] }, dot: 0, after: END.repeat(k) }]);
  for (const { items, moves } of states.values()) {
    for (const [symbol, moving] of Map.groupBy(items, ({ rule, dot }) => rule.rhs[dot])) {
      if (symbol) {
        moves.set(symbol, stateOf(moving.map((item) => ({ ...item, dot: item.dot + 1 }))));
      }
    }
  }
  return [...states.values()];
}

export const isLr = (grammar: Grammar, k: number) =>
  canonicalAutomaton(grammar, k).every(({ conflicts }) => conflicts.length === 0);
