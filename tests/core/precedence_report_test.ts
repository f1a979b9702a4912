import assert from "node:assert/strict";
import { reportPrecedence } from "../../core/analysis/precedence_report.ts";
import { Budget } from "../../core/base/budget.ts";
import { classOf } from "../../core/determinism/tables/classes.ts";
import { explainTableCell } from "../../core/determinism/tables/explain.ts";
import { tableOf } from "../../core/determinism/tables/table.ts";
import { traceOf } from "../../core/determinism/traces/run.ts";
import { analyze } from "../../core/mod.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { ample, words } from "../support/grammars.ts";
import { treesAt } from "../support/traces.ts";

const SUMS = "%left +\n%left *\nE -> E + E | E * E | id";
const CALCULATOR = "%nonassoc <\n%left + -\n%right ^\n%precedence NEG\n" +
  "E -> E < E | E + E | E - E | E ^ E | - E %prec NEG | x";

const report = (text) => analyze(text, [], { budgetMs: 120_000, maxLength: 8 });
const settledTable = (text) => tableOf(readGrammar(text).grammar, "lalr1", ample());
const bracketed = ({ symbol, children = [] }) =>
  children.length > 1 ? `(${children.map(bracketed).join("")})` : children[0]?.symbol ?? symbol;

Deno.test("the Report counts what precedence settles, and the verdict is about the rules", () => {
  const { precedence, verdict } = report(SUMS);
  assert.deepEqual([precedence, verdict.kind], [{ settled: 4, unsettled: 0 }, "ambiguous"]);
  assert.deepEqual(report("%left +\nE -> E + id | id").precedence, { settled: 0, unsettled: 0 });
  assert.equal("precedence" in report("E -> E + E | id"), false);
});

Deno.test("the witness is of the conflict that is left, and not of one that is settled", () => {
  const { precedence, verdict } = report(
    "%token IF THEN ELSE ID\n%left '+'\n%%\ns : IF e THEN s | IF e THEN s ELSE s | e ; e : e '+' e | ID ;",
  );
  assert.deepEqual(verdict.witness, words("ID + ID + ID"));
  assert.deepEqual(precedence, {
    settled: 1,
    unsettled: 1,
    witness: words("IF ID THEN IF ID THEN ID ELSE ID"),
  });
});

Deno.test("an unsettled conflict that is no ambiguity has no witness", () => {
  const { precedence } = report("%left +\nS -> A x y | B x z | S + S\nA -> a\nB -> a");
  assert.deepEqual(precedence, { settled: 1, unsettled: 1 });
});

Deno.test("a table that outgrows its budget gives a diagnostic, and no counts", () => {
  const found = reportPrecedence(readGrammar(SUMS).grammar, new Budget(120_000, 1000));
  assert.deepEqual([found.precedence, found.diagnostics[0].code], [
    undefined,
    "precedence-not-applied",
  ]);
});

Deno.test("traces follow the settled table", () => {
  const parsed = (text) => {
    const trace = traceOf(settledTable(CALCULATOR), words(text), ample());
    return trace.end.because ?? bracketed(treesAt(trace, trace.steps.length - 1)[0]);
  };
  assert.deepEqual(
    ["x - x - x", "x ^ x ^ x", "x + x ^ x < x", "- x ^ x", "x < x < x"].map(parsed),
    ["((x-x)-x)", "(x^(x^x))", "((x+(x^x))<x)", "((-x)^x)", "nonassoc"],
  );
});

Deno.test("a settled cell tells its ruling, and the classes are those of the rules", () => {
  const table = settledTable(SUMS);
  const rulings = ["+", "*"].map((lookahead) => {
    const { settled, rules } = explainTableCell(table, { row: 5, lookahead }, ample());
    return [settled, rules[0].ruling];
  });
  assert.deepEqual(rulings, [
    [true, {
      like: "+",
      ruleLevel: 0,
      lookaheadLevel: 0,
      associativity: "left",
      outcome: "reduce",
    }],
    [true, { like: "+", ruleLevel: 0, lookaheadLevel: 1, outcome: "shift" }],
  ]);
  assert.deepEqual(classOf(table.grammar, "lalr1", ample()), {
    method: "lalr1",
    holds: false,
    states: 7,
    conflicts: 4,
    precedence: { states: 7, settled: 4, unsettled: 0 },
  });
});
