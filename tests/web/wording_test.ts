import assert from "node:assert/strict";
import { limitPassed } from "../../web/session/limits.ts";
import { typeset } from "../../web/ui/symbol_name.ts";
import { counted, parseCount } from "../../web/ui/wording.ts";

Deno.test("a count is exact in words, or says that it is not", () => {
  assert.deepEqual(
    ["0", "1", "4862", "infinite", "9990000000000000000"].map((text) =>
      counted(parseCount(text), "tree")
    ),
    ["no tree", "1 tree", "4,862 trees", "infinitely many trees", "about 1.0 × 10¹⁹ trees"],
  );
  assert.equal(parseCount("9007199254740993"), 9007199254740993n);
});

Deno.test("names get subscripts and primes as in a book", () => {
  assert.deepEqual(
    ["S12", "T_a", "E'", "X1''", "expr_2", "ID_TK"].map((name) => Object.values(typeset(name))),
    [["S", "12"], ["T", "a"], ["E′", ""], ["X′′", "1"], ["expr_2", ""], ["ID_TK", ""]],
  );
});

Deno.test("text may reach a limit, and shrink from beyond it, but not grow past it", () => {
  assert.equal(limitPassed("strings", "", "a\n".repeat(500)), null);
  assert.match(limitPassed("strings", "", "a\n".repeat(500) + "a")!, /500 lines/);
  assert.equal(limitPassed("strings", "a\n".repeat(600), "a\n".repeat(599)), null);
  assert.match(limitPassed("grammar", "", "→".repeat(220_000))!, /640 KiB/);
});
