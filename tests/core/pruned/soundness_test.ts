import assert from "node:assert/strict";
import { PRUNED_SEARCH } from "../../../core/ambiguity/pruned/proof.ts";
import { makeGrammar } from "../../../core/grammar/grammar.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { seededRandom } from "../../../core/base/random.ts";
import { distinctRules } from "../../../core/rewrites/editing.ts";
import { ample, forRandomGrammars } from "../../support/grammars.ts";
import { shortestWitness } from "../shortest_witness.ts";

const SEEDS = Number(Deno.env.get("TWINTREE_SEEDS") ?? 600);

/** With a terminal in front of each rule, no weight gives an ambiguity away: pruning must not. */
function terminalFirst({ start, rules }, seed) {
  const random = seededRandom(seed);
  const led = rules.map(({ lhs, rhs }) => ({ lhs, rhs: ["ab"[random(2)], ...rhs.slice(0, 3)] }));
  return makeGrammar(start, distinctRules(led));
}

for (const family of [usefulPart, terminalFirst]) {
  Deno.test(`no grammar that the pruned search proves has a witness (${family.name})`, () => {
    let proved = 0;
    forRandomGrammars(SEEDS, (plain, seed) => {
      const grammar = usefulPart(family(plain, seed));
      if (grammar.rules.length === 0 || !PRUNED_SEARCH.prove(grammar, ample())) return;
      assert.equal(shortestWitness(grammar, 14, ample()), null);
      proved++;
    });
    assert.ok(proved > SEEDS / 5, `only ${proved} were proved`);
  });
}
