import assert from "node:assert/strict";
import { tableOf } from "../../core/determinism/tables/table.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { ample, randomGrammar } from "../support/grammars.ts";
import { operatorGrammar, withRandomPrecedence } from "../support/precedence.ts";
import { assertBisonAgrees, yaccText } from "./bison.ts";

const SEEDS = Number(Deno.env.get("TWINTREE_SEEDS") ?? 60);

const FAMILIES = {
  "operator grammars": operatorGrammar,
  "any grammars with precedence": (seed) => withRandomPrecedence(randomGrammar(seed), seed),
};

for (const [family, grammarFor] of Object.entries(FAMILIES)) {
  Deno.test(`the settled tables of ${family} are Bison's`, async () => {
    const seen = new Set();
    for (let seed = 1; seed <= SEEDS; seed++) {
      const grammar = grammarFor(seed);
      const method = seed % 3 === 0 ? "lr1" : "lalr1";
      const table = tableOf(grammar, method, ample());
      await assertBisonAgrees(table).catch((cause) => {
        throw new Error(`Seed ${seed}, ${method}:\n${yaccText(grammar)}`, { cause });
      });
      const read = readGrammar(yaccText(grammar)).grammar;
      const { rows, settled, conflicts } = tableOf(read, method, ample());
      assert.deepEqual([rows.length, settled, conflicts], [
        table.rows.length,
        table.settled,
        table.conflicts,
      ]);
      const plain = tableOf(grammar, method, ample(), { ignorePrecedence: true });
      if (table.settled > 0) seen.add(table.conflicts > 0 ? "some settled" : "all settled");
      if (table.rows.length < plain.rows.length) seen.add("states removed");
    }
    assert.equal(seen.size, 3);
  });
}
