import assert from "node:assert/strict";
import { withoutCoveredTerminals } from "../../../core/ambiguity/covered_terminals.ts";
import { isLinear, lockstepSearch } from "../../../core/ambiguity/lockstep_search.ts";
import { randomSearch } from "../../../core/ambiguity/random_search.ts";
import { decide } from "../../../core/ambiguity/verdict.ts";
import { Budget, finish, OutOfBudget } from "../../../core/base/budget.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { ample, forRandomGrammars, grammarOf } from "../../support/grammars.ts";
import { assertParseTree, naiveCount, naiveWitness } from "../../support/naive.ts";
import { shortestWitness } from "../shortest_witness.ts";

const assertAmbiguous = (grammar, tokens) =>
  assert.ok(!["0", "1"].includes(naiveCount(grammar, tokens)), `${tokens} is no witness`);

Deno.test("the bounded search finds a witness as short as the naive reference's", () => {
  const lengths = new Set();
  forRandomGrammars(500, (grammar) => {
    const maxLength = [8, 8, 5, 4][grammar.terminals.length];
    const witness = shortestWitness(grammar, maxLength, ample());
    assert.equal(witness?.length, naiveWitness(grammar, maxLength)?.length);
    if (witness) assertAmbiguous(grammar, witness);
    lengths.add(witness?.length);
  });
  for (const length of [undefined, 0, 1, 2, 3, 4, 5]) assert.ok(lengths.has(length), `${length}`);
});

Deno.test("the search stops at its memory budget", () => {
  const palindromes = grammarOf("S -> a S a | b S b | ε");
  assert.throws(
    () => shortestWitness(palindromes, 200, new Budget(120_000, 2 ** 20)),
    (error) => error instanceof OutOfBudget && error.resource === "memory",
  );
});

Deno.test("a terminal is dropped only where another can stand in all its places", () => {
  const grammar = grammarOf("E -> E + T | E - T | T", "T -> - T | x | y | ( E )");
  assert.deepEqual(withoutCoveredTerminals(grammar, ample()).terminals, ["-", "x", "(", ")"]);
});

Deno.test("the lockstep search agrees with the bounded search on linear grammars", () => {
  let witnesses = 0;
  forRandomGrammars(6000, (whole) => {
    const grammar = usefulPart(whole);
    if (!isLinear(grammar)) return;
    const expected = shortestWitness(grammar, 12, ample());
    const shortest = finish(lockstepSearch(grammar, "shortest", 12, ample()));
    assert.equal(shortest?.length, expected?.length);
    const closest = finish(lockstepSearch(grammar, "closest", 12, ample()));
    for (const witness of [shortest, closest]) if (witness) assertAmbiguous(grammar, witness);
    if (closest) witnesses++;
  });
  assert.ok(witnesses > 300);
});

Deno.test("sampling finds a witness far beyond the diagrams, and shrinks it", () => {
  // The palindromes would have to be built to length 53 before the sums could meet.
  const grammar = grammarOf("S -> a S a | b S b | E", `E -> E + E | ${"p ".repeat(16)}x`);
  const witnesses = [...randomSearch(grammar, ample())].filter((witness) => witness !== null);
  assert.equal(witnesses.at(-1)!.length, 53);
  const lengths = witnesses.map((witness) => witness.length);
  assert.deepEqual(lengths, [...new Set(lengths)].sort((a, b) => b - a));
});

Deno.test("a verdict is never at odds with the naive reference", () => {
  const kinds = new Set();
  forRandomGrammars(300, (grammar) => {
    const verdict = decide(grammar, { budgetMs: 20 });
    const expected = naiveWitness(grammar, 4);
    kinds.add(verdict.kind);
    if (verdict.kind === "unambiguous") assert.equal(expected, null);
    else if (verdict.kind === "unknown") {
      assert.ok(!expected || expected.length > verdict.clearUpTo);
    } else {
      assert.notDeepEqual(verdict.trees[0], verdict.trees[1]);
      for (const tree of verdict.trees) assertParseTree(grammar, tree, verdict.witness);
      if (expected && verdict.shortest) assert.equal(verdict.witness.length, expected.length);
    }
  });
  assert.ok(kinds.has("ambiguous") && kinds.has("unambiguous"));
});
