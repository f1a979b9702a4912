import assert from "node:assert/strict";
import { exponent, fitting, written } from "../../web/ui/table/cell_text.ts";
import { cellAtTurn, cellCount, isCell, LAYOUTS, turnOf } from "../../web/ui/table/geometry.ts";

Deno.test("each layout gives every cell a place of its own, and finds the cell at a place", () => {
  const length = 7;
  for (const layout of Object.values(LAYOUTS)) {
    let cells = 0;
    for (let row = -1; row <= length; row++) {
      for (let column = -1; column <= length; column++) {
        const cell = layout.spanAt({ row, column }, length);
        if (!isCell(cell, length)) continue;
        cells++;
        assert.deepEqual(layout.placeOf(cell, length), { row, column });
      }
    }
    assert.equal(cells, cellCount(length));
  }
});

Deno.test("cells are filled shortest first, from left to right", () => {
  const order = Array.from({ length: cellCount(3) }, (_, turn) => cellAtTurn(turn, 3));
  assert.deepEqual(order, [[0, 1], [1, 2], [2, 3], [0, 2], [1, 3], [0, 3]]);
  assert.deepEqual(order.map((cell) => turnOf(cell, 3)), [0, 1, 2, 3, 4, 5]);
});

Deno.test("a cell repeats only small counts, and cuts a long list short", () => {
  const entries = [{ symbol: "A", count: 2 }, { symbol: "B", count: Infinity }];
  assert.deepEqual(
    written(entries, "repeats").map(({ symbol, count }) => symbol + exponent(count)),
    ["A1", "A1", "B∞"],
  );
  assert.equal(exponent(12n * 10n ** 29n), "1.2e30");
  const size = { width: 6, height: 4, lines: 2 };
  assert.equal(fitting(entries, size), 2);
  assert.equal(fitting(Array(30).fill({ symbol: "A", count: 1 }), size), 6);
});
