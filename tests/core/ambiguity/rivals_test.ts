import assert from "node:assert/strict";
import { DIRECTIONS } from "../../../core/ambiguity/rivals/automaton.ts";
import { rivalParsers } from "../../../core/ambiguity/rivals/proof.ts";
import { rivalSearch } from "../../../core/ambiguity/rivals/search.ts";
import { decide } from "../../../core/ambiguity/verdict.ts";
import { Budget, finish, OutOfBudget } from "../../../core/base/budget.ts";
import { StepClock } from "../../../core/base/clock.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import { ample, grammarOf } from "../../support/grammars.ts";
import { naiveCount } from "../../support/naive.ts";
import { forTemptingGrammars } from "../proofs/families.ts";
import { LEAST_PLANTED_LENGTH, plantedGrammar } from "../proofs/planted.ts";
import { shortestWitness } from "../shortest_witness.ts";

const firstWitness = (grammar, direction, budget = ample()) =>
  rivalSearch(grammar, direction, budget).find((witness) => witness !== null);

Deno.test("rival parsers find a witness wherever the bounded search has one", () => {
  let witnesses = 0;
  forTemptingGrammars(120, (whole) => {
    const grammar = usefulPart(whole);
    if (!shortestWitness(grammar, 8, ample())) return;
    for (const direction of DIRECTIONS) {
      assert.ok(!["0", "1"].includes(naiveCount(grammar, firstWitness(grammar, direction))));
    }
    witnesses++;
  });
  assert.ok(witnesses > 30);
});

Deno.test("rival parsers find planted witnesses, and prove none of those grammars", () => {
  for (let seed = 6; seed <= 8; seed++) {
    const grammar = plantedGrammar(seed);
    const witness = firstWitness(grammar, "forwards");
    assert.ok(witness.length >= LEAST_PLANTED_LENGTH, `seed ${seed}`);
    assert.ok(fillChart(grammar, witness, ample()).total > 1, `seed ${seed}`);
    assert.equal(rivalParsers("forwards").prove(grammar, ample()), null, `seed ${seed}`);
  }
});

Deno.test("a list that only one rival piles up is forgotten, but not what ends it", () => {
  const lists = ["L -> L I | I", "R -> J R | J", "I -> a | ( S )", "J -> a | ( S )"];
  for (const direction of DIRECTIONS) {
    const proves = (start) => rivalParsers(direction).prove(grammarOf(start, ...lists), ample());
    assert.match(proves("S -> L x | R y"), /^a shift-reduce parser/);
    assert.equal(proves(`S -> L x | ${"J ".repeat(12)}R x`), null);
  }
});

Deno.test("a verdict that needs the rivals is the same each time on the clock of steps", () => {
  const grammar = grammarOf("S -> a S b A | A", "A -> a A b b | ε");
  const [first, second] = [0, 1].map(() => {
    const clock = new StepClock();
    return { verdict: clock.drive(() => decide(grammar)), steps: clock.steps };
  });
  assert.match(first.verdict.proof, /rival parsers/);
  assert.deepEqual(first, second);
});

Deno.test("the rivals stop at their memory budget", () => {
  const palindromes = grammarOf("S -> a S a | b S b | ε");
  assert.throws(
    () => finish(rivalSearch(palindromes, "forwards", new Budget(120_000, 2 ** 20))),
    (error) => error instanceof OutOfBudget && error.resource === "memory",
  );
});
