import assert from "node:assert/strict";
import { analyze } from "../../core/mod.ts";
import { chain } from "../support/texts.ts";

const AMPLE = { budgetMs: 30_000 };

Deno.test("a report has exactly the documented shape", () => {
  const report = analyze("S -> a S b | ε", ["ab // accept", "", "aab // 1 tree", "ax"], AMPLE);
  assert.deepEqual(report.grammar, {
    start: "S",
    nonterminals: ["S"],
    terminals: ["a", "b"],
    rules: [{ lhs: "S", rhs: ["a", "S", "b"] }, { lhs: "S", rhs: [] }],
  });
  assert.deepEqual(report.strings, [
    { text: "ab", tokens: ["a", "b"], trees: "1", passed: true },
    {
      text: "aab",
      tokens: ["a", "a", "b"],
      trees: "0",
      passed: false,
      rejection: { matched: 3, expected: ["b"], couldEnd: false },
    },
    { text: "ax", tokens: null, trees: "0" },
  ]);
  assert.deepEqual(
    report.diagnostics.map(({ source, line, column }) => ({ source, line, column })),
    [{ source: "strings", line: 4, column: 2 }],
  );
  assert.deepEqual(Object.keys(report.verdict!), ["kind", "proof", "explanation"]);
});

Deno.test("an unreadable grammar gives no verdict and no counts", () => {
  const report = analyze('S -> "a', ["a // accept"]);
  assert.equal(report.grammar, null);
  assert.equal(report.verdict, null);
  assert.deepEqual(report.strings, [{ text: "a", tokens: null, trees: null, unchecked: true }]);
  assert.equal(report.diagnostics[0].severity, "error");
});

Deno.test("maxLength bounds the search", () => {
  const grammar = "E -> E + E | id";
  assert.deepEqual(analyze(grammar, [], { ...AMPLE, maxLength: 4 }).verdict, {
    kind: "unknown",
    clearUpTo: 4,
  });
  assert.equal(analyze(grammar, [], { ...AMPLE, maxLength: 5 }).verdict!.kind, "ambiguous");
});

Deno.test("a string that outlasts the budget is said to be uncounted, and starves no other", () => {
  const report = analyze("S -> S S | a", ["a ".repeat(500), "a a a"], { budgetMs: 100 });
  assert.deepEqual(report.strings.map(({ trees }) => trees), [null, "2"]);
  assert.deepEqual(report.diagnostics.map(({ code, line }) => [code, line]), [["not-counted", 1]]);
});

Deno.test("a chain of thousands of rules does not overflow the stack", () => {
  const report = analyze(chain(4990, (next) => next, "a | N4991\nN4991 -> a"), ["a"], AMPLE);
  assert.equal(report.strings[0].trees, "2");
  assert.deepEqual(JSON.parse(JSON.stringify(report)).verdict.witness, ["a"]);
});

Deno.test("counts too large to hold are declined, and the verdict still stands", () => {
  const report = analyze(chain(40, (next) => `${next} ${next} | ε`, "ε"), ["ε"], AMPLE);
  assert.equal(report.strings[0].trees, null);
  assert.equal(report.verdict!.kind, "ambiguous");
});

Deno.test("a witness too long to write down is never guessed at", () => {
  const { verdict } = analyze(chain(40, (next) => `${next} ${next}`, "a | M\nM -> a"), [], {
    budgetMs: 300,
  });
  assert.equal(verdict!.kind, "unknown");
});

Deno.test("a test string with two trees is a witness where the search has none as short", () => {
  const witnessOf = (string, maxLength) => {
    const { verdict } = analyze("E -> E + E | E * E | id", [string], { ...AMPLE, maxLength });
    return [verdict.witness.join(""), verdict.shortest];
  };
  assert.deepEqual(witnessOf("id+id*id", 9), ["id+id*id", true]);
  assert.deepEqual(witnessOf("id*id*id*id", 9), ["id+id+id", true]);
  assert.deepEqual(witnessOf("id*id*id*id", 3), ["id*id*id*id", false]);
});

Deno.test("an option that is not a number of 0 or more is refused by name", () => {
  for (const name of ["budgetMs", "maxLength"]) {
    for (const value of [NaN, -1, "100", null]) {
      assert.throws(() => analyze("S -> a", [], { [name]: value }), {
        name: "RangeError",
        message: new RegExp(`${name} must be a number`),
      });
    }
  }
});
