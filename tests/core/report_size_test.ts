import assert from "node:assert/strict";
import { analyze } from "../../core/mod.ts";
import { readStrings } from "../../core/notation/read_strings.ts";
import { ample, grammarOf } from "../support/grammars.ts";
import { chain, LONG_NAME, squaring, times } from "../support/texts.ts";

const MEBIBYTE = 2 ** 20;
const doubled = (levels, last) => chain(levels, (next) => `${next} ${next}`, last);
const bytesOf = (value) => Buffer.byteLength(JSON.stringify(value));

/** The report, which must be smaller than `mebibytes` and have a diagnostic that names the bound. */
function bounded(grammar, strings, mebibytes, code, limit, maxLength = 0) {
  const report = analyze(grammar, strings, { budgetMs: 120_000, maxLength });
  assert.ok(bytesOf(report) < mebibytes * MEBIBYTE, `${bytesOf(report)} bytes`);
  assert.match(report.diagnostics.find((it) => it.code === code).message, limit);
  return report;
}

Deno.test("a witness too large to give is told of, and never taken for none", () => {
  const cases = [
    [`${doubled(8, `"${LONG_NAME}" | M`)}\nM -> "${LONG_NAME}"`, 256],
    [`${doubled(6, `<${LONG_NAME}>`)}\n<${LONG_NAME}> -> a | M\nM -> a`, 64],
    [`S -> N0 a | a N0\n${doubled(14, "ε")}`, 1],
  ];
  for (const [grammar, length] of cases) {
    assert.deepEqual(bounded(grammar, [], 1, "witness-too-large", /1 MiB/, 300).verdict, {
      kind: "unknown",
      clearUpTo: length - 1,
      oversizedWitness: length,
    });
  }
});

Deno.test("a test string's trees are bounded too, and a small witness is preferred", () => {
  const grammar = `S -> N0 a | a N0 | B\nB -> B B | b\n${doubled(14, "ε")}`;
  const { verdict, strings } = bounded(grammar, ["a"], 1, "witness-too-large", /1 MiB/);
  assert.deepEqual([verdict.oversizedWitness, strings[0].trees], [1, "2"]);
  const small = analyze(grammar, ["b b b"], { budgetMs: 120_000 }).verdict;
  assert.deepEqual([small.witness, small.shortest], [["b", "b", "b"], false]);
});

Deno.test("names that the grammar as read would repeat are refused", () => {
  const alternatives = times(100, (at) => `"t${at}"`).join(" | ");
  const grammars = [
    `<${LONG_NAME}> -> ${alternatives}`,
    `${"語".repeat(24)} ::= "b" ${'"a"?'.repeat(25_000)}`,
  ];
  for (const grammar of grammars) {
    assert.equal(bounded(grammar, [], 0.01, "grammar-too-large", /1\.5 MiB/).grammar, null);
  }
});

Deno.test("an explanation quotes only the beginning of a long name", () => {
  const { verdict } = analyze(`<${LONG_NAME}> -> <${LONG_NAME}> a`, [], { budgetMs: 120_000 });
  assert.equal(verdict.proof, "empty language");
  assert.ok(verdict.explanation.length < 200);
});

Deno.test("long counts are left out past a bound, and expectations are still decided", () => {
  const lines = [...times(100, (at) => `a // ${at % 2 ? "accept" : "5 trees"}`), "b"];
  const { strings } = bounded(
    `S -> a N0 | b | N15\n${squaring(16)}`,
    lines,
    0.5,
    "not-counted",
    /256 KiB/,
  );
  assert.equal(strings[0].trees.length, 11_595);
  assert.deepEqual([strings[99].trees, strings[99].accepted], [null, true]);
  assert.deepEqual(strings.slice(-3).map(({ passed }) => passed), [false, true, undefined]);
  assert.equal(strings[100].trees, "1");
});

Deno.test("rejections are left out past a bound, and the strings are still rejected", () => {
  const lines = times(100, () => "ε // reject");
  const { strings } = bounded(`S -> "${LONG_NAME}"`, lines, 1.5, "not-explained", /1 MiB/);
  assert.deepEqual(strings[0].rejection.expected, [LONG_NAME]);
  assert.deepEqual(strings[99], { text: "ε", tokens: [], trees: "0", passed: true });
});

Deno.test("strings past a bound on size keep their place, and are unchecked", () => {
  const lines = times(30, () => `${LONG_NAME} // accept`);
  const { strings } = bounded(`S -> "${LONG_NAME}"`, lines, 3.5, "strings-too-large", /3 MiB/);
  assert.equal(strings[0].passed, true);
  assert.deepEqual(strings[29], {
    text: `${"x".repeat(40)}…`,
    tokens: null,
    trees: null,
    unchecked: true,
  });
  const long = [`${"a".repeat(2 * MEBIBYTE)} // reject`, "a"];
  const report = bounded("S -> a", long, 0.01, "string-too-long", /1,048,576/);
  assert.deepEqual([report.strings[0].unchecked, report.strings[1].trees], [true, "1"]);
  bounded("S -> a", ["a\n".repeat(100_000)], 0.5, "too-many-lines", /5,000/);
});

Deno.test("500 strings of 500 short words are within every bound", () => {
  const lines = times(500, () => "then ".repeat(500));
  const { strings, problems } = readStrings(
    lines.join("\n"),
    grammarOf("S -> then S | ε"),
    ample(),
  );
  assert.deepEqual([problems, strings[499].tokens.length], [[], 500]);
});
