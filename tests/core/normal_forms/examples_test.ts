import assert from "node:assert/strict";
import { Budget, OutOfBudget } from "../../../core/base/budget.ts";
import { makeGrammar, terminalSpellings } from "../../../core/grammar/grammar.ts";
import { toChomsky } from "../../../core/normal_forms/chomsky.ts";
import { toClean } from "../../../core/normal_forms/clean.ts";
import { removeEpsilonRules } from "../../../core/normal_forms/epsilon_rules.ts";
import { toGreibach } from "../../../core/normal_forms/greibach.ts";
import { weightCauses } from "../../../core/normal_forms/weight_causes.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { ample, grammarOf, showGrammar, words } from "../../support/grammars.ts";

const kinds = ({ steps }) => steps.map(({ kind }) => kind);
const stepOf = (kind, ...lines) =>
  toChomsky(grammarOf(...lines), ample()).steps.find((step) => step.kind === kind);
const assertRules = (grammar, ...lines) =>
  assert.equal(showGrammar(grammar), showGrammar(grammarOf(...lines)));
const chain = (length, line) =>
  grammarOf(
    ...Array.from({ length }, (_, at) => line(`A${at}`, `A${at + 1}`, at)),
    `A${length} -> z`,
  );

Deno.test("the top cell for id + id * id holds E twice and nothing else", () => {
  const { grammar } = toChomsky(grammarOf("E -> E + E | E * E | id"), ample());
  const chart = fillChart(grammar, words("id + id * id"), ample());
  assert.deepEqual(chart.cell(0, 5), [{ symbol: "E", count: 2 }]);
});

Deno.test("a grammar in its form stays as it is, with its order and its useless symbols", () => {
  const chomsky = grammarOf("S -> A B", "A -> a", "U -> U U", "S -> ε", "B -> b");
  const greibach = grammarOf("S -> a S B", "B -> b", "U -> c U", "S -> c");
  assert.equal(showGrammar(toChomsky(chomsky, ample()).grammar), showGrammar(chomsky));
  assert.equal(showGrammar(toGreibach(greibach, ample()).grammar), showGrammar(greibach));
});

Deno.test("a fresh start comes only for a nullable start on a right side", () => {
  const usual = ["epsilon", "unit", "useless", "terminals", "long"];
  assert.deepEqual(kinds(toChomsky(grammarOf("S -> a S b | ε"), ample())), ["start", ...usual]);
  assert.deepEqual(kinds(toChomsky(grammarOf("S -> a S b | c"), ample())), usual);
  assert.deepEqual(kinds(toChomsky(grammarOf("S -> a b | ε"), ample())), usual);
});

Deno.test("steps give their facts and their reasons", () => {
  const epsilon = stepOf("epsilon", "S -> A a", "A -> B B | ε", "B -> b | ε");
  assert.deepEqual(epsilon.nullable.map(({ symbol, trees }) => [symbol, trees]), [["A", 2], [
    "B",
    1,
  ]]);
  assert.deepEqual(epsilon.removed.map(({ kind }) => kind), ["epsilon-rule", "epsilon-rule"]);

  const unit = stepOf("unit", "S -> A a | B", "A -> a | B", "B -> A | b b");
  assertRules({ rules: unit.graph }, "S -> B", "A -> B", "B -> A");
  assert.deepEqual(unit.cycles.map((cycle) => cycle.toSorted()), [["A", "B"]]);

  const useless = stepOf("useless", "S -> a S | a | C D", "D -> d", "C -> a C");
  assert.deepEqual([useless.nonGenerating, useless.unreachable], [["C"], ["D"]]);
  assert.deepEqual(
    useless.removed.map(({ kind, symbol }) => symbol ?? kind),
    ["C", "unreachable", "C"],
  );
});

Deno.test("a weight is traced to the step at which derivations merged", () => {
  function causes(...lines) {
    const conversion = toChomsky(grammarOf(...lines), ample());
    const rule = conversion.grammar.rules.find(({ weight }) => weight !== 1);
    const found = weightCauses(conversion, rule, ample());
    return [
      rule.weight,
      ...found.map(({ kind, step }) => `${conversion.steps[step].kind} ${kind}`),
    ];
  }
  assert.deepEqual(causes("S -> A | B", "A -> a", "B -> a"), [2, "unit merged"]);
  assert.deepEqual(causes("S -> X X", "X -> d | ε"), [2, "epsilon merged"]);
  assert.deepEqual(causes("S -> a A", "A -> B | ε", "B -> ε"), [2, "epsilon empty-trees"]);
  assert.deepEqual(causes("S -> A | B", "A -> B", "B -> b"), [2, "unit unit-paths"]);
  assert.deepEqual(causes("S -> S | a"), [Infinity, "unit unit-paths"]);
});

Deno.test("equal tails share a helper, and fresh names avoid every spelling of a symbol", () => {
  assertRules(
    stepOf("long", "S -> A S A S | S A S | a", "A -> a").grammar,
    ...["S -> A X1 | S X2 | a", "A -> a", "X1 -> S X2", "X2 -> A S"],
  );
  const { grammar } = toChomsky(grammarOf("S -> S_0 S X₁ T1 | ε", "X2 -> a"), ample());
  assert.deepEqual(grammar.nonterminals.toSorted(), [
    "S",
    "S1",
    "T2",
    "T3",
    "T4",
    "X3",
    "X4",
  ]);
});

Deno.test("a terminal keeps its spelling when the nonterminal of that name goes", () => {
  const { grammar } = toChomsky(grammarOf('S -> "A" b', "A -> a"), ample());
  assert.equal(terminalSpellings(grammar).get('"A"'), "A");
});

Deno.test("left recursion is removed as in the textbook", () => {
  const { steps } = toGreibach(grammarOf("A -> A a | b"), ample());
  const step = steps.find(({ kind }) => kind === "left-recursion");
  assertRules(step.grammar, "A -> b | b Z1", "Z1 -> a | a Z1");
  assert.deepEqual(step.remainders, [{ name: "Z1", whole: "A", corner: "A" }]);
});

Deno.test("the Greibach form stays small where substitution would give 2⁴⁰ rules", () => {
  const doubling = chain(40, (name, next) => `${name} -> ${next} a | ${next} b`);
  const conversion = toGreibach(doubling, ample());
  assert.ok(kinds(conversion).includes("left-corner"));
  assert.ok(conversion.grammar.rules.length < 100);
  assert.equal(fillChart(conversion.grammar, ["z", ..."ab".repeat(20)], ample()).total, 1);
});

Deno.test("many nullable symbols in a rule cost few rules, and keep their counts", () => {
  const conversion = toChomsky(grammarOf(`S -> ${"A ".repeat(60)}`, "A -> a | ε"), ample());
  assert.ok(kinds(conversion).includes("split-nullable"));
  assert.ok(conversion.grammar.rules.length < 200);
  assert.equal(
    fillChart(conversion.grammar, [..."a".repeat(30)], ample()).total,
    118264581564861424n,
  );
});

Deno.test("long chains and long rules overflow no stack", () => {
  const units = chain(5000, (name, next) => `${name} -> ${next}`);
  assertRules(toChomsky(units, ample()).grammar, "A0 -> z");
  const leaning = chain(5000, (name, next) => `${name} -> ${next} a`);
  assert.equal(toGreibach(leaning, ample()).grammar.rules.length, 5001);
  const long = makeGrammar("S", [{ lhs: "S", rhs: Array(100_000).fill("a") }]);
  assert.equal(toChomsky(long, ample()).grammar.rules.length, 100_000);
});

Deno.test("blow-ups run out of budget", () => {
  const small = () => new Budget(120_000, 2 ** 22);
  const quadratic = chain(5000, (name, next, at) => `${name} -> ${next} | t${at}`);
  assert.throws(() => toClean(quadratic, small()), OutOfBudget);
  const squaring = grammarOf(
    ...Array.from({ length: 40 }, (_, at) => `A${at} -> A${at + 1} A${at + 1} | ε`),
    "A40 -> ε",
  );
  assert.throws(() => toClean(squaring, small()), OutOfBudget);
  const exponential = grammarOf(`S -> ${"A ".repeat(60)}`, "A -> a | ε");
  assert.throws(() => removeEpsilonRules(exponential, small()), OutOfBudget);
});
