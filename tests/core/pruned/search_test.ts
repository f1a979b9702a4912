import assert from "node:assert/strict";
import { PRUNED_SEARCH } from "../../../core/ambiguity/pruned/proof.ts";
import { prunedSearch } from "../../../core/ambiguity/pruned/search.ts";
import { Budget } from "../../../core/base/budget.ts";
import { ample, forRandomGrammars, grammarOf } from "../../support/grammars.ts";
import { assertParseTree } from "../../support/naive.ts";
import { PAPER_GRAMMARS } from "./paper_grammars.ts";

const search = (grammar, options = {}) => prunedSearch(grammar, options, ample());
const at = ({ levels }, { level, node, pattern }) => levels[level][node].patterns[pattern];

function assertWitness(grammar, { tokens, trees }) {
  for (const tree of trees) assertParseTree(grammar, tree, tokens);
  assert.notDeepEqual(trees[0], trees[1]);
}

function assertFoundAmbiguous(...lines) {
  const grammar = grammarOf(...lines);
  assertWitness(grammar, search(grammar, { maxLevel: 20 }).witness);
  assert.equal(PRUNED_SEARCH.prove(grammar, ample()), null);
}

Deno.test("shared nonterminals stay in a primitive pair", () => {
  assertFoundAmbiguous("S -> c c | a a S | a S");
});

Deno.test("moving past a terminal records no core", () => {
  assertFoundAmbiguous("S -> b | a a S A", "A -> a b | a S");
});

Deno.test("ambiguities that the Greibach form hides in a weight are found", () => {
  assertFoundAmbiguous("S -> A | B", "A -> a", "B -> a");
  assertFoundAmbiguous("S -> S | a");
  assertFoundAmbiguous("S -> A | a | ε", "A -> ε");
  assertFoundAmbiguous("S -> A | ε", "A -> ε");
  assertFoundAmbiguous("S -> A c | a c", "A -> a");
});

Deno.test("the paper's example meets aabaBB twice", () => {
  const result = search(grammarOf(...PAPER_GRAMMARS["As many a as b"]));
  const [place] = result.meetings;
  const { symbols, arrivals } = at(result, place);
  assert.deepEqual([...result.levels[4][place.node].prefix, ...symbols], [..."aabaBB"]);
  assert.deepEqual([arrivals.length, result.ending, result.levels.length], [2, "ambiguity", 5]);
});

Deno.test("pruning closes on palindromes, and the search without it does not", () => {
  const grammar = grammarOf("S -> a S a | b S b | ε");
  const [pruned, plain] = [true, false].map((pruning) => search(grammar, { pruning }));
  assert.deepEqual([pruned.ending, pruned.outcome], ["closed", "unambiguous"]);
  assert.deepEqual([plain.ending, plain.outcome, plain.levels.length], ["level", "unknown", 11]);
  assert.match(PRUNED_SEARCH.prove(grammar, ample()), /level \d+/);
});

Deno.test("an empty language closes at once", () => {
  assert.equal(search(grammarOf("S -> a S")).outcome, "unambiguous");
});

Deno.test("a limit leaves a partial record and no verdict", () => {
  const grammar = grammarOf("S -> a S a | b S b | ε");
  const options = { pruning: false, maxLevel: 100 };
  for (
    const [result, ending] of [
      [search(grammar, { ...options, maxSize: 100 }), "size"],
      [prunedSearch(grammar, options, new Budget(120_000, 100_000)), "size"],
      [prunedSearch(grammar, { ...options, maxSize: Infinity }, new Budget(0)), "time"],
    ]
  ) {
    assert.deepEqual([result.ending, result.outcome], [ending, "unknown"]);
    assert.ok(result.levels.length > 2);
  }
});

Deno.test("the record holds together, and each witness has two original trees", () => {
  let witnesses = 0;
  forRandomGrammars(400, (grammar, seed) => {
    const result = search(grammar, { pruning: seed % 4 > 0, maxLevel: 6, maxSize: 1500 });
    assert.equal(result.witness !== null, result.outcome === "ambiguous");
    if (result.witness) {
      assertWitness(grammar, result.witness);
      witnesses++;
    }
    for (const { prefix, parent, patterns } of result.levels.slice(1).flat()) {
      const above = result.levels[prefix.length - 1][parent];
      for (const { symbols, arrivals, fate, core, pairs } of patterns) {
        for (const { from, rule } of arrivals) {
          const source = above.patterns[from];
          const form = rule ? [...rule.rhs, ...source.symbols.slice(1)] : source.symbols;
          assert.deepEqual([...above.prefix, ...form], [...prefix, ...symbols]);
          assert.equal(source.fate, "expanded");
        }
        if (fate !== "terminated") continue;
        if (core) assert.deepEqual(at(result, core.recordedAt).core.symbols, core.symbols);
        for (const { symbols, recordedAt } of pairs) {
          const spelled = (pair) => pair.map((half) => half.join(" ")).sort().join("/");
          const earlier = at(result, recordedAt).pairs.map((pair) => spelled(pair.symbols));
          assert.ok(earlier.includes(spelled(symbols)));
        }
      }
    }
  });
  assert.ok(witnesses > 100);
});
