import assert from "node:assert/strict";
import * as fc from "fast-check";
import { XMLParser, XMLValidator } from "fast-xml-parser";
import { type Grammar, makeGrammar } from "../../core/grammar/grammar.ts";
import { toChomsky } from "../../core/normal_forms/chomsky.ts";
import { fillChart } from "../../core/parsing/chart.ts";
import { treeAt } from "../../core/parsing/forest.ts";
import { type LayoutName, LAYOUTS } from "../../web/ui/table/geometry.ts";
import { derivationLatex } from "../../web/engine/answers/export/derivation_latex.ts";
import { grammarLatex } from "../../web/engine/answers/export/grammar_latex.ts";
import {
  type Latex,
  nonterminalLatex,
  type Refusal,
} from "../../web/engine/answers/export/latex.ts";
import { hasUnknownCharacter, latexText } from "../../web/engine/answers/export/latex_text.ts";
import { stepsLatex } from "../../web/engine/answers/export/steps_latex.ts";
import { tableLatex } from "../../web/engine/answers/export/table_latex.ts";
import { treeLatex } from "../../web/engine/answers/export/tree_latex.ts";
import type { Picture } from "../../web/engine/answers/export/svg.ts";
import { treeSvg } from "../../web/engine/answers/export/tree_svg.ts";
import { ample, grammarOf, words } from "../support/grammars.ts";
import { assertHarmless, hostileName } from "./hostile_names.ts";

const SUMS = grammarOf("E -> E + E | x");
const sum = (terms: number) => words(Array(terms).fill("x").join(" + "));
const treeOf = (grammar: Grammar, tokens: string[]) =>
  treeAt(fillChart(grammar, tokens, ample()), 0n, ample());

function bodyOf(latex: Latex | Refusal): string {
  assert.ok("body" in latex, JSON.stringify(latex));
  return latex.body;
}

const table = (tokens: string[], layout: LayoutName, style: "powers" | "repeats" = "powers") =>
  tableLatex(SUMS, tokens, { layout: LAYOUTS[layout], style, asTyped: true }, ample());

Deno.test("special characters are written as themselves", () => {
  const cases = {
    "#&%": String.raw`\#\&\%`,
    "\\{}": String.raw`\symbol{92}\symbol{123}\symbol{125}`,
    "_$^~": String.raw`\symbol{95}\symbol{36}\symbol{94}\symbol{126}`,
    '<|"': String.raw`\symbol{60}\symbol{124}\symbol{34}`,
    "--": "{-}{-}",
    "α≤": String.raw`\ensuremath{\alpha}\ensuremath{\leq}`,
    "éi\u0308ß": String.raw`\'{e}\"{\i}{\ss}`,
    "ą": String.raw`{\fontencoding{T1}\selectfont\k{a}}`,
  };
  for (const [text, latex] of Object.entries(cases)) {
    assert.equal(latexText(text, "texttt"), `\\texttt{${latex}}`);
  }
  assert.deepEqual(["S'", "T12", "A_b'", "if_then"].map(nonterminalLatex), [
    "S'",
    "T_{12}",
    "A'_{b}",
    String.raw`\textit{if\_then}`,
  ]);
  assert.deepEqual(["é", "日"].map((text) => hasUnknownCharacter(latexText(text, "textit"))), [
    false,
    true,
  ]);
});

Deno.test("no name adds a command, a comment, a cell or a group to any export", () => {
  fc.assert(
    fc.property(hostileName, hostileName, (name, token) => {
      fc.pre(name !== token);
      const rules = [{ lhs: name, rhs: [token, name] }, { lhs: name, rhs: [] }];
      const grammar = makeGrammar(name, rules);
      const tree = treeOf(grammar, [token]);
      const options = { layout: LAYOUTS.upper, style: "powers", asTyped: false } as const;
      for (
        const body of [
          grammarLatex(grammar),
          stepsLatex(grammar, toChomsky(grammar, ample()), true, ample()),
          derivationLatex(grammar, tree, "leftmost", ample()),
          tableLatex(grammar, [token], options, ample()),
          treeLatex(tree),
        ].map(bodyOf)
      ) {
        assertHarmless(body);
      }
      assert.doesNotMatch(latexText(name, "texttt").replace(/\\./g, ""), /[&$\n]/);
    }),
    { seed: 1, numRuns: 100 },
  );
});

Deno.test("a grammar and a derivation are aligned at their arrows", () => {
  const grammar = grammarOf("S -> A A", "A -> a | ε");
  assert.equal(
    grammarLatex(grammar).body,
    String.raw`\begin{align*}
  S &\to A\;A \\
  A &\to \texttt{a} \mid \varepsilon
\end{align*}`,
  );
  assert.equal(
    bodyOf(derivationLatex(grammar, treeOf(grammar, []), "rightmost", ample())),
    String.raw`\begin{align*}
  \underline{S} &\Rightarrow_{\mathrm{rm}} A\;\underline{A} && ({S \to A\;A}) \\
  &\Rightarrow_{\mathrm{rm}} \underline{A} && ({A \to \varepsilon}) \\
  &\Rightarrow_{\mathrm{rm}} \varepsilon && ({A \to \varepsilon})
\end{align*}`,
  );
  assert.match(
    grammarLatex({ ...grammar, rules: grammar.rules.slice(1) }).body,
    /\$S\$ has no rule/,
  );
});

Deno.test("the steps name what they find and change, with weights on request", () => {
  const grammar = grammarOf("S -> A A b", "A -> a | ε");
  const [plain, weighted] = [false, true].map((withWeights) =>
    bodyOf(stepsLatex(grammar, toChomsky(grammar, ample()), withWeights, ample()))
  );
  assert.ok(plain.includes("Nullable: $A$."));
  assert.ok(plain.includes(String.raw`\emph{Removed:} $` + String.raw`{A \to \varepsilon}$.`));
  assert.doesNotMatch(plain, /\\times/);
  assert.ok(weighted.includes(String.raw`A\;\texttt{b}\;{\scriptstyle(\times 2)}`));
});

Deno.test("the table keeps to each layout", () => {
  const rowsOf = (layout: LayoutName) =>
    bodyOf(table(sum(2), layout)).split("\n").filter((line) => line.startsWith("  "))
      .map((line) => line.match(/\(\d,\d\)|(?<=texttt\{)./g)!.join(" ").replace(/[(),]/g, ""));
  assert.deepEqual(rowsOf("triangle"), ["13", "12 23", "11 22 33", "x + x"]);
  assert.deepEqual(rowsOf("lower"), ["x", "01 +", "02 12 x", "03 13 23"]);
  assert.deepEqual(rowsOf("upper"), ["x + x", "01 02 03", "12 13", "23"]);
  assert.ok(bodyOf(table(sum(3), "triangle")).includes("{(1,5)}{$E^{2}$}"));
  assert.ok(bodyOf(table(sum(3), "upper", "repeats")).includes("{(0,5)}{$\\{E, E\\}$}"));
});

Deno.test("what is large is cut into pages with nothing lost, or refused by its limit", () => {
  const blocks = bodyOf(table(sum(25), "lower"));
  assert.ok(blocks.split("\\begin{center}").length > 3);
  assert.equal(new Set(blocks.match(/\\cell\{\(\d+,\d+\)/g)).size, 49 * 50 / 2);
  assert.match((table(sum(31), "lower") as Refusal).refusal, /61 tokens.*at most 60/);

  const pictures = bodyOf(treeLatex(treeOf(SUMS, sum(80))));
  const cuts = pictures.split("\\begin{forest}").length - 2;
  assert.ok(cuts > 2);
  assert.equal(pictures.match(/\\texttt/g)!.length, 159);
  assert.equal(pictures.match(/\\fbox/g)!.length, 2 * cuts);
});

Deno.test("the SVG is well-formed with any names, which stay text", () => {
  const svgOf = (name: string, token: string) =>
    (treeSvg({ symbol: name, children: [{ symbol: token }] }) as Picture).svg;
  fc.assert(
    fc.property(hostileName, hostileName, (name, token) => {
      const svg = svgOf(name, token);
      assert.equal(XMLValidator.validate(svg), true);
      assert.doesNotMatch(svg.replaceAll("\n", ""), /[\p{Cc}\p{Cs}\uffff]/u);
      assert.equal(svg.match(/<(?!\/?tspan)/g)!.length, 12);
    }),
    { seed: 1 },
  );
  const { svg } = new XMLParser({ htmlEntities: true }).parse(svgOf("<a&b>", "</text>#_"));
  assert.deepEqual(svg.g.text, ["<a&b>", "</text>#_"]);
});
