import assert from "node:assert/strict";
import { FINITE_LANGUAGE } from "../../../core/ambiguity/proofs/finite.ts";
import { LL1 } from "../../../core/ambiguity/proofs/ll1.ts";
import { LR1, MIRRORED_LR1 } from "../../../core/ambiguity/proofs/lr1.ts";
import { lrTest } from "../../../core/ambiguity/proofs/lrk.ts";
import { PROOF_METHODS } from "../../../core/ambiguity/proofs/methods.ts";
import { REGULAR_GRAMMAR } from "../../../core/ambiguity/proofs/regular.ts";
import { attempt, Budget, OutOfBudget } from "../../../core/base/budget.ts";
import { seededRandom } from "../../../core/base/random.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { ample, grammarOf, showGrammar } from "../../support/grammars.ts";
import { shortestWitness } from "../shortest_witness.ts";
import { isLr, ll1Conflicts } from "../determinism/textbook.ts";
import { finite, forTemptingGrammars, regular } from "./families.ts";
import { tryMethods } from "./trial.ts";

const cases = Deno.readTextFileSync(new URL("../../cases/proofs.txt", import.meta.url))
  .trim().split("\n\n").slice(1).map((text) => text.split("\n"));

for (const [expected, ...lines] of cases) {
  Deno.test(`${expected}: ${lines.join("; ")}`, () => {
    const grammar = usefulPart(grammarOf(...lines));
    const first = PROOF_METHODS.find((method) => method.prove(grammar, ample()) !== null);
    assert.equal(first?.name ?? "none", expected);
    if (first) assert.match(first.prove(grammar, ample())!, /^[a-z].*\.$/);
    else assert.ok(shortestWitness(grammar, 60, ample()));
  });
}

Deno.test("no method proves a grammar that has a witness", () => {
  const { tallies, grammars } = tryMethods(PROOF_METHODS, 1200, 20);
  assert.ok(grammars.ambiguous > 300);
  for (const { method, proved, falseProofs } of tallies) {
    assert.deepEqual(falseProofs, [], method.name);
    assert.ok(proved > 50, method.name);
  }
});

Deno.test("LL(1), LR(1), its mirror and LR(2) hold exactly when the textbook's tables say so", () => {
  forTemptingGrammars(900, (whole) => {
    const grammar = usefulPart(whole);
    const rules = grammar.rules.map(({ lhs, rhs }) => ({ lhs, rhs: rhs.toReversed() }));
    const proves = (method: typeof LL1) => method.prove(grammar, ample()) !== null;
    assert.equal(proves(LL1), ll1Conflicts(grammar).length === 0);
    assert.equal(proves(LR1), isLr(grammar, 1));
    assert.equal(proves(MIRRORED_LR1), isLr({ ...grammar, rules }, 1));
    if (rules.length <= 5) assert.equal(proves(lrTest(2)), isLr(grammar, 2));
  });
});

Deno.test("the tests for finite and regular grammars fail only on ambiguous ones", () => {
  for (const [method, family] of [[FINITE_LANGUAGE, finite], [REGULAR_GRAMMAR, regular]] as const) {
    for (let seed = 1; seed <= 500; seed++) {
      const grammar = usefulPart(family(seededRandom(seed)));
      if (method.prove(grammar, ample()) !== null) continue;
      assert.ok(shortestWitness(grammar, 100, ample()), showGrammar(grammar));
    }
  }
});

Deno.test("huge ambiguous grammars get no proof, and overflow neither stack nor budget", () => {
  const chain = Array.from({ length: 5000 }, (_, n) => `A${n} -> A${n + 1}`);
  const long = "a ".repeat(100_000);
  const huge = [
    grammarOf(...chain, "A5000 -> a | B", "B -> a"),
    grammarOf(`S -> ${long} A`, "A -> a | B", "B -> a"),
  ];
  for (const grammar of huge) {
    for (const method of PROOF_METHODS) {
      const outcome = attempt(() => method.prove(grammar, new Budget(40, 2 ** 26)));
      assert.ok(outcome === null || outcome instanceof OutOfBudget, method.name);
    }
  }
});
