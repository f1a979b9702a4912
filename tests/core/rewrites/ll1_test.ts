import assert from "node:assert/strict";
import { Budget, OutOfBudget } from "../../../core/base/budget.ts";
import { findCommonPrefix } from "../../../core/determinism/common_prefixes.ts";
import { findLeftRecursion, leftRecursionOf } from "../../../core/determinism/left_recursion.ts";
import { tableOf } from "../../../core/determinism/tables/table.ts";
import { ruleKey } from "../../../core/grammar/grammar.ts";
import { nullable, usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { applyLl1Offer, findLl1Offers } from "../../../core/rewrites/ll1/offers.ts";
import { ample, forRandomGrammars, grammarOf, showGrammar } from "../../support/grammars.ts";
import { assertSameLanguage } from "./mending.ts";

const SEEDS = Number(Deno.env.get("TWINTREE_SEEDS") ?? 150);

const read = (text) => grammarOf(...text.split(" ;; "));
const offersFor = (grammar, conflict = null) => findLl1Offers(grammar, conflict, ample()).offers;

/** The grammar after taking the first offer for as long as there is one. */
function mended(grammar) {
  for (let offer; ([offer] = offersFor(grammar), offer);) {
    grammar = applyLl1Offer(grammar, offer, ample()).grammar;
  }
  return grammar;
}

/** The nonterminals that derive a form beginning with themselves, by the definition. */
function naiveLeftRecursive(grammar) {
  const vanishing = nullable(grammar);
  return grammar.nonterminals.filter((name) => {
    const corners = new Set();
    for (const _ of grammar.nonterminals) {
      for (const { rhs } of grammar.rules.filter(({ lhs }) => lhs === name || corners.has(lhs))) {
        rhs.every((symbol) => corners.add(symbol) && vanishing.has(symbol));
      }
    }
    return corners.has(name);
  });
}

const EXACT_RESULTS = {
  "E -> E + T | T ;; T -> T * F | F ;; F -> ( E ) | id":
    "E -> T E' ;; E' -> + T E' | ε ;; T -> F T' ;; T' -> * F T' | ε ;; F -> ( E ) | id",
  "L -> L a | ε": "L -> L' ;; L' -> a L' | ε",
  "S -> S | a": "S -> a",
  "S -> i E t S | i E t S e S | a ;; E -> b": "S -> i E t S S' | a ;; S' -> e S | ε ;; E -> b",
  "A -> a b c | d | a b d | a e": "A -> a A' | d ;; A' -> b A'' | e ;; A'' -> c | d",
  "S -> S a | S' ;; S' -> b": "S -> S' S'' ;; S'' -> a S'' | ε ;; S' -> b",
  "S -> A | C ;; A -> id = id ;; C -> id ( )": "S -> id S' ;; S' -> = id | ( )",
  "S -> A a b ;; A -> a | ε": "S -> a S' ;; S' -> a b | b",
  "S -> B a ;; B -> x A ;; A -> a | ε": "S -> x a S' ;; S' -> a | ε",
  "E -> E + a | a | b N ;; N -> N": "E -> a E' ;; E' -> + a E' | ε ;; E -> b N ;; N -> N",
};

for (const [before, after] of Object.entries(EXACT_RESULTS)) {
  Deno.test(`toward LL(1) from ${before}`, () => {
    assert.equal(showGrammar(mended(read(before))), showGrammar(read(after)));
  });
}

Deno.test("indirect and hidden left recursion are removed in the steps of a blackboard", () => {
  const removal = (text) => {
    const [offer] = offersFor(read(text));
    const { grammar, steps } = applyLl1Offer(read(text), offer, ample());
    return [
      offer.form,
      steps.map(({ kind, subject }) => `${kind} ${subject}`),
      showGrammar(grammar),
    ];
  };
  assert.deepEqual(removal("S -> A a | b ;; A -> A c | S d | ε"), [
    "indirect",
    ["substitute S", "turn A"],
    showGrammar(read("S -> A a | b ;; A -> b d A' | A' ;; A' -> c A' | a d A' | ε")),
  ]);
  assert.deepEqual(removal("A -> N A x | y ;; N -> n | ε"), [
    "hidden",
    ["non-empty N", "expose A", "turn A"],
    showGrammar(read("A -> N1 A x A' | y A' ;; A' -> x A' | ε ;; N1 -> n")),
  ]);
});

Deno.test("an offer is made for its own conflicts", () => {
  const grammar = read("S -> S + T | T ;; T -> a b | a c | d");
  const at = (nonterminal, lookahead) =>
    offersFor(grammar, { nonterminal, lookahead }).map(({ kind }) => kind);
  assert.deepEqual([at("S", "d"), at("T", "a"), at("T", "d")], [["left-recursion"], [
    "left-factoring",
  ], []]);
  assert.deepEqual(offersFor(grammar).map(({ conflicts }) => conflicts.length), [2, 1]);
  assert.throws(() => applyLl1Offer(read("S -> a"), offersFor(grammar)[1]), /made for other rules/);
});

Deno.test("no substitution is offered that would lead round in a circle", () => {
  for (
    const text of [
      "S -> a S b S | b S a S | ε",
      "S -> i S E | a ;; E -> e S | ε",
      "S -> a A | b B | ε ;; A -> S a | ε ;; B -> S b | ε",
      "S -> A | B ;; A -> a A b | c ;; B -> a B b b | d",
    ]
  ) assert.deepEqual(findLl1Offers(read(text), null, ample()), { offers: [], complete: true });
});

Deno.test("every offer keeps the language, does what it says, and tells each change", () => {
  const seen = new Set();
  forRandomGrammars(SEEDS, (grammar) => {
    const useful = usefulPart(grammar);
    const offers = structuredClone(offersFor(grammar));
    const recursive = naiveLeftRecursive(useful);
    assert.deepEqual(offers.flatMap((it) => it.nonterminals ?? []).sort(), recursive.toSorted());
    for (const offer of offers) {
      const { grammar: after, steps } = applyLl1Offer(grammar, offer, ample());
      assertSameLanguage(grammar, after, 7);
      seen.add(offer.form ?? offer.kind);

      const told = new Set(grammar.rules.map(ruleKey));
      for (const { removed, added } of steps) {
        for (const rule of removed) assert.ok(told.delete(ruleKey(rule)));
        for (const rule of added) told.add(ruleKey(rule));
      }
      assert.ok(after.rules.every((rule) => told.has(ruleKey(rule))));
      if (offer.kind === "left-recursion") {
        const others = recursive.filter((name) => !offer.nonterminals.includes(name));
        assert.ok(naiveLeftRecursive(usefulPart(after)).every((name) => others.includes(name)));
      }
      if (offer.kind === "left-factoring") {
        const beginning = usefulPart(after).rules
          .filter(({ lhs, rhs }) => lhs === offer.nonterminal && rhs[0] === offer.prefix[0]);
        assert.equal(beginning.length, 1);
      }
      if (offer.kind === "substitution" && tableOf(grammar, "ll1", ample()).conflicts === 1) {
        assert.equal(tableOf(mended(grammar), "ll1", ample()).conflicts, 0);
      }
    }
  });
  assert.equal(seen.size, 5);
});

Deno.test("the two predicates name the offending rules, useless ones too", () => {
  forRandomGrammars(SEEDS, (grammar) => {
    const found = leftRecursionOf(grammar, ample()).groups.flatMap((it) => it.nonterminals);
    assert.deepEqual(found.sort(), naiveLeftRecursive(grammar).sort());
  });
  const grammar = read("S -> a b c | d | a b ;; U -> N U x ;; N -> ε");
  const { rules } = grammar;
  assert.deepEqual(findLeftRecursion(grammar, ample()), {
    nonterminals: ["U"],
    rules: [rules[3]],
    form: "hidden",
  });
  assert.deepEqual(findCommonPrefix(grammar, ample()), {
    nonterminal: "S",
    rules: [rules[0], rules[2]],
    prefix: ["a", "b"],
  });
  const plain = read("S -> a S | b | ε");
  assert.deepEqual([findLeftRecursion(plain, ample()), findCommonPrefix(plain, ample())], [
    null,
    null,
  ]);
});

Deno.test("a removal that doubles the grammar forty times is held to its budget", () => {
  const ring = Array.from({ length: 40 }, (_, n) => `A${n + 1} -> A${n} a | A${n} b`);
  const grammar = grammarOf("A0 -> A40 c | d", ...ring);
  const [offer] = offersFor(grammar);
  assert.throws(() => applyLl1Offer(grammar, offer, new Budget(120_000, 1e6)), OutOfBudget);
});
