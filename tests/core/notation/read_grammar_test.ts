import assert from "node:assert/strict";
import { LIMITS } from "../../../core/base/limits.ts";
import { toDiagnostics } from "../../../core/notation/diagnostics.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";

const codes = (text: string) => readGrammar(text).problems.map(({ code }) => code);
const chain = (length: number) =>
  Array.from({ length }, (_, at) => `N${at} -> ${at + 1 < length ? `N${at + 1}` : "a"}`).join("\n");

Deno.test("highlights and rule spans cover the text as typed", () => {
  const text = "%start S\n$𝑆 \\to aS_{1} \\mid \\epsilon$ // end\nS₁ -> b";
  const { highlights, ruleSpans } = readGrammar(text);
  assert.deepEqual(highlights.map(({ kind, from, to }) => `${kind} ${text.slice(from, to)}`), [
    "directive %start S",
    "nonterminal 𝑆",
    "operator \\to",
    "terminal a",
    "nonterminal S_{1}",
    "operator \\mid",
    "epsilon \\epsilon",
    "comment // end",
    "nonterminal S₁",
    "operator ->",
    "terminal b",
  ]);
  assert.deepEqual(ruleSpans.map(({ from, to }) => text.slice(from, to)), [
    "aS_{1}",
    "\\epsilon",
    "b",
  ]);
});

Deno.test("an unreadable grammar still has its colours", () => {
  const { grammar, highlights } = readGrammar("S -> a\noops");
  assert.equal(grammar, null);
  assert.deepEqual(highlights.map(({ kind }) => kind), ["nonterminal", "operator", "terminal"]);
});

Deno.test("a diagnostic has its line and its column in characters", () => {
  const text = "\ufeff𝑆 → 𝑎A\r\n\r\n𝑆 → #";
  const diagnostics = toDiagnostics(readGrammar(text).problems, text, "grammar");
  assert.deepEqual(diagnostics.map(({ line, column }) => [line, column]), [[1, 6], [3, 5]]);
  assert.deepEqual(
    Object.keys(diagnostics[0]),
    ["severity", "code", "message", "source", "line", "column"],
  );
});

Deno.test("warnings about symbols give their reasons", () => {
  const messages = readGrammar("S -> A | C\nA -> aA\nC -> D\nD -> C").problems.map((p) =>
    p.message
  );
  assert.match(messages[0], /language is empty.*derives none \(“A”, “C”\)/);
  assert.match(messages[1], /“A” again, so it lacks a base case/);
  assert.ok(messages.some((message) => message.includes("C ⇒⁺ D ⇒⁺ C")));
});

Deno.test("the size limit counts bytes", () => {
  const padded = (bytes: number) => `S → a //${"x".repeat(bytes - 10)}`;
  assert.deepEqual(codes(padded(LIMITS.grammarBytes)), []);
  assert.deepEqual(codes(padded(LIMITS.grammarBytes + 1)), ["grammar-too-large"]);
});

Deno.test("the limit on rules counts alternatives and expansions", () => {
  assert.deepEqual(codes(`S -> "b" ${'"a"+'.repeat(LIMITS.symbols / 2)}`), ["grammar-too-large"]);
  assert.deepEqual(codes(chain(LIMITS.rules)), []);
  assert.deepEqual(codes(chain(LIMITS.rules + 1)), ["too-many-rules"]);
  const options = Array.from({ length: LIMITS.rules / 2 }, (_, at) => `"t${at}"?`);
  assert.deepEqual(codes(`S -> ${options.join(" ")}`), ["too-many-rules"]);
});

Deno.test("EBNF nests up to its limit, and plain brackets without one", () => {
  const nested = (depth: number) => `S -> ${'("a" '.repeat(depth)}${")?".repeat(depth)}`;
  assert.deepEqual(codes(nested(LIMITS.ebnfDepth)), []);
  assert.deepEqual(codes(nested(LIMITS.ebnfDepth + 1)), ["nested-too-deep"]);
  const { grammar } = readGrammar(`S -> ${"(".repeat(60_000)}a${")".repeat(60_000)}`);
  assert.equal(grammar!.rules[0].rhs.length, 120_001);
});

Deno.test("a flood of problems is cut short, and keeps its error", () => {
  const { problems } = readGrammar(`${"S -> a||b\n".repeat(1000)}S -> "`);
  assert.equal(problems.length, 101);
  assert.deepEqual(problems.slice(-2).map(({ code }) => code), ["unclosed-quote", "more-problems"]);
});
