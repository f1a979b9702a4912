import assert from "node:assert/strict";
import { makeGrammar } from "../../../core/grammar/grammar.ts";
import { seededRandom } from "../../../core/base/random.ts";
import { distinctRules } from "../../../core/rewrites/editing.ts";
import { applyOffer, findOffers } from "../../../core/rewrites/offers.ts";
import { ample, forRandomGrammars, grammarOf } from "../../support/grammars.ts";
import { shortestWitness } from "../shortest_witness.ts";
import { assertMended, assertSameLanguage } from "./mending.ts";

const SEEDS = Number(Deno.env.get("TWINTREE_SEEDS") ?? 300);

/** Gives some rules a tail, plainly or through an optional symbol, so that elses dangle often. */
function withTails({ start, rules }, seed) {
  const random = seededRandom(seed);
  const tail = [["b"], ["c", "S"], ["S", "a"], ["c", "S", "O"]][random(4)];
  const more = rules.flatMap(({ lhs, rhs }) =>
    [[rhs], [rhs], [rhs, [...rhs, ...tail]], [[...rhs, "O"]]][random(4)].map((rhs) => ({
      lhs,
      rhs,
    }))
  );
  return makeGrammar(
    start,
    distinctRules([...more, { lhs: "O", rhs: tail }, { lhs: "O", rhs: [] }]),
  );
}

Deno.test("every offer keeps the language, and is made only to an ambiguous grammar", () => {
  const kinds = new Set();
  forRandomGrammars(SEEDS, (plain, seed) => {
    const grammar = seed % 3 === 0 ? withTails(plain, seed) : plain;
    const offers = findOffers(grammar, ample()).offers;
    if (offers.length > 0) assert.notEqual(shortestWitness(grammar, 200, ample()), null);
    for (const offer of structuredClone(offers)) {
      assertSameLanguage(grammar, applyOffer(grammar, offer, {}, ample()), 8);
      kinds.add(offer.kind);
    }
  });
  assert.equal(kinds.size, 7);
});

Deno.test("any order and associativity of operators keeps the language and leaves one tree", () => {
  for (let seed = 1; seed <= SEEDS / 2; seed++) {
    const random = seededRandom(seed);
    const alternatives = [..."pqrst"].slice(0, 1 + random(5))
      .map((symbol) => [`E ${symbol} E`, `${symbol} E`, `E ${symbol}`][random(3)]);
    const grammar = grammarOf(`E -> E + E | ${alternatives.join(" | ")} | ( E ) | a`);
    const [offer] = findOffers(grammar, ample()).offers;
    const levels = Array.from(
      { length: 1 + random(6) },
      () => ({ operators: [], associativity: ["left", "right"][random(2)] }),
    );
    offer.operators.forEach((_, index) => levels[random(levels.length)].operators.push(index));
    assertMended(grammar, applyOffer(grammar, offer, { levels }, ample()), 9);
  }
});
