import assert from "node:assert/strict";
import { EXAMPLES } from "../../core/grammar/examples.ts";
import { analyze } from "../../core/mod.ts";
import { toChomsky } from "../../core/normal_forms/chomsky.ts";
import { fillChart } from "../../core/parsing/chart.ts";
import { formatCount } from "../../core/base/count.ts";
import { GRAMMAR_CASES } from "../support/grammar_cases.ts";
import { ample } from "../support/grammars.ts";
import { assertParseTree } from "../support/naive.ts";

const OPTIONS = { budgetMs: 30_000 };

for (const { name, grammar, trees, table, verdict } of GRAMMAR_CASES) {
  Deno.test(`case ${name}`, () => {
    const report = analyze(grammar, trees.map(([string]) => string), OPTIONS);
    assert.deepEqual(report.strings.map(({ text, trees }) => [text, trees]), trees);

    const found = report.verdict!;
    if (found.kind === "ambiguous") {
      assert.equal(`ambiguous at length ${found.witness.length}`, verdict);
      assert.ok(found.shortest);
      assert.notDeepEqual(found.trees[0], found.trees[1]);
      for (const tree of found.trees) assertParseTree(report.grammar!, tree, found.witness);
    } else assert.equal(found.kind, verdict);

    const normalForm = toChomsky(report.grammar!, ample()).grammar;
    const charts = report.strings.map(({ tokens }) => fillChart(normalForm, tokens!, ample()));
    assert.deepEqual(
      charts.map(({ total }) => formatCount(total)),
      trees.map(([, count]) => count),
    );

    table?.forEach((row, width) => {
      const length = table.length - width;
      const cells = Array.from(
        { length: width + 1 },
        (_, from) =>
          charts[0].cell(from, from + length)
            .map(({ symbol, count }) => count === 1 ? symbol : `${symbol}^${count}`).join(" ") ||
          "∅",
      );
      assert.equal(cells.join(" | "), row);
    });
  });
}

Deno.test("every example reads cleanly, gets a verdict, and meets its own expectations", () => {
  for (const { id, grammar, strings } of EXAMPLES) {
    const report = analyze(grammar, strings, OPTIONS);
    assert.ok(["ambiguous", "unambiguous"].includes(report.verdict!.kind), id);
    assert.ok(report.strings.every(({ tokens, passed }) => tokens && passed !== false), id);
    const showsAFault = ["useless-symbols", "unit-cycle", "parentheses"].includes(id);
    assert.equal(report.diagnostics.length > 0, showsAFault, id);
  }
});
