import assert from "node:assert/strict";
import * as fc from "fast-check";
import { type Grammar, makeGrammar, ruleKey } from "../../../core/grammar/grammar.ts";
import { toDiagnostics } from "../../../core/notation/diagnostics.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { printTokens, readStrings } from "../../../core/notation/read_strings.ts";
import type { Problem, Span } from "../../../core/notation/reading.ts";
import { forRandomGrammars } from "../../support/grammars.ts";
import { allCases, rulesOf } from "./cases.ts";

const RUNS = { seed: 4, numRuns: Number(Deno.env.get("NOTATION_RUNS") ?? 1500) };

const FRAGMENTS = [
  ..."SAEabe01 \n\t|\"'\\<>()[]{}*+?,;.:=#$&%/_-`“”’ελ∈→₁𝑎\u200b\u0301\r\0\ud800",
  ...`S1 S_1 S_{1} E' eps empty null id // /* */ (* *) -> ::= || ... %% %start %ebnf %token %tokens {% %}
    \\to \\mid \\\\ <structure> <?xml </type> accept [0-9] [0.5] $$ \`\`\` \\[ \\item \\begin{align} <!-- @lexer __proto__ {: :} %prec %inline %lex /lex let := list( x=`
    .split(/\s+/),
];
const fragment = fc.constantFrom(...FRAGMENTS);
const joined = (maxLength: number) =>
  fc.array(fragment, { minLength: 1, maxLength, size: "max" }).map((parts) => parts.join(""));
const name = fc.oneof(
  fragment,
  joined(3),
  fc.string({ minLength: 1, unit: "binary", maxLength: 3 }),
);

const hostileGrammar = fc.tuple(
  fc.uniqueArray(name, { minLength: 1, maxLength: 4 }),
  fc.array(name, { maxLength: 5 }),
  fc.array(fc.tuple(fc.nat(), fc.array(fc.nat(), { maxLength: 4 })), { maxLength: 6 }),
).map(([nonterminals, spellings, shapes]): Grammar => {
  const terminals = spellings.map((text) => nonterminals.includes(text) ? `"${text}"` : text);
  const symbols = [...nonterminals, ...terminals];
  const rules = shapes.map(([lhs, rhs]) => ({
    lhs: nonterminals[lhs % nonterminals.length],
    rhs: rhs.map((symbol) => symbols[symbol % symbols.length]),
  }));
  const distinct = new Map(rules.map((rule) => [ruleKey(rule), rule]));
  return makeGrammar(nonterminals[0], [...distinct.values()], nonterminals);
});

const damagedGrammar = fc.tuple(
  fc.constantFrom(...allCases().flatMap(({ texts }) => texts)),
  fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.oneof(fragment, fc.constant(""))), { maxLength: 4 }),
).map(([text, edits]) =>
  edits.reduce((damaged, [place, length, insert]) => {
    const at = place % (damaged.length + 1);
    return damaged.slice(0, at) + insert + damaged.slice(at + length);
  }, text)
);

function assertReadsBack(grammar: Grammar) {
  const text = printGrammar(grammar);
  const read = readGrammar(text).grammar;
  assert.deepEqual(rulesOf(read), rulesOf(grammar), text);
  assert.equal(read!.start, grammar.start);
  assert.deepEqual(new Set(read!.nonterminals), new Set(grammar.nonterminals));
  assert.deepEqual(new Set(read!.terminals), new Set(grammar.terminals));
}

function assertInOrder(spans: Span[], text: string) {
  let end = 0;
  for (const { from, to } of spans) {
    assert.ok(end <= from && from <= to && to <= text.length, `${from}-${to} is out of place`);
    end = to;
  }
}

function assertInside(problems: Problem[], text: string) {
  for (const problem of problems) {
    assertInOrder([problem], text);
    for (const { edits } of problem.fixes ?? []) {
      assertInOrder(edits.toSorted((a, b) => a.from - b.from), text);
    }
  }
  const lines = text.split(/\r\n?|\n/);
  for (const { line, column } of toDiagnostics(problems, text, "grammar")) {
    assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
  }
}

function assertSoundReading(text: string) {
  const { grammar, problems, highlights, ruleSpans } = readGrammar(text);
  assert.equal(grammar === null, problems.some(({ severity }) => severity === "error"));
  assertInside(problems, text);
  assertInOrder(highlights, text);
  assert.equal(ruleSpans.length, grammar?.rules.length ?? 0);
  for (const span of ruleSpans) assertInOrder([span], text);
  if (grammar) assertReadsBack(grammar);
}

Deno.test("a printed grammar reads back as itself, whatever its names", async () => {
  await fc.assert(fc.property(hostileGrammar, assertReadsBack), RUNS);
});

Deno.test("an ordinary grammar is printed without quotes or %symbols", () => {
  forRandomGrammars(300, (grammar) => {
    assertReadsBack(grammar);
    assert.doesNotMatch(printGrammar(grammar), /["%]/);
  });
});

Deno.test("random text never throws, and all that is said of it lies inside it", async () => {
  const rule = joined(20).map((body) => `S -> ${body}`);
  await fc.assert(fc.property(fc.oneof(joined(40), rule), assertSoundReading), RUNS);
});

Deno.test("a damaged grammar never throws, and all that is said of it lies inside it", async () => {
  await fc.assert(fc.property(damagedGrammar, assertSoundReading), RUNS);
});

Deno.test("printed tokens read back as themselves", async () => {
  const picks = fc.array(fc.nat(), { maxLength: 5 });
  await fc.assert(
    fc.property(hostileGrammar, picks, (grammar, picks) => {
      const { terminals } = grammar;
      const tokens = terminals.length > 0
        ? picks.map((at) => terminals[at % terminals.length])
        : [];
      const { strings, problems } = readStrings(printTokens(tokens, grammar), grammar);
      assert.deepEqual(strings.map((string) => string.tokens), [tokens]);
      assert.deepEqual(problems, []);
    }),
    RUNS,
  );
});

Deno.test("random test strings never throw, and their tokens lie inside them", async () => {
  await fc.assert(
    fc.property(hostileGrammar, joined(12), (grammar, text) => {
      const { strings, problems } = readStrings(text, grammar);
      assertInside(problems, text);
      assertInOrder(strings, text);
      for (const string of strings) {
        assert.equal(text.slice(string.from, string.to), string.text);
        assert.equal(string.tokenSpans.length, string.tokens?.length ?? 0);
        assert.ok(
          string.tokenSpans.every(({ from, to }) => from >= string.from && to <= string.to),
        );
      }
    }),
    RUNS,
  );
});
