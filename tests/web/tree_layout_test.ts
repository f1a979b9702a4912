import assert from "node:assert/strict";
import { preorder, tokensOf, type Tree } from "../../core/grammar/tree.ts";
import { type Random, seededRandom } from "../../core/base/random.ts";
import { foldTree, isLarge } from "../../web/ui/tree/fold_tree.ts";
import { layoutTree } from "../../web/ui/tree/layout_tree.ts";

function randomTree(random: Random, depth: number): Tree {
  const symbol = "N".repeat(1 + random(3) * random(6));
  const children = Array.from(
    { length: random(4) },
    () =>
      depth === 0 || random(4) === 0
        ? { symbol: `t${random(100)}` }
        : randomTree(random, depth - 1),
  );
  return { symbol, children };
}

Deno.test("no two labels overlap, a small tree keeps its tokens, and the focus stays in sight", () => {
  const random = seededRandom(1);
  for (let round = 0; round < 300; round++) {
    const tree = randomTree(random, 1 + random(14));
    const inner = [...preorder(tree)].filter((node) => node.children);
    const focus = inner[random(inner.length)];
    const { nodes, width } = layoutTree(foldTree(tree, { focus }));

    const ends = nodes.filter((node) => node.children.length === 0);
    for (const row of [ends, ...Map.groupBy(nodes, ({ depth }) => depth).values()]) {
      let edge = 0;
      for (const { x, labelWidth } of row.toSorted((a, b) => a.x - b.x)) {
        assert.ok(x - labelWidth / 2 > edge);
        edge = x + labelWidth / 2;
      }
      assert.ok(edge < width);
    }
    const drawn = nodes.find(({ source }) => source === focus)!;
    const rhs = focus.children!.map(({ symbol }) => symbol);
    assert.deepEqual(drawn.children.map(({ label }) => label), rhs.length > 0 ? rhs : ["ε"]);
    if (isLarge(tree)) continue;
    const leaves = ends.filter(({ kind }) => kind === "leaf").sort((a, b) => a.x - b.x);
    assert.deepEqual(leaves.map(({ label }) => label), tokensOf(tree));
  }
});

Deno.test("a very deep or very wide tree folds to a few nodes, and a chain unfolds", () => {
  let chain: Tree = { symbol: "a" };
  for (let i = 0; i < 5000; i++) chain = { symbol: `A${i}`, children: [chain] };
  assert.deepEqual(
    foldTree(chain).map(({ label, skipped }) => [label, skipped]),
    [["A4999", 0], ["A0", 4998], ["a", 0]],
  );
  assert.equal(layoutTree(foldTree(chain, { unfolded: new Set([chain]) })).levels, 5001);

  const wide = { symbol: "S", children: Array.from({ length: 100_000 }, () => ({ symbol: "a" })) };
  assert.equal(foldTree(wide).at(-1)!.label, "… 99900 more");
});
