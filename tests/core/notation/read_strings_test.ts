import assert from "node:assert/strict";
import { LIMITS } from "../../../core/base/limits.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { printTokens, readStrings } from "../../../core/notation/read_strings.ts";
import { applyFix } from "./cases.ts";

const over = (...terminals: string[]) =>
  readGrammar(`S -> ${terminals.map((text) => JSON.stringify(text)).join(" ")}`).grammar!;
const sums = over("id", "+", "-", "a1");
const tokensOf = (line: string, grammar = sums) => readStrings(line, grammar).strings[0].tokens;

Deno.test("a string may have spaces or none, quotes, and typeset characters", () => {
  const lines = ["id-a1", " id  -\ta1 ", '"id - a1"', "'id-a1'", "“id-a1”", '"id" "-" "a1"'];
  for (const line of [...lines, "𝑖𝑑 − a₁", "id\u00a0-\u200ba_1", "id '-' a1"]) {
    assert.deepEqual(tokensOf(line), ["id", "-", "a1"], line);
  }
});

Deno.test("any spelling of ε is the empty string, unless it is a terminal", () => {
  for (const line of ["ε", "ϵ", "𝜀", "λ", "Eps", "\\epsilon", "%empty", '""', "''", '"ε"']) {
    assert.deepEqual(tokensOf(line), [], line);
  }
  assert.deepEqual(tokensOf("λ", over("λ")), ["λ"]);
  assert.deepEqual(tokensOf('"a"', over('"', "a")), ['"', "a", '"']);
  assert.equal(printTokens([], over("ε")), "λ");
});

Deno.test("splitting takes the longest terminal and backs up when it must", () => {
  const grammar = over("a", "ab", "bc");
  assert.deepEqual(tokensOf("aba", grammar), ["ab", "a"]);
  assert.deepEqual(tokensOf("abc", grammar), ["a", "bc"]);
  assert.equal(tokensOf("a b", grammar), null);
  assert.equal(tokensOf(`${"a".repeat(400)}b`, over("a", "aa", "aaa")), null);
});

Deno.test("a string that splits in two ways says so, where the grammar could take both", () => {
  const { grammar } = readGrammar(
    'S -> "xy" T | "x" E "y" T\nT -> ε | "<=" | "<" | "z" "="\nE -> ε',
  );
  const codes = (line: string) => readStrings(line, grammar).problems.map(({ code }) => code);
  for (const line of ["xy", "xy<", '"xy<"']) {
    const [{ code, fixes }] = readStrings(line, grammar).problems;
    assert.equal(code, "two-splits");
    const fixed = fixes!.map((fix) => applyFix(line, fix));
    assert.deepEqual(fixed.map((text) => tokensOf(text, grammar!)![0]), ["x", "xy"]);
    assert.deepEqual(fixed.flatMap(codes), []);
  }
  for (const line of ["x y<=", "xy <", '"xy"', "zxy"]) assert.deepEqual(codes(line), [], line);
});

Deno.test("a terminal spelled like a nonterminal is typed without its quotes", () => {
  assert.deepEqual(tokensOf("S", over("S")), ['"S"']);
  assert.equal(printTokens(['"S"'], over("S")), "S");
});

Deno.test("an unknown symbol is pointed at", () => {
  const examples = [
    ["id + foo + id", sums, "foo"],
    ["id+ids", sums, "ids"],
    ['"id * id"', sums, "*"],
    ["aabcab", over("a", "b"), "c"],
    ["a😀", over("a"), "😀"],
  ] as const;
  for (const [line, grammar, symbol] of examples) {
    const text = `\n${line} // reject`;
    const { strings: [string], problems: [{ severity, from, to }] } = readStrings(text, grammar);
    assert.deepEqual([string.tokens, string.hasUnknownSymbol, string.line], [null, true, 2]);
    assert.deepEqual([severity, text.slice(from, to)], ["warning", symbol]);
  }
});

Deno.test("a closing comment states an expectation", () => {
  const { strings, problems } = readStrings(
    "id // accept\r\n\r\n// a remark\nid+ //Reject: no operand\nid // 1 tree\nid // 02 trees\n" +
      "id // infinite trees\nid // the base case\nid // short // accept",
    sums,
  );
  assert.deepEqual(problems, []);
  assert.deepEqual(strings.map(({ line, text, expectation }) => [line, text, expectation]), [
    [1, "id", { kind: "accept" }],
    [4, "id+", { kind: "reject" }],
    [5, "id", { kind: "trees", trees: "1" }],
    [6, "id", { kind: "trees", trees: "2" }],
    [7, "id", { kind: "trees", trees: "infinite" }],
    [8, "id", undefined],
    [9, "id", { kind: "accept" }],
  ]);
});

Deno.test("// is part of a string where the grammar has it", () => {
  const grammar = over("n", "//");
  for (const line of ["n // n", "n//n // accept", "n // n // a remark"]) {
    assert.deepEqual(tokensOf(line, grammar), ["n", "//", "n"], line);
  }
  assert.deepEqual(tokensOf("n//n", over("n", "/")), ["n", "/", "/", "n"]);
});

Deno.test("each doubt about a string has a fix that settles it", () => {
  const examples = [
    ["id // acept", sums, "id // accept"],
    ["id // should reject", sums, "id // reject"],
    ["id // 2 tress", sums, "id // 2 trees"],
    ["id // 1", sums, "id // 1 tree"],
    ["// accept", sums, "ε // accept"],
    ["e", sums, "ε"],
    ["eps", over("e", "p", "s"), "e p s"],
  ] as const;
  for (const [line, grammar, fixed] of examples) {
    const [{ severity, fixes }] = readStrings(line, grammar).problems;
    assert.deepEqual([severity, applyFix(line, fixes![0])], ["warning", fixed]);
    assert.deepEqual(readStrings(fixed, grammar).problems, []);
  }
});

Deno.test("strings past a limit are refused, and the rest are read", () => {
  const long = readStrings(
    `${"+".repeat(LIMITS.stringTokens)}\n${"+".repeat(LIMITS.stringTokens + 1)}`,
    sums,
  );
  assert.deepEqual(long.strings.map(({ tokens }) => tokens?.length), [
    LIMITS.stringTokens,
    undefined,
  ]);
  assert.deepEqual(long.problems.map(({ code }) => code), ["string-too-long"]);
  const many = readStrings("id\n".repeat(LIMITS.stringLines + 2), sums);
  assert.equal(many.strings.filter(({ tokens }) => tokens).length, LIMITS.stringLines);
  assert.deepEqual(many.problems.map(({ code }) => code), ["too-many-strings"]);
});

Deno.test("without a grammar a string keeps its text and expectation", () => {
  const [{ text, tokens, hasUnknownSymbol, expectation }] =
    readStrings("ab // reject", null).strings;
  assert.deepEqual([text, tokens, hasUnknownSymbol, expectation], ["ab", null, false, {
    kind: "reject",
  }]);
});
