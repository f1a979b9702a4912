import assert from "node:assert/strict";
import { finish } from "../../../core/base/budget.ts";
import { flawIn } from "../../../core/equality/checker/check.ts";
import { proving } from "../../../core/equality/prove.ts";
import { ample, grammarOf } from "../../support/grammars.ts";
import { importsUnder } from "../../support/imports.ts";

// Symbols 0 to 3 are x, the two start symbols, and a helper that derives just ε.
const [x, S, T, E] = [0, 1, 2, 3];
const SYMBOLS = [
  { kind: "terminal", name: "x" },
  { kind: "nonterminal", of: "first", name: "S" },
  { kind: "nonterminal", of: "second", name: "T" },
  { kind: "helper", rules: [[]] },
];
const claim = (form, within, rank, step) => ({ form, within, rank, step });
const cases = (at, ...then) => ({ by: "cases", at, on: "rule", then });
const part = (at, claim, ...then) => ({ by: "parts", parts: [{ at, claim }], then });
const derivation = (...moves) => ({ by: "derivation", from: 0, moves });

/** Checks claims that S lies within T, followed by a true proof of the converse. */
function flawOf(claims, rules = "S -> x | ε") {
  const converse = [
    claim([T], [[S]], 0, cases(0, claims.length + 1)),
    claim([], [[S]], 0, derivation(1)),
  ];
  const proof = { symbols: SYMBOLS, claims: [...claims, ...converse] };
  return flawIn(proof, grammarOf(rules), grammarOf("T -> ε"));
}

Deno.test("induction through a unit cycle and an ε-rule is accepted", () => {
  const claims = [
    claim([S], [[T]], 1, cases(0, 0, 1)),
    claim([], [[T]], 0, derivation(0)),
  ];
  assert.equal(flawOf(claims, "S -> S | ε"), null);
  assert.match(flawOf(claims), /left open/);
});

Deno.test("a false claim cannot lean on itself, at any ranks", () => {
  const circles = [
    () => [claim([S], [[T]], 0, part(0, 0))],
    () => [claim([S], [[T]], 0, { by: "parts", parts: [], then: [0] })],
    () => [claim([S], [[T]], 0, derivation({ claim: 0 }))],
    // S is padded with a symbol that vanishes, and is then passed off as a shorter part.
    () => [
      claim([S], [[T]], 0, part(0, 1, 2)),
      claim([S], [[S, E]], 0, derivation(null, 0)),
      claim([S, E], [[T]], 0, part(0, 0, 3)),
      claim([T, E], [[T]], 0, cases(1)),
    ],
    // Or the padding is taken off by its rule, as if that made the trees smaller.
    () => [
      claim([S], [[T]], 0, part(0, 1, 2)),
      claim([S], [[S, E]], 0, derivation(null, 0)),
      claim([S, E], [[T]], 0, cases(1, 0)),
    ],
  ];
  for (const circle of circles) {
    for (let ranks = 0; ranks < 3 ** circle().length; ranks++) {
      const claims = circle().map((it, at) => ({ ...it, rank: Math.floor(ranks / 3 ** at) % 3 }));
      assert.match(flawOf(claims), /in a circle/);
    }
  }
  assert.match(flawOf([claim([S], [[T]], NaN, part(0, 0))]), /rank/);
});

Deno.test("a proof cannot bring rules of its own for a grammar, or leave a direction out", () => {
  const [first, second] = [grammarOf("S -> x | ε"), grammarOf("T -> ε")];
  const claims = [claim([T], [[S]], 0, cases(0, 1)), claim([], [[S]], 0, derivation(1))];
  assert.match(flawIn({ symbols: SYMBOLS, claims }, first, second), /one direction/);
  assert.match(flawIn({ symbols: [...SYMBOLS, SYMBOLS[S]], claims }, first, second), /twice/);
  assert.match(flawIn({ symbols: SYMBOLS.slice(1), claims }, first, second), /not listed/);
  assert.match(flawOf([claim([x], [[T]], 0, cases(0))]), /no rules/);
  assert.match(flawOf([claim([S], [[T]], 0, cases(1))]), /no item/);
});

Deno.test("a proof by counting is refused once any part of it is tampered with", () => {
  const first = grammarOf("S -> S S | x S y | y S x | ε");
  const second = grammarOf("S -> x Y S | y X S | ε", "X -> x | y X X", "Y -> y | x Y Y");
  const proof = finish(proving(first, second, ample()));
  const refuses = (tamper) => {
    const copy = structuredClone(proof);
    tamper(copy);
    assert.ok(flawIn(copy, first, second), `${tamper}`);
  };
  assert.ok(proof.weights);
  refuses((copy) => delete copy.weights);
  refuses((copy) => copy.claims.forEach((claim) => claim.rank = 0));
  proof.weights.forEach((_, at) => refuses((copy) => copy.weights[at]++));
  proof.symbols.forEach((symbol, at) =>
    "sum" in symbol && refuses((it) => it.symbols[at].sum += 9)
  );
  proof.claims.forEach(({ step }, at) => {
    refuses((copy) => copy.claims[at].form.push(0));
    refuses((copy) => copy.claims[at].within = []);
    if (step.then?.length) refuses((copy) => copy.claims[at].step.then.pop());
  });
});

Deno.test("the checker takes nothing but types from outside its folder", () => {
  const imports = importsUnder("core").filter(({ from }) => from.includes("equality/checker/"));
  assert.ok(imports.length > 0);
  assert.deepEqual(imports.filter((it) => !it.to.includes("/checker/") && it.values.length), []);
});
