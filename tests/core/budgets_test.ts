import assert from "node:assert/strict";
import { Budget, OutOfBudget } from "../../core/base/budget.ts";
import { compareLanguages } from "../../core/language/compare.ts";
import { analyze } from "../../core/mod.ts";
import { toClean } from "../../core/normal_forms/clean.ts";
import { fillChart } from "../../core/parsing/chart.ts";
import { rejectionFinder } from "../../core/parsing/rejection.ts";
import { grammarOf } from "../support/grammars.ts";
import { operationsOf, withStepClock } from "../support/step_clock.ts";
import { chain, LONG_NAME, squaring, times } from "../support/texts.ts";

const PREFIXES = `S -> T S | ε\nT -> "bb" | ${
  times(100, (at) => `"${"a".repeat(at + 1)}"`).join("|")
}`;
const within = (budgetMs, grammar, strings = []) =>
  withStepClock(() => analyze(grammar, strings, { budgetMs }));
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

Deno.test("splitting stops with the budget, and starves no short string", () => {
  let report;
  const lines = [...times(20, () => `${"a".repeat(450)}b // reject`), "aaa // accept"];
  const operations = operationsOf(() => report = within(300, PREFIXES, lines));
  assert.ok(operations < 1_500_000, `${operations} operations`);
  assert.deepEqual(report.strings.at(-2), {
    text: `${"a".repeat(450)}b`,
    tokens: null,
    trees: null,
    unchecked: true,
  });
  assert.ok(codes(report).includes("not-counted"));
  assert.equal(report.strings.at(-1).passed, true);
});

Deno.test("a character that no terminal has ends the splitting at once", () => {
  let report;
  const lines = times(5, () => `${"a".repeat(5000)}c // reject`);
  const operations = operationsOf(() => report = within(1000, PREFIXES, lines));
  assert.ok(operations < 1_000_000, `${operations} operations`);
  assert.ok(report.strings.every(({ passed }) => passed));
});

Deno.test("a large grammar is read within the budget, and a small one whatever the budget", () => {
  let report;
  const large = `S -> ${"A ".repeat(100_000)}\nA -> a | ε`;
  const operations = operationsOf(() => report = within(20, large, ["a // accept"]));
  assert.ok(operations < 100_000, `${operations} operations`);
  assert.deepEqual([codes(report), report.strings[0].unchecked], [["not-read"], true]);
  assert.deepEqual(within(0, "S -> a S | ε", ["a a"]).strings[0].tokens, ["a", "a"]);
});

Deno.test("the set-up for one huge rule stops with the budget", () => {
  const grammar = grammarOf(`S -> ${"A ".repeat(20_000)}`, "A -> a | ε");
  const operations = operationsOf(() =>
    withStepClock(() =>
      assert.throws(() => fillChart(grammar, ["a", "a"], new Budget(2)), OutOfBudget)
    )
  );
  // Numbering the symbols and finding the nullable ones take six for each symbol.
  assert.ok(operations < 150_000, `${operations} operations`);
});

Deno.test("all that grows is counted towards the budget's memory", () => {
  const mebibyte = () => new Budget(120_000, 2 ** 20);
  const fromText = (text) => grammarOf(...text.split("\n"));
  const tokens = (count) => times(count, () => "a");
  const works = {
    "huge counts": () =>
      fillChart(fromText(`S -> S a | a N0\n${squaring(16)}`), tokens(30), mebibyte()),
    "a rejection's items": () => rejectionFinder(fromText("S -> S S | a"))(tokens(200), mebibyte()),
    "long names in a normal form": () =>
      toClean(fromText(chain(20, (next) => `${next} | a`, LONG_NAME)), mebibyte()),
  };
  for (const [name, work] of Object.entries(works)) {
    assert.throws(work, { resource: "memory" }, name);
  }
});

Deno.test("a comparison stops with the budget where no length has a string", () => {
  const grammar = grammarOf(...chain(3000, (next) => next, "a ".repeat(900)).split("\n"));
  const { upTo } = withStepClock(() => compareLanguages(grammar, grammar, { budgetMs: 1000 }));
  assert.ok(upTo < 400, `${upTo}`);
});
