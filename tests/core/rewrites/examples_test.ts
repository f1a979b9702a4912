import assert from "node:assert/strict";
import { fillChart } from "../../../core/parsing/chart.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { Budget, finish } from "../../../core/base/budget.ts";
import { checkingRewrite } from "../../../core/rewrites/check.ts";
import { applyOffer, findOffers } from "../../../core/rewrites/offers.ts";
import { ample, grammarOf, showGrammar, words } from "../../support/grammars.ts";
import { assertMended, mended } from "./mending.ts";

const read = (text) => grammarOf(...text.split(" ;; "));

const EXACT_RESULTS = {
  "E -> E + E | E * E | id": "E -> E + T | T ;; T -> T * F | F ;; F -> id",
  "E -> E * E | E + E | ( E ) | id": "E -> E + T | T ;; T -> T * F | F ;; F -> ( E ) | id",
  "E -> E O E | id ;; O -> + | *": "E -> E + T | T ;; T -> T * F | F ;; F -> id",
  "E -> P | id ;; P -> E + E": "E -> E + T | T ;; T -> id",
  "E -> E R | id ;; R -> + E | * E": "E -> E + T | T ;; T -> T * F | F ;; F -> id",
  "R -> R + R | R R | R * | a": "R -> R + T | T ;; T -> T F | F ;; F -> F * | a",
  "S -> i S | i S e S | a": "S -> M | U ;; M -> i M e M | a ;; U -> i S | i M e U",
  "S -> i S E | w S | a ;; E -> e S | ε":
    "S -> M | U ;; M -> i M e M | w M | a ;; U -> i S | i M e U | w U",
  "S -> a S b | S b | b": "S -> M | U ;; M -> a M b | b ;; U -> S b",
  "S -> S S | a": "S -> a S | a",
  "S -> S S S | a": "S -> a a S | a",
  "S -> S S | a b | c": "S -> I S | I ;; I -> a b | c",
  "S -> ε | S S | ( S )": "S -> ( S ) S | ε",
  "S -> a S a | A | ε ;; A -> a | ε": "S -> a S a | A ;; A -> a | ε",
  "S -> c | a a S | a S": "S -> c | a S",
  "S -> A | B ;; A -> a ;; B -> a": "S -> a",
  "S -> X X | c Y ;; X -> d | ε ;; Y -> y | ε": "S -> X X | X | c Y | ε ;; X -> d ;; Y -> y | ε",
  "E -> E + E | T | a N ;; N -> N ;; F -> F F":
    "E -> E + T1 | T1 ;; T1 -> T ;; E -> a N ;; N -> N ;; F -> F F",
};

for (const [before, after] of Object.entries(EXACT_RESULTS)) {
  Deno.test(`rewrite of ${before}`, () => {
    assert.equal(showGrammar(mended(read(before))), showGrammar(read(after)));
  });
}

for (
  const text of [
    "S -> I | W | a | { L } ;; I -> if c S | if c S else S ;; W -> while S ;; L -> L S | ε",
    "S -> S ; S | if c then S | if c then S else S | while c do S | a",
    "E -> E + E | if E then E | if E then E else E | x",
    "E -> E and E | not E | E = E | E ? E : E | x",
    "E -> λ x . E | E E | x | ( E )",
    "S -> A a | B ;; A -> a | b c | B ;; B -> A | b b",
    "S -> i T | a ;; T -> S | S e S",
    "E -> a R ;; R -> + E R | ε",
    "S -> if c S R | a ;; R -> elif c S R | else S | ε",
    "S -> S S | A ;; A -> a | ε",
    "S -> A | B ;; A -> a A b | a A | a ;; B -> a B b | B b | b",
  ]
) {
  Deno.test(`one offer after another mends ${text}`, () => {
    assertMended(read(text), mended(read(text)), 10);
  });
}

Deno.test("the user's levels decide the tree, even with a loose prefix operator", () => {
  const grammar = read("E -> E + E | E * E | - E | a");
  const [offer] = findOffers(grammar).offers;
  const bracketed = ({ symbol, children }) => {
    if (!children) return symbol;
    const inside = children.map(bracketed).join("");
    return children.length > 1 ? `(${inside})` : inside;
  };
  function parse(text, associativity, ...order) {
    const levels = order.map((operators) => ({ operators, associativity }));
    const chart = fillChart(applyOffer(grammar, offer, { levels }), words(text), ample());
    assert.equal(chart.total, 1);
    return bracketed(treeAt(chart, 0n, ample()));
  }
  assert.equal(parse("a + a * a", "left", [1], [0], [2]), "((a+a)*a)");
  assert.equal(parse("a * a + a", "right", [0, 1], [2]), "(a*(a+a))");
  assert.equal(parse("a * - a * a + a", "left", [0], [2], [1]), "((a*(-(a*a)))+a)");
  assert.throws(() => parse("a", "left", [0], [0, 1]), /each of 0 to 2 once/);
});

Deno.test("an offer is refused once its rules have changed", () => {
  const [offer] = findOffers(read("E -> E + E | a")).offers;
  assert.throws(() => applyOffer(read("E -> E * E | a"), offer), /other rules/);
});

Deno.test("there is no offer for a sound grammar, a useless fault or an unknown shape", () => {
  for (
    const text of [
      "E -> E + T | T ;; T -> T * F | F ;; F -> ( E ) | id",
      "S -> a ;; A -> A A | a",
      "S -> B B | a ;; B -> ε",
      "S -> A B | C ;; A -> a A b | a b ;; B -> c B d | c d ;; C -> a C d | a D d ;; D -> b D c | b c",
    ]
  ) assert.deepEqual(findOffers(read(text)), { offers: [], complete: true });
});

Deno.test("the check proves a good rewrite, and catches a lost string and a remaining fault", () => {
  const before = read("E -> E + E | a");
  const good = finish(checkingRewrite(read("S -> A | a ;; A -> a"), read("S -> a"), 10_000));
  assert.deepEqual([good.comparison.kind, good.verdict.kind], ["same", "unambiguous"]);
  const bad = finish(checkingRewrite(before, read("E -> A | a ;; A -> a"), 60_000));
  assert.deepEqual(bad.comparison, { kind: "different", string: words("a + a"), onlyIn: "first" });
  assert.equal(bad.verdict.kind, "ambiguous");
});

Deno.test("offers that ran out of time say that there may be more", () => {
  const chain = grammarOf(...Array.from({ length: 400 }, (_, i) => `A${i} -> a A${i + 1} | b`));
  assert.equal(findOffers(chain, new Budget(0)).complete, false);
});
