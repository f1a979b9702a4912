import assert from "node:assert/strict";
import { makeGrammar } from "../../../core/grammar/grammar.ts";
import { Census } from "../../../core/language/census.ts";
import { compareLanguages } from "../../../core/language/compare.ts";
import { seededRandom } from "../../../core/base/random.ts";
import { ample, forRandomGrammars, grammarOf } from "../../support/grammars.ts";
import { allStrings, naiveCount } from "../../support/naive.ts";

const has = (grammar, tokens) => naiveCount(grammar, tokens) !== "0";
const upTo = (maxLength) => ({ budgetMs: 30_000, maxLength });

Deno.test("a census lists each string of the language once, in order", () => {
  forRandomGrammars(200, (grammar) => {
    const expected = allStrings(grammar.terminals, 4).filter((tokens) => has(grammar, tokens));
    assert.deepEqual(new Census(grammar, 4, ample()).shortest(Infinity), expected);
  });
});

Deno.test("a census counts strings, not trees, and samples all of them", () => {
  const census = new Census(grammarOf("S -> ε | S S | ( S )"), 80, ample());
  assert.equal(census.counts[80], 2622127042276492108820n);
  const random = seededRandom(1);
  const samples = Array.from({ length: 100 }, () => census.sample(6, random).join(""));
  assert.deepEqual(new Set(samples), new Set(["((()))", "(()())", "(())()", "()(())", "()()()"]));
});

Deno.test("dropping a rule shows as a shortest string in the first language only", () => {
  const kinds = new Set();
  forRandomGrammars(200, (first) => {
    const second = makeGrammar(first.start, first.rules.slice(0, -1), first.nonterminals);
    const lost = allStrings(first.terminals, 4).find((tokens) =>
      has(first, tokens) && !has(second, tokens)
    );
    const expected = (onlyIn) =>
      lost ? { kind: "different", string: lost, onlyIn } : { kind: "same", upTo: 4 };
    assert.deepEqual(compareLanguages(first, second, upTo(4)), expected("first"));
    const swapped = compareLanguages(second, first, upTo(4));
    assert.deepEqual([swapped.onlyIn, swapped.string?.length], [lost && "second", lost?.length]);
    kinds.add(swapped.kind);
  });
  assert.equal(kinds.size, 2);
});

Deno.test("terminals are compared by spelling", () => {
  const quoted = grammarOf('S -> "S" | x');
  assert.equal(compareLanguages(quoted, grammarOf("A -> S | x"), upTo(3)).kind, "same");
});
