import assert from "node:assert/strict";
import { analyze } from "../../core/mod.ts";
import { withStepClock } from "../support/step_clock.ts";
import { squaring } from "../support/texts.ts";

const AMPLE = { budgetMs: 30_000, maxLength: 0 };
const outcomes = ({ strings }) =>
  strings.map(({ passed, unchecked }) => unchecked ? "unchecked" : passed);

Deno.test("acceptance is decided where the count is too large to hold", () => {
  const report = analyze(
    `S -> ε | a N0 S | b N0 S\n${squaring(16)}`,
    ["ε // accept", "a b // accept", "a a b // reject", "b a // reject", "b a"],
    AMPLE,
  );
  assert.deepEqual(outcomes(report), [true, true, false, false, undefined]);
  assert.deepEqual(report.strings[4], {
    text: "b a",
    tokens: ["b", "a"],
    trees: null,
    accepted: true,
  });
  assert.match(report.diagnostics[0].message, /accepted.*limit of 2\^65536/);
});

Deno.test("an expected count is decided wherever a bound on the count tells", () => {
  const expected = ["0", "1", "5000000", "9".repeat(19_000), "infinite", "9".repeat(20_000)];
  const report = analyze(squaring(30), expected.map((count) => `ε // ${count} trees`), AMPLE);
  assert.deepEqual(outcomes(report), [false, false, false, false, false, "unchecked"]);
});

Deno.test("a huge count elsewhere in the table spoils no other", () => {
  const report = analyze(
    `S -> a | b N0 | C | D\nC -> C C | c\nD -> D | d N0\n${squaring(30)}`,
    ["a // 1 tree", "a a // reject", `${"c".repeat(20)} // 1767263190 trees`, "d // ∞ trees"],
    AMPLE,
  );
  assert.deepEqual(report.strings.map(({ trees }) => trees), ["1", "0", "1767263190", "infinite"]);
  assert.deepEqual(outcomes(report), [true, true, true, true]);
});

Deno.test("an expectation that is not known is marked, whatever the cause", () => {
  const outcomeOf = (grammar, lines, budgetMs = 30_000) =>
    outcomes(withStepClock(() => analyze(grammar, lines, { budgetMs, maxLength: 0 }))).at(-1);
  assert.equal(outcomeOf("S -> S S | a", [`${"a".repeat(300)} // accept`], 100), "unchecked");
  assert.equal(outcomeOf("S -> a S | a", [`${"a".repeat(501)} // accept`]), "unchecked");
  assert.equal(outcomeOf("S -> a", Array(501).fill("a // accept")), "unchecked");
  assert.equal(outcomeOf('S -> "a', ["a // accept"]), "unchecked");
  assert.equal(outcomeOf("S -> S S | a", ["a".repeat(300)], 100), undefined);
});

Deno.test("exact counts wait for the expectations of longer strings", () => {
  // The time is enough to parse each string once, and not twice.
  const lines = Array(10).fill(`${"a".repeat(60)} // accept`);
  const report = withStepClock(() => analyze("S -> S S | a", lines, { budgetMs: 1600 }));
  assert.deepEqual(outcomes(report), Array(10).fill(true));
  assert.ok(report.strings.some(({ trees }) => trees === null));
});
