import assert from "node:assert/strict";
import { prunedSearch } from "../../core/ambiguity/pruned/search.ts";
import { derivationTo } from "../../web/engine/answers/search_tree/derivations.ts";
import { layoutMap } from "../../web/engine/answers/search_tree/map_layout.ts";
import { ample, grammarOf } from "../support/grammars.ts";

Deno.test("a meeting is reached by two leftmost derivations", () => {
  const search = prunedSearch(grammarOf("S -> c c | a a S | a S"), {}, ample());
  const ways = [0, 1].map((arrival) =>
    derivationTo(search, search.meetings[0], arrival).map((form) => form.join("")).join(" ")
  );
  assert.deepEqual(ways.sort(), ["S aS aaS", "S aaS"]);
});

Deno.test("the map draws the levels that fit, with no node over another", () => {
  const { levels } = prunedSearch(grammarOf("S -> a S | while S | c"), { pruning: false }, ample());
  const { nodes, depth, width } = layoutMap(levels);
  assert.ok(depth > 2 && depth < levels.length);
  assert.equal(nodes.length, levels.slice(0, depth).flat().length);
  for (const row of Map.groupBy(nodes, ({ level }) => level).values()) {
    const edges = row.flatMap(({ x, width }) => [x - width / 2, x + width / 2]);
    assert.deepEqual(edges, edges.toSorted((a, b) => a - b));
    assert.ok(edges[0] > -1e-9 && edges.at(-1) <= width);
  }
});
