import assert from "node:assert/strict";
import { StepClock } from "../../../core/base/clock.ts";
import { flawIn } from "../../../core/equality/checker/check.ts";
import { settle } from "../../../core/equality/settle.ts";
import { tellProof } from "../../../core/equality/tell_proof.ts";
import { compareLanguages } from "../../../core/language/compare.ts";
import { grade } from "../../../core/mod.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { grammarOf } from "../../support/grammars.ts";
import { farApart, SHAPES_FAR_APART } from "./pairs.ts";
import { tryMethods } from "./trial.ts";

const read = (text: string) => grammarOf(...text.split("; "));
const text = (sentence) => sentence.map((it) => it.join ? it.join(" ") || "ε" : it).join("");
const settled = (first, second, options = {}) =>
  new StepClock().drive(() => settle(first, second, options));

const EQUAL = {
  "brackets": ["S -> S S | < S > | ε", "S -> < S > S | ε"],
  "operators": ["E -> E - E | E ^ E | [ E ] | n", "E -> E - T | T; T -> F ^ T | F; F -> [ E ] | n"],
  "bounded": ["S -> x S y | x S | ε", "S -> A B; A -> A x | ε; B -> x B y | ε"],
  "loops": ["S -> S z | T; T -> x T y | ε", "S -> T Z; T -> x T y | ε; Z -> z Z | ε"],
  "counted": [
    "S -> S S | x S y | y S x | ε",
    "S -> x Y S | y X S | ε; X -> x | y X X; Y -> y | x Y Y",
  ],
  "one more": ["S -> E x E; E -> x E y E | y E x E | ε", "S -> x | y S S | S y S | S S y"],
  "cycles": ["S -> A | x; A -> S | A A | ε", "S -> x S | ε"],
  "no strings": ["S -> x S", "S -> S | A y; A -> A"],
};

Deno.test("each kind of equal pair is proved, by plain data that can be told", () => {
  for (const [name, texts] of Object.entries(EQUAL)) {
    const [first, second] = texts.map(read);
    const { upTo, proof } = settled(first, second);
    assert.ok(proof, name);
    assert.equal(upTo, 1000);
    assert.equal(flawIn(JSON.parse(JSON.stringify(proof)), first, second), null);
    assert.doesNotMatch(JSON.stringify(tellProof({ proof, second: "B" })), /undefined|null/, name);
  }
});

Deno.test("a proof is told claim by claim", () => {
  const { proof } = settled(read("S -> x S | ε"), read("S -> x S | x | ε"), { maxLength: 7 });
  const { claims, legend } = tellProof({ proof, second: "yours" });
  assert.deepEqual(legend.map(text), ["S' belongs to yours."]);
  assert.deepEqual([claims[0], claims[2]].flatMap(Object.values).map(text), [
    "S ⊆ S'",
    "Take each rule of S: x S is covered by claim 3; ε is derived from S'.",
    "x S ⊆ S'",
    "Use S ⊆ S' (claim 1). Then x S' is derived from S'.",
  ]);
});

Deno.test("a proof never gives one symbol the name that another was typed with", () => {
  const { proof } = settled(read("E -> E + n | n"), read("E -> n E'; E' -> + n E' | ε"));
  const { claims, legend } = tellProof({ proof, second: "yours" });
  assert.deepEqual(legend.slice(0, 2).map(text), [
    "E'', E' belong to yours.",
    "E'' is the E of yours.",
  ]);
  assert.equal(text(claims[1].claim), "E'' ⊆ E");
  assert.match(text(claims[1].reason), /^Take each rule of E'': n E' is/);
});

Deno.test("a derivation is told with every claim that it rests on", () => {
  const derivation = (claim) => ({ by: "derivation", from: 0, moves: [{ claim }] });
  const steps = [
    { by: "parts", parts: [{ at: 0, claim: 1 }], then: [1] },
    derivation(2),
    derivation(3),
    { by: "cases", at: 0, on: "rule", then: [] },
  ];
  const proof = {
    symbols: ["first", "second"].map((of) => ({ kind: "nonterminal", of, name: "S" })),
    claims: steps.map((step) => ({ form: [0], within: [[1]], rank: 0, step })),
  };
  assert.equal(
    text(tellProof({ proof, second: "yours" }).claims[0].reason),
    "Use S ⊆ S' (by the rules, with claim 2 for a rule). " +
      "Then S is derived from S', with claim 2 for a rule.",
  );
});

Deno.test("a large grammar is proved equal to a copy that is changed in one place", () => {
  const levels = Array.from(
    { length: 30 },
    (_, at) => `E${at} -> E${at} o${at} E${at + 1} | E${at + 1}`,
  );
  const first = grammarOf(...levels, "E30 -> [ E0 ] | N", "N -> d N | d");
  const second = grammarOf(...levels, "E30 -> [ E0 ] | N", "N -> N d | d");
  assert.ok(settled(first, second).proof);
});

Deno.test("a terminal is the same by its spelling, and is never taken for a nonterminal", () => {
  const quoted = readGrammar('S -> "S" S | x').grammar;
  assert.ok(settled(quoted, read("A -> S A | x")).proof);
  assert.equal(settled(quoted, read("S -> S S | x")).kind, "different");
});

Deno.test("pairs that part beyond the search get no proof", () => {
  for (let shape = 0; shape < SHAPES_FAR_APART; shape++) {
    const [near, far] = [farApart(3, shape), farApart(11, shape)];
    assert.equal(compareLanguages(near[0], near[1], { budgetMs: 30_000 }).kind, "different");
    assert.deepEqual(settled(far[0], far[1], { budgetMs: 90, maxLength: 6 }), {
      kind: "same",
      upTo: 6,
    });
  }
});

Deno.test("no method alone proves a seeded pair that differs", () => {
  const { tallies, misplaced, different, faults } = tryMethods(160);
  assert.deepEqual(faults, []);
  for (const { name, proved } of tallies) assert.ok(proved > 0, name);
  assert.ok(different > 50 && misplaced.different > 10);
});

Deno.test("a grade says that it is proved, and the same whatever the reference's rules", () => {
  const answer = { grammar: "S -> S S | a S b | ε" };
  const [renamed, other] = ["Q -> Q Q | a Q b | ε", "Secret -> a Secret b Secret | ε"]
    .map((reference) => grade({ kind: "grammar", reference }, answer));
  assert.deepEqual([other.status, other.checks[0].basis], ["solved", "proof"]);
  assert.deepEqual(other, renamed);
});
