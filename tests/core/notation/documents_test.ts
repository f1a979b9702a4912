import assert from "node:assert/strict";
import { analyze, grade } from "../../../core/mod.ts";
import { isDoubt } from "../../../core/notation/doubt.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { grammarOf } from "../../support/grammars.ts";

const HOMEWORK = `# Homework

## Exercise 1

Equal numbers: $S \\to aSb \\mid \\epsilon$ will do.

## Exercise 2

\`\`\`
%token N
%%
e : e '+' e | N ;
\`\`\`
`;

Deno.test("a Report lists a document's grammars, and is in doubt until one is picked", () => {
  const open = analyze(HOMEWORK);
  assert.deepEqual(open.grammars, [
    { line: 5, title: "Exercise 1", beginning: "S → aSb | ε" },
    { line: 12, title: "Exercise 2", beginning: "e : e '+' e | N ;" },
  ]);
  assert.equal(open.doubt.code, "several-grammars");
  const [first, second] = [1, 2].map((number) => analyze(`%grammar ${number}\n${HOMEWORK}`));
  assert.deepEqual(
    [first, second].map(({ verdict, format, doubt }) => [verdict.kind, format, doubt]),
    [
      ["unambiguous", "Markdown", undefined],
      ["ambiguous", "yacc in Markdown", undefined],
    ],
  );
});

Deno.test("a document's rules are marked where they were typed, and its prose as a comment", () => {
  const text = "We take $S \\to aS \\mid b$ for this.";
  const { highlights, ruleSpans } = readGrammar(text);
  const typed = ({ from, to }) => text.slice(from, to);
  assert.deepEqual(ruleSpans.map(typed), ["aS", "b"]);
  const comments = highlights.filter(({ kind }) => kind === "comment");
  assert.deepEqual(comments.map(typed), ["We take $", "$ for this."]);
});

Deno.test("rules are read from the cells of a table", () => {
  for (
    const rows of [
      "| 1 | S → aS \\| b | all of it |",
      "| S | → | aS |\n| S | → | b |",
      "| `S -> aS` | one more letter |\n| `S -> b` | the last one |",
    ]
  ) {
    const { grammar } = readGrammar(`| this | that |\n| --- | --- |\n${rows}`);
    assert.deepEqual(grammar, grammarOf("S -> a S | b"), rows);
  }
});

Deno.test("a yacc file that is shown in pieces keeps its precedence", () => {
  const text = "First:\n```\n%left '+'\n```\nThen:\n```yacc\ne : e '+' e { f(); } | 'n' ;\n```";
  assert.deepEqual(analyze(text).precedence, { settled: 1, unsettled: 0 });
});

Deno.test("a tool's file is not taken for a document by an example in a comment", () => {
  const { grammar } = readGrammar("/*\n```\nS -> aS | b\n```\n*/\n%token N\n%%\ne : N e | N ;");
  assert.equal(grammar.start, "e");
});

Deno.test("a verdict is one as read while there is a second reading, or little is reached", () => {
  const doubtIn = (text: string) => {
    const { doubt, diagnostics } = analyze(text, [], { budgetMs: 50 });
    if (doubt) assert.deepEqual(diagnostics.find(({ code }) => code === doubt.code), doubt);
    return doubt && `${doubt.code} ${doubt.line}`;
  };
  assert.equal(doubtIn("S -> aSb\nS -> e"), "perhaps-epsilon 2");
  assert.equal(doubtIn("S -> a\nB -> bB | c"), "unreachable 2");
  for (const sure of ["S -> aS | a\nB -> b", "S -> SS | a | ε", "S -> a | a"]) {
    assert.equal(doubtIn(sure), undefined, sure);
  }
  assert.ok(isDoubt({ severity: "warning", code: "yet-unknown", message: "", from: 0, to: 0 }));
});

Deno.test("an empty language is reported, beside the verdict that programs know", () => {
  const { emptyLanguage, verdict } = analyze("S -> aS");
  assert.deepEqual([emptyLanguage, verdict.kind], [true, "unambiguous"]);
  assert.deepEqual(Object.keys(analyze("S -> a")), [
    "grammar",
    "diagnostics",
    "strings",
    "verdict",
  ]);
});

Deno.test("a grade names the doubt of its answer, unless the starter brought it", () => {
  const problem = { kind: "grammar", reference: 'S -> a S b | "e"' } as const;
  const grammar = "S -> aSb\nS -> e";
  const { status, score, doubt } = grade(problem, { grammar });
  assert.deepEqual([status, score, doubt.line], ["solved", 1, 2]);
  assert.equal(grade({ ...problem, grammar: "S -> a | e" }, { grammar }).doubt, undefined);
  assert.equal(grade(problem, { grammar: problem.reference }).doubt, undefined);
});
