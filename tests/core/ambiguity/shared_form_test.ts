import assert from "node:assert/strict";
import { findFork } from "../../../core/ambiguity/fork.ts";
import { sharedFormOf } from "../../../core/ambiguity/shared_form.ts";
import { makeGrammar } from "../../../core/grammar/grammar.ts";
import { analyze } from "../../../core/mod.ts";
import { twoTrees } from "../../../core/parsing/two_trees.ts";
import { verdictText } from "../../../server/cli/report_text.ts";
import { ample, forRandomGrammars } from "../../support/grammars.ts";
import { naiveCount } from "../../support/naive.ts";
import { shortestWitness } from "../shortest_witness.ts";

const verdictOf = (grammar, strings = []) =>
  analyze(grammar, strings, { budgetMs: 30_000 }).verdict;

Deno.test("a long witness comes with the form that is derived twice, and a short one does not", () => {
  const verdict = verdictOf("S -> [ E ]\nE -> E + E | f ( x , x )");
  assert.deepEqual(verdict.form, { nonterminal: "E", symbols: ["E", "+", "E", "+", "E"] });
  assert.match(verdictText(verdict), /^In short, E derives E \+ E \+ E in two ways\.$/m);
  assert.deepEqual(
    verdictOf("S -> [ E ]\nE -> E + E | f ( x , x )", [verdict.witness.join(" ")]),
    verdict,
  );
  assert.ok(!("form" in verdictOf("E -> E + E | x")));
  assert.ok(!("form" in verdictOf(`S -> ${"a ".repeat(20)} | A ${"a ".repeat(19)}\nA -> a`)));
});

Deno.test("the form has two trees of its own, also among ε-rules and cycles", () => {
  let forms = 0;
  forRandomGrammars(150, (small) => {
    // Each terminal becomes a nonterminal for seven tokens, which makes witnesses long.
    const words = small.terminals.map((lhs) => ({ lhs, rhs: new Array(7).fill(`${lhs}'`) }));
    const grammar = makeGrammar(small.start, [...small.rules, ...words], small.nonterminals);
    const short = shortestWitness(small, 4, ample());
    if (!short) return;
    const witness = short.flatMap((token) => new Array(7).fill(`${token}'`));
    const form = sharedFormOf(witness, findFork(...twoTrees(grammar, witness, ample())));
    if (!form) return;
    const leaves = grammar.nonterminals.map((lhs) => ({ lhs, rhs: [`<${lhs}>`] }));
    const onForms = makeGrammar(form.nonterminal, [...grammar.rules, ...leaves]);
    const count = naiveCount(onForms, form.symbols.map((symbol) => `<${symbol}>`));
    assert.ok(!["0", "1"].includes(count));
    forms++;
  });
  assert.ok(forms > 10);
});
