import assert from "node:assert/strict";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { fillChart } from "../../core/parsing/chart.ts";
import { derivationOf, rewritings } from "../../core/parsing/derivation.ts";
import { treeAt } from "../../core/parsing/forest.ts";
import { relatives, treesInReach } from "../../web/engine/answers/by_hand.ts";
import { validPart } from "../../web/panels/derivations/attempts.ts";
import { linesOf } from "../../web/ui/tree/derivation_lines.ts";
import { treeIndex } from "../../web/engine/answers/tree_index.ts";
import { grownPart, wholeLayout } from "../../web/ui/tree/whole_layout.ts";
import { ample, forRandomGrammars, grammarOf, words } from "../support/grammars.ts";

const SUMS = grammarOf("E -> E + E | id");
const sum = (terms: number) => words(Array(terms).fill("id").join(" + "));
const treeOf = (grammar: Grammar, tokens: string[], index = 0n) =>
  treeAt(fillChart(grammar, tokens, ample()), index, ample());

Deno.test("treeIndex undoes treeAt", () => {
  const checked = { finite: 0, infinite: 0 };
  forRandomGrammars(400, (grammar) => {
    for (const text of ["ε", "a", "a a", "a b", "a a a", "b a b", "a a b a", "a a a a a"]) {
      const chart = fillChart(grammar, words(text), ample());
      for (const index of [0n, 1n, 2n, 5n, 17n].filter((index) => index < chart.total)) {
        assert.equal(treeIndex(chart, treeAt(chart, index, ample()), ample()), index);
        if (index > 0n) checked[chart.total === Infinity ? "infinite" : "finite"]++;
      }
    }
  });
  assert.ok(checked.finite > 100 && checked.infinite > 100);
});

Deno.test("a tree is found among 10³⁰ without a search", () => {
  const chart = fillChart(SUMS, sum(60), ample());
  const index = 10n ** 30n + 12345n;
  assert.equal(treeIndex(chart, treeAt(chart, index, ample()), ample()), index);
});

Deno.test("a growing tree shows each sentential form, and moves no node", () => {
  const grammar = grammarOf("S -> A b B", "A -> a A | ε", "B -> c");
  const tree = treeOf(grammar, words("a b c"));
  const whole = wholeLayout(tree);
  const order = rewritings(tree, "rightmost").map(({ node }) => node);
  const forms = [0, 1, 2, 3, 4].map((done) => {
    const { nodes } = grownPart(whole, new Set(order.slice(0, done)));
    for (const { source, x } of nodes) {
      assert.equal(
        x,
        whole.nodes.find((n) => n.source === source)!.x,
      );
    }
    return nodes.filter(({ kind }) => kind === "leaf").sort((a, b) => a.x - b.x)
      .map(({ label }) => label).join(" ");
  });
  assert.deepEqual(forms, ["S", "A b B", "A b c", "a A b c", "a b c"]);
});

Deno.test("a long form keeps what has changed and what changes next, and counts the rest", () => {
  const derivation = derivationOf(treeOf(SUMS, sum(60)), "leftmost");
  const lines = [...linesOf(derivation)];
  assert.equal(lines.length, 120);
  for (const { pieces, number } of lines) {
    assert.ok(pieces.length <= 40);
    const written = pieces.filter((piece) => typeof piece !== "number");
    assert.equal(written.filter(({ isNext }) => isNext).length, number < 119 ? 1 : 0);
    const fresh = written.filter(({ isNew }) => isNew).map(({ symbol }) => symbol);
    assert.deepEqual(fresh, derivation.steps[number - 1]?.rule.rhs ?? []);
  }
  const sizes = lines[119].pieces.map((piece) => typeof piece === "number" ? piece : 1);
  assert.equal(sizes.reduce((a, b) => a + b), 119);
});

Deno.test("a sentential form has as many trees in reach as ways to finish it", () => {
  const inReach = (form: string) => treesInReach(SUMS, words(form), sum(4), ample());
  assert.deepEqual(["E", "E + E", "id + E", "E + id + id + E", "id"].map(inReach), [5, 5, 2, 1, 0]);
});

Deno.test("an edit keeps a derivation up to the first rule that is gone", () => {
  const derivation = derivationOf(treeOf(SUMS, sum(2)), "leftmost");
  const kept = (...lines: string[]) => validPart(derivation, grammarOf(...lines)).steps.length;
  assert.deepEqual([
    kept("E -> id | x | E + E"),
    kept("E -> E + E | x"),
    kept("S -> E", "E -> E + E"),
  ], [
    3,
    1,
    0,
  ]);
});

Deno.test("derivations are related by their string and their tree", () => {
  const all = [
    derivationOf(treeOf(SUMS, sum(3)), "leftmost"),
    derivationOf(treeOf(SUMS, sum(2)), "leftmost"),
    derivationOf(treeOf(SUMS, sum(3), 1n), "leftmost"),
    derivationOf(treeOf(SUMS, sum(3)), "rightmost"),
  ];
  assert.deepEqual(relatives(all[3], all), { sameTree: [1], otherTree: [3] });
});
