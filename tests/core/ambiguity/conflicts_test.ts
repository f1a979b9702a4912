import assert from "node:assert/strict";
import { judgeConflict, raceFrom } from "../../../core/ambiguity/conflicts/judge.ts";
import { decide } from "../../../core/ambiguity/verdict.ts";
import { Budget } from "../../../core/base/budget.ts";
import { conflictsOf } from "../../../core/determinism/tables/cells.ts";
import { METHODS } from "../../../core/determinism/tables/rows.ts";
import { tableOf } from "../../../core/determinism/tables/table.ts";
import { reachCell } from "../../../core/determinism/traces/reach.ts";
import { traceOf } from "../../../core/determinism/traces/run.ts";
import { ample, grammarOf, showGrammar } from "../../support/grammars.ts";
import { allStrings, assertParseTree } from "../../support/naive.ts";
import { operatorGrammar, withRandomPrecedence } from "../../support/precedence.ts";
import { everyRun, placeKey } from "../determinism/every_run.ts";
import { temptingGrammar } from "../proofs/families.ts";
import { treesAt } from "../../support/traces.ts";

const SEEDS = Number(Deno.env.get("TWINTREE_SEEDS") ?? 42);
const DANGLING = ["S -> if S | if S else S | go"];

/** Ample time, so that only the memory ends a search, and at the same point on any machine. */
const small = () => new Budget(120_000, 2e6);

/** Calls `check` for some conflicts of each table, with what all runs on short strings show. */
function forConflicts(check) {
  for (let seed = 1; seed <= SEEDS; seed++) {
    const plain = temptingGrammar(seed);
    const grammar = seed % 7 === 0
      ? operatorGrammar(seed)
      : seed % 5 < 2
      ? withRandomPrecedence(plain, seed)
      : plain;
    for (const method of METHODS) {
      const table = tableOf(grammar, method, ample(), { keepUseless: seed % 11 < 3 });
      if (table.conflicts === 0) continue;
      const runs = allStrings(grammar.terminals, 4).slice(0, 40).map(everyRun(table));
      for (
        const cell of [...conflictsOf(table, ample())].filter((_, at) => at % 3 === 0).slice(0, 4)
      ) {
        try {
          check(table, cell, runs);
        } catch (cause) {
          throw new Error(`Seed ${seed}, ${method}, ${placeKey(cell)}:\n${showGrammar(grammar)}`, {
            cause,
          });
        }
      }
    }
  }
}

function ofConflicts(lines, method, ask) {
  const table = tableOf(grammarOf(...lines), method, ample());
  return [...conflictsOf(table, ample())].map((cell) => ask(table, cell, small()));
}

Deno.test("an input leads the parser to its conflict, and no shorter one does", () => {
  forConflicts((table, cell, runs) => {
    const { kind, tokens, choices } = reachCell(table, cell, ample());
    const positions = runs.flatMap(({ met }) => met).filter(({ key }) => key === placeKey(cell));
    assert.ok(positions.every(({ position }) => kind === "input" && tokens.length <= position));
    if (kind === "never") return;
    const input = cell.lookahead === null ? tokens : [...tokens, cell.lookahead];
    const { end, steps } = traceOf(table, input, ample(), { choices });
    const { row, position } = steps.at(-1);
    assert.deepEqual([end.kind, row, position], ["conflict", cell.row, tokens.length]);
  });
});

Deno.test("a witness's trees part at its conflict, and no string belies a denial", () => {
  const seen = new Set();
  forConflicts((table, cell, runs) => {
    const raced = raceFrom(table, cell, 300, ample());
    const judged = judgeConflict(table, cell, new Budget(120_000, 2e5));
    if (runs.some(({ parted }) => parted.includes(placeKey(cell)))) {
      assert.notEqual(judged.kind, "no-ambiguity");
      assert.notEqual(raced.kind, "no-ambiguity");
      if (table.settled === null) {
        assert.equal(raceFrom(table, cell, 20_000, ample()).kind, "ambiguity");
      }
    }
    seen.add(judged.because ?? judged.kind);
    if (raced.kind !== "ambiguity") return;
    assert.notEqual(judged.kind, "no-ambiguity");
    const { witness, trees, choices, position } = raced;
    trees.forEach((tree, side) => {
      assertParseTree(table.grammar, tree, witness);
      const run = traceOf(table, witness, ample(), { choices: choices[side] });
      assert.deepEqual(treesAt(run, run.steps.length - 1), [tree]);
    });
    const shared = choices[0].slice(0, choices[0].findIndex((it, at) => it !== choices[1][at]));
    const last = traceOf(table, witness, ample(), { choices: shared }).steps.at(-1);
    assert.deepEqual([last.row, last.position, witness[position] ?? null], [
      cell.row,
      position,
      cell.lookahead,
    ]);
  });
  assert.deepEqual(seen, new Set(["ambiguity", "unambiguous", "lr1", "dead-end", "unknown"]));
});

Deno.test("the dangling else is met after one if in LALR(1), and is real after two", () => {
  const reached = (method) => ofConflicts(DANGLING, method, reachCell).map(({ stack }) => stack);
  assert.deepEqual([reached("lalr1"), reached("lr1")], [[["if", "S"]], [["if", "if", "S"]]]);
  const [{ witness, position }] = ofConflicts(DANGLING, "lalr1", judgeConflict);
  assert.deepEqual([witness.join(" "), position], ["if if go else go", 3]);
  const factored = ["S -> if S E | go", "E -> else S | ε"];
  assert.deepEqual(ofConflicts(factored, "ll1", judgeConflict)[0].witness, witness);
  assert.deepEqual(ofConflicts(factored, "ll1", reachCell)[0].tokens, ["if", "go"]);
});

Deno.test("a conflict may be one that no input reaches, or only a very long one", () => {
  const lines = ["S -> X A b | X B c | d A a | e B a", "X -> x", "A -> ε", "B -> ε"];
  assert.deepEqual(ofConflicts(lines, "slr1", reachCell), [{ kind: "never" }]);
  const doublings = Array.from({ length: 60 }, (_, n) => `A${n} -> A${n + 1} A${n + 1}`);
  const deep = ["S -> A0 B", "B -> C | ε", "C -> ε", ...doublings, "A60 -> a"];
  for (const method of ["ll1", "lr1"]) {
    assert.deepEqual(ofConflicts(deep, method, reachCell), [{ kind: "too-long" }]);
    assert.deepEqual(ofConflicts(deep, method, judgeConflict), [{ kind: "unknown" }]);
  }
});

Deno.test("a conflict that is no ambiguity says how that is known, also beside a real one", () => {
  const reasons = (lines, method, verdict?) =>
    ofConflicts(lines, method, (...given) => judgeConflict(...given, verdict))
      .map(({ kind, because }) => because ?? kind);
  const merged = ["S -> a A a | a B b | b A b | b B a | S S", "A -> c", "B -> c"];
  assert.deepEqual(reasons(merged, "lalr1").sort(), ["ambiguity", "ambiguity", "lr1", "lr1"]);
  assert.deepEqual(reasons(["S -> A x y | B x z", "A -> a", "B -> a"], "lr1"), ["dead-end"]);
  assert.deepEqual(reasons(["E -> E + a | a"], "ll1"), ["unambiguous"]);
  const palindromes = ["S -> a S a | b S b | ε"];
  assert.deepEqual(reasons(palindromes, "lalr1"), ["unknown", "unknown"]);
  const proof = decide(grammarOf(...palindromes), { budgetMs: 120_000 });
  assert.deepEqual(reasons(palindromes, "lalr1", proof), ["unambiguous", "unambiguous"]);
});
