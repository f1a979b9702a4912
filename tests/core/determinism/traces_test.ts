import assert from "node:assert/strict";
import { METHODS } from "../../../core/determinism/tables/rows.ts";
import { tableOf } from "../../../core/determinism/tables/table.ts";
import { traceOfTree } from "../../../core/determinism/traces/plans.ts";
import { MOST_STEPS, traceOf } from "../../../core/determinism/traces/run.ts";
import { stackAt } from "../../../core/determinism/traces/trace.ts";
import { tokensOf } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { ample, grammarOf, words } from "../../support/grammars.ts";
import { allStrings, assertParseTree } from "../../support/naive.ts";
import { forTemptingGrammars } from "../proofs/families.ts";
import { treesAt } from "../../support/traces.ts";

const LAYERED = ["E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id"];
const PREDICTIVE = ["E -> T X", "X -> + T X | ε", "T -> ( E ) | id"];

const trace = (lines, method, text, options?) =>
  traceOf(tableOf(grammarOf(...lines), method, ample()), words(text), ample(), options);
const finalTree = (run) => treesAt(run, run.steps.length - 1)[0];
const spell = (run) =>
  run.steps.map(({ position, move }, step) =>
    [
      stackAt(run, step).map(({ symbol, state }) => `${symbol}${state ?? ""}`).join(" "),
      run.tokens.slice(position).join(" "),
      Object.values(move ?? {}).join(" "),
    ].join(" | ")
  );

Deno.test("a trace accepts exactly what CYK accepts, and can be led to build any tree", () => {
  const ends = new Set();
  forTemptingGrammars(200, (grammar) => {
    const tables = METHODS.map((method) => tableOf(grammar, method, ample()));
    for (const tokens of allStrings(grammar.terminals, 4).slice(0, 130)) {
      const chart = fillChart(grammar, tokens, ample());
      const tree = chart.total > 0 && treeAt(chart, chart.total > 1 ? 1n : 0n, ample());
      for (const table of tables) {
        const run = traceOf(table, tokens, ample(), { otherwise: "first" });
        ends.add(run.end.kind);
        if (run.end.kind === "accepted") assertParseTree(grammar, finalTree(run), tokens);
        if (table.conflicts === 0) assert.equal(run.end.kind, tree ? "accepted" : "rejected");
        if (run.choices.length === 0) assert.equal(run.end.kind === "accepted", Boolean(tree));
        if (!tree) continue;
        const { choices } = traceOfTree(table, tree, ample());
        assert.deepEqual(finalTree(traceOf(table, tokens, ample(), { choices })), tree);
      }
    }
  });
  assert.deepEqual(ends, new Set(["accepted", "rejected", "loop"]));
});

Deno.test("an LR trace has the stack, the input and the action of each step", () => {
  const run = trace(LAYERED, "slr1", "id * id");
  assert.deepEqual(spell(run), [
    " | id * id | shift 5",
    "id5 | * id | reduce 5",
    "F3 | * id | reduce 3",
    "T2 | * id | shift 7",
    "T2 *7 | id | shift 5",
    "T2 *7 id5 |  | reduce 5",
    "T2 *7 F10 |  | reduce 2",
    "T2 |  | reduce 1",
    "E1 |  | accept",
  ]);
  assert.deepEqual(run.steps.map(({ row }) => row), [0, 5, 3, 2, 7, 5, 10, 2, 1]);
  assert.deepEqual(treesAt(run, 5).map(tokensOf), [["id"], ["*"], ["id"]]);
});

Deno.test("an LL trace grows its tree from the top", () => {
  const run = trace(PREDICTIVE, "ll1", "id");
  assert.deepEqual(spell(run), [
    "E | id | expand 0",
    "X T | id | expand 4",
    "X id | id | match",
    "X |  | expand 2",
    " |  | accept",
  ]);
  assert.deepEqual(treesAt(run, 1), [{
    symbol: "E",
    children: [{ symbol: "T" }, { symbol: "X" }],
  }]);
});

Deno.test("a rejection says where it stops, and what could have come", () => {
  const end = (...given) => {
    const { end: { because, found, expected }, steps } = trace(...given);
    return [steps.at(-1).position, because, found, expected];
  };
  assert.deepEqual(end(LAYERED, "lalr1", "id + * id"), [2, "empty-cell", "*", ["(", "id"]]);
  assert.deepEqual(end(LAYERED, "lr1", "E"), [0, "empty-cell", "E", ["(", "id"]]);
  assert.deepEqual(end(PREDICTIVE, "ll1", "id +"), [2, "empty-cell", null, ["(", "id"]]);
  assert.deepEqual(end(PREDICTIVE, "ll1", "( id"), [2, "mismatch", null, [")"]]);
  assert.deepEqual(end(PREDICTIVE, "ll1", "id )"), [1, "mismatch", ")", [null]]);
});

Deno.test("at a conflict the trace waits for a choice, and left recursion may be chosen", () => {
  const sums = (choices) => trace(["E -> E + a | a"], "ll1", "a + a + a", { choices });
  assert.deepEqual(sums([0]).end, { kind: "conflict" });
  assert.equal(sums([0]).steps.at(-1).options.length, 2);
  assert.deepEqual([sums([0, 7]).end.kind, sums([0, 7]).choices], ["conflict", [0]]);
  assert.equal(sums([0, 0, 1]).end.kind, "accepted");
  assert.equal(sums([0, 1]).end.kind, "rejected");
});

Deno.test("a parser that would go on for ever stops, and says why", () => {
  const loop = (lines, method, text) => {
    const { end: { because, since }, steps } = trace(lines, method, text, { otherwise: "first" });
    return [because, since, steps.length - 1];
  };
  assert.deepEqual(loop(LAYERED, "ll1", "id"), ["left-recursion", 0, 1]);
  assert.deepEqual(loop(["S -> N S b | a", "N -> ε"], "ll1", "a"), ["left-recursion", 0, 2]);
  assert.deepEqual(loop(["S -> A | a", "A -> S"], "ll1", "a"), ["cycle", 0, 2]);
  assert.deepEqual(loop(["S -> N S b | a", "N -> ε"], "lr0", "b"), ["left-recursion", 1, 2]);
  assert.deepEqual(loop(["S -> A b", "A -> B | a", "B -> A"], "lr0", "a"), ["cycle", 2, 4]);
});

Deno.test("a tree of exponential size ends the trace", () => {
  const doublings = Array.from({ length: 40 }, (_, n) => `A${n} -> A${n + 1} A${n + 1}`);
  const { end, steps } = trace([...doublings, "A40 -> ε"], "ll1", "");
  assert.deepEqual([end.kind, steps.length], ["too-long", MOST_STEPS + 1]);
});
