import assert from "node:assert/strict";
import { fillChart } from "../../core/parsing/chart.ts";
import { QUESTIONS } from "../../web/engine/questions.ts";
import { blockAround, FIRST_BLOCK, LAYOUTS } from "../../web/ui/table/geometry.ts";
import { ample, grammarOf } from "../support/grammars.ts";

const COUNTED = { notation: "powers", counting: true, rooms: [40] };

Deno.test("a part of a long table holds the cells in sight, as the whole table has them", () => {
  const grammar = grammarOf("S -> S S | a");
  const tokens = Array(90).fill("a");
  const chart = fillChart(grammar, tokens, ample());
  for (const layout of Object.keys(LAYOUTS)) {
    for (const cell of [[0, 90], [0, 1], [89, 90], [35, 71]]) {
      const { row, column } = LAYOUTS[layout].placeOf(cell, 90);
      const block = blockAround({ rows: [row], columns: [column] }, 90);
      const input = { grammar, tokens, asTyped: false, layout, ...COUNTED, block };
      const { cells, total } = QUESTIONS.tablePart(structuredClone(input), ample());
      assert.deepEqual([cells.get(String(cell)).entries, total], [
        chart.cell(...cell),
        chart.total,
      ]);
      assert.ok(cells.size <= 24 * 24);
    }
  }
});

Deno.test("what is remembered for one question is not given for another", () => {
  const top = (rules: string, tokens: string[]) =>
    QUESTIONS.tablePart(
      {
        grammar: grammarOf(rules),
        tokens,
        asTyped: false,
        layout: "upper",
        ...COUNTED,
        block: FIRST_BLOCK,
      },
      ample(),
    ).total;
  const [three, four] = [3, 4].map((length) => Array(length).fill("a"));
  assert.deepEqual(
    [top("S -> S S | a", three), top("S -> S S | a", four), top("S -> a S | a", four)],
    [2, 5, 1],
  );
});

Deno.test("a large stage comes in part, counts what it leaves out, and is printed whole", () => {
  const grammar = grammarOf(
    ...Array.from({ length: 40 }, (_, i) => `A${i} -> A${i + 1} | t${i}`),
    "A40 -> z",
  );
  const of = { grammar, form: "chomsky", stage: "result" };
  const [part, whole] = [1, 4].map((reach) =>
    QUESTIONS.stage({ ...of, reach }, ample()).content.result
  );
  assert.deepEqual([part.rules.length, part.ruleCounts, whole.rules.length], [16, [41], 41]);
  assert.equal(QUESTIONS.readGrammar(QUESTIONS.printStage(of, ample())).grammar.rules.length, 41);
});
