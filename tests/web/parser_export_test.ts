import assert from "node:assert/strict";
import * as fc from "fast-check";
import { XMLValidator } from "fast-xml-parser";
import { makeGrammar } from "../../core/grammar/grammar.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import {
  parserLatex,
  parserPicture,
} from "../../web/engine/answers/export/parsers/parser_exports.ts";
import { ample, grammarOf, words } from "../support/grammars.ts";
import { assertHarmless, hostileName } from "./hostile_names.ts";

const LAYERED = grammarOf("E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id");

const subjectOf = (of, grammar, method = "slr1", tokens = []) => (
  { of, grammar, method, tokens, choices: [], takesFirst: false, keepUseless: false }
);
const latexOf = (...args) => parserLatex(subjectOf(...args), ample()).body;
const svgOf = (...args) => parserPicture(subjectOf(...args), ample()).svg;

/** The rows of its tabulars, with the markup taken out. */
const rowsIn = (latex) =>
  latex.split("\n").filter((line) => line.startsWith("  ") && line.includes(" & ")).map((line) =>
    line.replace(/\\\\( \\hline)?$|\\text(tt)?(?=\{)|(?<!\\)[{}]|\$/g, "").replaceAll("\\;", " ")
      .split("&").map((cell) => cell.trim()).join("|")
  );
const textsIn = (svg) =>
  [...svg.matchAll(/<text .*?<\/text>/g)].map(([text]) => text.replace(/<.*?>/g, ""));

Deno.test("sets, tables and traces in LaTeX have the Dragon Book's rows", () => {
  assert.equal(
    rowsIn(latexOf("sets", LAYERED))[2],
    String.raw`T|\{ (, id \}|\{ +, *, ), \symbol36 \}`,
  );
  const table = latexOf("parse-table", LAYERED);
  assert.deepEqual(rowsIn(table).slice(2, 5), [
    "0|||s4||s5||1|2|3",
    "1|s6|||||acc|||",
    "2|r2|s7||r2||r2|||",
  ]);
  assert.match(table, /\\multicolumn\{6\}\{c\|\}\{ACTION\} & \\multicolumn\{3\}\{c\|\}\{GOTO\}/);
  assert.ok(table.includes(String.raw`\text{(4)}\;T\;{\to}\;F`));
  assert.deepEqual(rowsIn(latexOf("trace", LAYERED, "slr1", words("id id"))).slice(1), [
    String.raw`1|0|id id \symbol36|shift 5`,
    String.raw`2|0 id 5|id \symbol36|error`,
  ]);
});

Deno.test("a picture has every entry of a table, and every item of an automaton", () => {
  const { grammar } = readGrammar("%left +\nE -> E + E | E * E | id");
  const entries = textsIn(svgOf("parse-table", grammar, "lalr1"));
  for (const text of ["r1*", "s4/r1", "s3/r2", "* settled by precedence", "(3) E → id"]) {
    assert.ok(entries.includes(text), text);
  }
  const items = textsIn(svgOf("automaton", LAYERED)).filter((text) => text.includes("•"));
  assert.equal(items.length, 34);
  assert.equal(latexOf("automaton", LAYERED).match(/\\draw\[->\]/g).length, 22);
  assert.ok(textsIn(svgOf("automaton", LAYERED, "lr1")).includes("F → • id, +/*/)"));
});

Deno.test("a large table is cut into blocks, a large automaton is listed, and a vast one refused", () => {
  const chain = (length) =>
    grammarOf(`S -> ${Array.from({ length }, (_, i) => `t${i}`).join(" ")}`);
  const table = latexOf("parse-table", chain(70), "lr0");
  assert.ok(table.match(/\\begin\{adjustbox\}/g).length > 2);
  assert.equal(table.match(/\\text\{s\d+\}/g).length, 70);
  const listed = latexOf("automaton", chain(70), "lr0");
  assert.deepEqual([listed.includes("tikz"), listed.match(/\\bullet/g).length], [false, 73]);
  assert.match(
    parserPicture(subjectOf("automaton", chain(400), "lr0"), ample()).refusal,
    /100,000 symbols/,
  );
});

Deno.test("no name adds markup to an export of sets, a table, an automaton or a trace", async () => {
  await fc.assert(
    fc.property(hostileName, hostileName, (name, token) => {
      fc.pre(name !== token);
      const grammar = makeGrammar(
        name,
        [[token, name], [token], []].map((rhs) => ({ lhs: name, rhs })),
      );
      const subjects = [["sets"], ["parse-table", "ll1"], ["parse-table"], ["automaton", "lr1"], [
        "trace",
      ]];
      for (const [of, method] of subjects) {
        assertHarmless(latexOf(of, grammar, method, [token]));
        const svg = svgOf(of, grammar, method, [token]);
        assert.equal(XMLValidator.validate(svg), true);
        assert.doesNotMatch(svg, /<(?!\/?(?:svg|title|rect|g|path|text|tspan)\b)/);
      }
    }),
    { seed: 12, numRuns: 40 },
  );
});
