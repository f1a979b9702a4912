import assert from "node:assert/strict";
import { Budget, OutOfBudget } from "../../../core/base/budget.ts";
import { mergedStates, stateOf } from "../../../core/determinism/tables/automaton.ts";
import { cellAt, conflictsOf } from "../../../core/determinism/tables/cells.ts";
import { classOf } from "../../../core/determinism/tables/classes.ts";
import { outlineOf, rowOf } from "../../../core/determinism/tables/outline.ts";
import { METHODS } from "../../../core/determinism/tables/rows.ts";
import { tableOf } from "../../../core/determinism/tables/table.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { ample, grammarOf } from "../../support/grammars.ts";
import { forTemptingGrammars } from "../proofs/families.ts";
import { END, plainLl1, plainLr, plainSets } from "./textbook_tables.ts";

const LAYERED = grammarOf("E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id");
const NOT_LALR = grammarOf("S -> a A a | a B b | b A b | b B a", "A -> c", "B -> c");

const rowsOf = (table) => table.rows.map((_, row) => rowOf(table, row, ample()));
const classes = (grammar, budget = ample()) =>
  METHODS.map((method) => classOf(grammar, method, budget)).map((
    { holds, states, conflicts },
  ) => [holds, states, conflicts]);

function assertTextbook(table, plainGrammar) {
  const plainRule = (rule) => plainGrammar.rules.indexOf(table.grammar.rules[rule]);
  const rows = rowsOf(table);
  const clashing = rows.flatMap(({ cells }) => cells).filter(({ actions }) => actions.length > 1);
  assert.deepEqual([...conflictsOf(table, ample())], clashing);
  assert.equal(table.conflicts, clashing.length);
  const entriesOf = ({ cells }) =>
    cells.flatMap(({ lookahead, actions }) =>
      actions.map((it) => `${lookahead ?? END} ${"rule" in it ? plainRule(it.rule) : it.kind}`)
    );
  if (table.method === "ll1") {
    const { nonterminals } = outlineOf(table);
    const entries = rows.flatMap((row, at) =>
      entriesOf(row).map((it) => `${nonterminals[at]} ${it}`)
    );
    return assert.deepEqual(entries.sort(), plainLl1(plainGrammar).sort());
  }

  const plain = plainLr(plainGrammar, table.method);
  assert.equal(rows.length, plain.length);
  const twins = [0];
  rows.forEach((row, state) => {
    const { items, transitions } = stateOf(table, state, ample());
    const twin = plain[twins[state]];
    const itemKeys = items.flatMap(({ rule, dot, lookaheads = [""] }) =>
      lookaheads.map((it) => `${plainRule(rule)} ${dot} ${it ?? END}`)
    );
    assert.deepEqual(itemKeys.sort(), [...twin.items].sort());
    assert.deepEqual(entriesOf(row).sort(), [...twin.entries].sort());
    assert.equal(transitions.length, twin.moves.size);
    for (const { symbol, state: target } of transitions) {
      assert.ok(target <= twins.length, "states are numbered breadth first");
      assert.equal(twins[target] ??= twin.moves.get(symbol), twin.moves.get(symbol));
      const inRow = row.gotos.find(({ nonterminal }) => nonterminal === symbol) ??
        row.cells.find(({ lookahead }) => lookahead === symbol).actions[0];
      assert.equal(inRow.state, target);
    }
  });
  if (table.method !== "lr1") assert.deepEqual(twins, [...twins.keys()]);
}

Deno.test("every table is the textbook's, of the useful rules or of all", () => {
  forTemptingGrammars(300, (grammar) => {
    const useful = usefulPart(grammar);
    const { first } = plainSets(grammar);
    for (const method of METHODS) {
      assertTextbook(tableOf(grammar, method, ample()), useful);
      if (useful.rules.length === grammar.rules.length) continue;
      // Before a symbol with an empty FIRST, the book's closure drops items that ours keeps.
      if (/^(la)?lr1/.test(method) && [...first.values()].some(({ size }) => size === 0)) continue;
      assertTextbook(tableOf(grammar, method, ample(), { keepUseless: true }), grammar);
    }
  });
});

Deno.test("layered expressions give the Dragon Book's twelve states, numbered as there", () => {
  const spell = ({ cells, gotos }) =>
    [
      ...cells.map(({ lookahead, actions: [{ kind, state, rule }] }) =>
        `${lookahead ?? "$"}:${{ shift: `s${state}`, reduce: `r${rule + 1}`, accept: "acc" }[kind]}`
      ),
      ...gotos.map(({ nonterminal, state }) => `${nonterminal}:${state}`),
    ].join(" ");
  for (const method of ["slr1", "lalr1"]) {
    assert.deepEqual(rowsOf(tableOf(LAYERED, method, ample())).map(spell), [
      "(:s4 id:s5 E:1 T:2 F:3",
      "+:s6 $:acc",
      "+:r2 *:s7 ):r2 $:r2",
      "+:r4 *:r4 ):r4 $:r4",
      "(:s4 id:s5 E:8 T:2 F:3",
      "+:r6 *:r6 ):r6 $:r6",
      "(:s4 id:s5 T:9 F:3",
      "(:s4 id:s5 F:10",
      "+:s6 ):s11",
      "+:r1 *:s7 ):r1 $:r1",
      "+:r3 *:r3 ):r3 $:r3",
      "+:r5 *:r5 ):r5 $:r5",
    ]);
  }
});

Deno.test("a state has its kernel, its closure and its neighbours", () => {
  const state = stateOf(tableOf(LAYERED, "lalr1", ample()), 7, ample());
  const lookaheads = ["+", "*", ")", null];
  assert.deepEqual(state, {
    items: [
      { rule: 2, dot: 2, kernel: true, lookaheads },
      { rule: 4, dot: 0, kernel: false, lookaheads },
      { rule: 5, dot: 0, kernel: false, lookaheads },
    ],
    transitions: [{ symbol: "F", state: 10 }, { symbol: "(", state: 4 }, {
      symbol: "id",
      state: 5,
    }],
    predecessors: [2, 9],
    symbol: "*",
    conflicts: [],
  });
  assert.deepEqual(stateOf(tableOf(LAYERED, "lr0", ample()), 9, ample()).conflicts, ["*"]);
});

Deno.test("LALR(1) merges the LR(1) states 3 and 6, 4 and 7, 8 and 9 of the book's example", () => {
  const table = tableOf(grammarOf("S -> C C", "C -> c C | d"), "lalr1", ample());
  assert.deepEqual(
    table.rows.map((_, state) => mergedStates(table, state, ample())),
    [[0], [1], [2], [3, 6], [4, 7], [5], [8, 9]],
  );
});

Deno.test("the summary has each class with its states and conflicts", () => {
  assert.deepEqual(classes(LAYERED), [
    [false, null, 4],
    [false, 12, 2],
    [true, 12, 0],
    [true, 12, 0],
    [true, 22, 0],
  ]);
  const holding = (grammar) => classes(grammar).map(([holds]) => holds);
  const assignments = grammarOf("S -> L = R | R", "L -> * R | id", "R -> L");
  assert.deepEqual(holding(assignments), [false, false, false, true, true]);
  assert.deepEqual(holding(NOT_LALR), [false, false, false, false, true]);
});

Deno.test("an LR(1) automaton past the budget leaves its counts open, and its class known", () => {
  // Each subset of the optional endings is a lookahead set of its own.
  const doubling = Array.from({ length: 16 }, (_, n) => [
    `L${n} -> p L${n + 1} | q L${n + 1} O${n}`,
    `O${n} -> o${n} | ε`,
  ]);
  const grammar = grammarOf(...doubling.flat(), "L16 -> z");
  const small = () => new Budget(120_000, 2e6);
  assert.deepEqual(classes(grammar, small()).slice(3).map(([holds]) => holds), [true, true]);
  assert.deepEqual(classes(grammar, small())[4], [true, null, null]);
  assert.throws(() => tableOf(grammar, "lr1", small()), OutOfBudget);
});

Deno.test("the added start and the end of input keep clear of a grammar's own S' and $", () => {
  const table = tableOf(grammarOf("S -> a S' $", "S' -> $ | ε"), "slr1", ample());
  const { addedRule, endMark, terminals } = outlineOf(table);
  assert.deepEqual([addedRule, endMark, terminals], [{ lhs: "S''", rhs: ["S"] }, "⊣", ["a", "$"]]);
  assert.deepEqual([...conflictsOf(table, ample())].map(({ lookahead }) => lookahead), ["$"]);
});

Deno.test("useless rules are left out and named, and the others keep their numbers", () => {
  const grammar = grammarOf("S -> a B | a", "B -> b B");
  const table = tableOf(grammar, "ll1", ample());
  const { leftOut, terminals, nonterminals, conflicts } = outlineOf(table);
  assert.deepEqual([leftOut, terminals, nonterminals, conflicts], [[0, 2], ["a"], ["S"], 0]);
  assert.deepEqual(rowsOf(table)[0].cells[0].actions, [{ kind: "expand", rule: 1 }]);
  assert.deepEqual(cellAt(table, { row: 0, lookahead: "b" }, ample()).actions, []);
  assert.equal(tableOf(grammar, "ll1", ample(), { keepUseless: true }).conflicts, 1);
});

Deno.test("an empty language has the two states of S′ → S, and a cycle clashes with accepting", () => {
  assert.deepEqual(classes(grammarOf("S -> a S")).slice(0, 2), [[true, null, 0], [true, 2, 0]]);
  assert.deepEqual([...conflictsOf(tableOf(grammarOf("S -> S | a"), "lr1", ample()), ample())], [
    { row: 1, lookahead: null, actions: [{ kind: "accept" }, { kind: "reduce", rule: 0 }] },
  ]);
});
