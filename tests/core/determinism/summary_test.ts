import assert from "node:assert/strict";
import { Budget } from "../../../core/base/budget.ts";
import {
  type Lookahead,
  MOST_CONFLICTS,
  type ParserClass,
  summarizeDeterminism,
} from "../../../core/determinism/summary.ts";
import { type Grammar, makeGrammar } from "../../../core/grammar/grammar.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { ample, grammarOf } from "../../support/grammars.ts";
import { naiveCount } from "../../support/naive.ts";
import { forTemptingGrammars } from "../proofs/families.ts";
import * as textbook from "./textbook.ts";

const summaryOf = (...lines: string[]) => summarizeDeterminism(grammarOf(...lines), ample());
const letter = (lookahead: Lookahead) => lookahead ?? textbook.END;

function assertListed({ holds, complete }: ParserClass<unknown>, keys: string[], all: string[]) {
  const expected = [...new Set(all)].sort();
  assert.equal(holds, expected.length === 0);
  assert.equal(complete, expected.length <= MOST_CONFLICTS);
  assert.equal(new Set(keys).size, Math.min(expected.length, MOST_CONFLICTS));
  assert.deepEqual(keys.toSorted(), expected.filter((key) => keys.includes(key)));
}

/** For each conflict of the canonical automaton, the length of a shortest input that reaches it. */
function conflictDistances(
  grammar: Grammar,
  states: ReturnType<typeof textbook.canonicalAutomaton>,
) {
  const lengths = new Map(grammar.nonterminals.map((name) => [name, Infinity]));
  const lengthOf = (symbol: string) => lengths.get(symbol) ?? 1;
  for (const _ of grammar.nonterminals) {
    for (const { lhs, rhs } of grammar.rules) {
      lengths.set(lhs, Math.min(lengthOf(lhs), rhs.reduce((sum, next) => sum + lengthOf(next), 0)));
    }
  }
  const distances = new Map<string, number>();
  const seen = new Set();
  const pending = [{ state: states[0], distance: 0 }];
  while (pending.length > 0) {
    const { state, distance } = pending.sort((a, b) => b.distance - a.distance).pop()!;
    if (seen.has(state)) continue;
    seen.add(state);
    for (const key of state.conflicts) if (!distances.has(key)) distances.set(key, distance);
    for (const [symbol, target] of state.moves) {
      pending.push({ state: target, distance: distance + lengthOf(symbol) });
    }
  }
  return distances;
}

Deno.test("nullable, FIRST, FOLLOW and the LL(1) conflicts are the textbook's", () => {
  forTemptingGrammars(2000, (grammar) => {
    const { sets, ll1 } = summarizeDeterminism(grammar, ample());
    const firstOf = textbook.firstK(grammar, 1);
    const followOf = textbook.followSets(grammar);
    assert.deepEqual(sets.map(({ nonterminal }) => nonterminal), grammar.nonterminals);
    for (const { nonterminal, nullable, first, follow } of sets) {
      assert.deepEqual(new Set(nullable ? [...first, ""] : first), new Set(firstOf([nonterminal])));
      assert.deepEqual(new Set(follow.map(letter)), followOf.get(nonterminal));
    }
    const keys = ll1.conflicts.map(({ lookahead, rules }) =>
      textbook.conflictKey(letter(lookahead), rules.map((rule) => textbook.dotted(rule, 0)))
    );
    assertListed(ll1, keys, textbook.ll1Conflicts(usefulPart(grammar)));
  });
});

Deno.test("LR(1) conflicts are Knuth's, each with a shortest input that reaches it", () => {
  forTemptingGrammars(1200, (whole) => {
    const grammar = usefulPart(whole);
    const { lr1 } = summarizeDeterminism(whole, ample());
    const states = textbook.canonicalAutomaton(grammar, 1);
    const distances = conflictDistances(grammar, states);
    const keys = lr1.conflicts.map(({ reduce, rival, lookahead, stack, example }) => {
      const key = textbook.conflictKey(
        letter(lookahead),
        [reduce, rival].map((item) =>
          item ? textbook.dotted(item.rule, item.dot) : textbook.ACCEPT
        ),
      );
      const reached = stack.reduce((state, symbol) => state.moves.get(symbol)!, states[0]);
      assert.ok(reached.conflicts.includes(key));
      assert.equal(example!.length, distances.get(key));
      if (example!.length <= 4) {
        const ofStack = makeGrammar("stack", [{ lhs: "stack", rhs: stack }, ...grammar.rules]);
        assert.notEqual(naiveCount(ofStack, example!), "0");
      }
      return key;
    });
    assertListed(lr1, keys, [...distances.keys()]);
  });
});

Deno.test("the end of input is not the terminal $", () => {
  const { sets, ll1 } = summaryOf("S -> A $ | $ A", "A -> a | ε");
  assert.deepEqual(sets[1], {
    nonterminal: "A",
    nullable: true,
    first: ["a"],
    follow: ["$", null],
  });
  assert.deepEqual(ll1.conflicts.map(({ lookahead }) => lookahead), ["$"]);
});

Deno.test("an LL(1) conflict names its cause", () => {
  const causes = (...lines: string[]) =>
    summaryOf(...lines).ll1.conflicts.map(({ cause }) => cause);
  assert.deepEqual(causes("S -> a b | a c"), ["first/first"]);
  assert.deepEqual(causes("S -> A | ε", "A -> ε"), ["first/first"]);
  assert.deepEqual(causes("S -> A a", "A -> a | ε"), ["first/follow"]);
  assert.deepEqual(causes("S -> S a | b"), ["left recursion"]);
  assert.deepEqual(causes("S -> N A a | b", "A -> S c", "N -> ε"), ["left recursion"]);
});

Deno.test("the dangling else is a shift/reduce conflict two ifs deep", () => {
  assert.deepEqual(summaryOf("S -> if S | if S else S | go").lr1.conflicts, [{
    kind: "shift/reduce",
    reduce: { rule: { lhs: "S", rhs: ["if", "S"] }, dot: 2 },
    rival: { rule: { lhs: "S", rhs: ["if", "S", "else", "S"] }, dot: 2 },
    lookahead: "else",
    example: ["if", "if", "go"],
    stack: ["if", "if", "S"],
  }]);
});

Deno.test("an LR(1) conflict names its kind, and LALR(1)'s own conflicts are none", () => {
  const kinds = (...lines: string[]) => summaryOf(...lines).lr1.conflicts.map(({ kind }) => kind);
  assert.deepEqual(kinds("S -> A | a", "A -> a"), ["reduce/reduce"]);
  assert.deepEqual(kinds("S -> S | a"), ["accept/reduce"]);
  assert.deepEqual(kinds("S -> a A a | a B b | b A b | b B a", "A -> c", "B -> c"), []);
});

Deno.test("useless rules have sets but cause no conflict", () => {
  const { sets, uselessRules, ll1, lr1 } = summaryOf("S -> a | a B", "B -> b B", "C -> C C | c");
  assert.deepEqual(sets.map(({ first }) => first), [["a"], ["b"], ["c"]]);
  assert.deepEqual([uselessRules, ll1.holds, lr1.holds], [4, true, true]);
});

Deno.test("an example of exponential length is left out", () => {
  const doublings = Array.from({ length: 60 }, (_, n) => `A${n} -> A${n + 1} A${n + 1}`);
  const { lr1 } = summaryOf("S -> A0 B", "B -> C | ε", "C -> ε", ...doublings, "A60 -> a");
  assert.deepEqual(lr1.conflicts.map(({ example, stack }) => [example, stack]), [[null, ["A0"]]]);
});

Deno.test("an automaton that outgrows the budget leaves LR(1) open and keeps the rest", () => {
  const rules = Array.from({ length: 300 }, (_, n) => `S -> t${n} S`);
  const { ll1, lr1 } = summarizeDeterminism(
    grammarOf(...rules, "S -> ε"),
    new Budget(120_000, 1e6),
  );
  assert.equal(ll1.holds, true);
  assert.deepEqual(lr1, { holds: null, conflicts: [], complete: false });
});
