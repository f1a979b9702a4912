import assert from "node:assert/strict";
import { solutionOf } from "../../../core/problems/form_of.ts";
import { graded } from "./grades.ts";

function assertReads(problem, field, right, wrong = []) {
  const solution = solutionOf(problem);
  for (const text of [...right, ...wrong]) {
    const { status, checks } = graded(problem, { ...solution, [field]: text });
    assert.equal(
      status,
      right.includes(text) ? "solved" : "wrong",
      `${text}: ${checks[0].message}`,
    );
  }
}

const PRIMED = "E -> T E'\nE' -> + T E' | ε\nT -> ( E ) | id";

Deno.test("sets", () => {
  const problem = { kind: "sets", grammar: PRIMED };
  assertReads(problem, "first E'", [
    "+,ε",
    "{ λ ; + }",
    "'+', epsilon",
    "“+” ϵ",
    "+ e",
    "\\{+, \\epsilon\\}",
    "+\u00a0+ eps,",
  ], ["+", "-", "+ ε $"]);
  assertReads(problem, "follow T", ["+)$", "{+, ), #}", "+ ) EOF", "⊣\n)\n+"], [
    "+ ) $ ε",
    "+ ) $ E'",
  ]);
  assertReads(problem, "first T", ["(id", "{(,id}"], ["( ide", "( i d", "( | id"]);
  const marks = {
    kind: "sets",
    grammar: 'S -> A "," | A "}" | "{" B "$"\nA -> "-"\nB -> "," | "-" | x',
  };
  assertReads(marks, "first A", ["-", "{-}", "−"], ["∅"]);
  assertReads(marks, "first B", ["x - ,", "{x, -, ,}", '"," - x', ", - x"], ["x, -"]);
  assertReads(marks, "follow A", [", }", '{",", "}"}', "} ,"]);
  assertReads(marks, "follow S", ["⊣", "#"], ["$"]);
});

Deno.test("CYK cells", () => {
  const problem = { kind: "cyk", grammar: "S -> A1 B\nA1 -> a\nB -> a | b", string: "a b a" };
  assertReads(problem, "1 1", ["A1B", "{B, A₁}", "A_1 B", "<A1> B"], ["A B", "A1", "a"]);
  assertReads(problem, "2 3", ["", "-", "—", "∅", "Ø", "{}", "{ }", "none"], ["ε", "S"]);
});

Deno.test("LL(1) cells", () => {
  const problem = { kind: "table", method: "ll1", grammar: PRIMED };
  assertReads(problem, "E' +", ["+TE'", "E’ → +TE’", "E′ ::= + T E′", "2", "(2)"], [
    "+T",
    "3",
    "T -> id",
  ]);
  assertReads(problem, "E' $", ["eps", "E' -> ", "λ", "E'->ε"], ["-", "+TE' | ε"]);
  assertReads(problem, "T +", ["", "-", "error"], ["ε"]);
  const clashing = { ...problem, grammar: 'S -> 1 | 1 "|" S | 0' };
  assertReads(clashing, "S 1", ['1 | 1 "|" S', "1|S\n1", "S -> 1, S -> 1|S"], ["1", "1|S"]);
});

Deno.test("items and actions", () => {
  const problem = { kind: "table", method: "slr1", grammar: "S -> ( S ) | ε" };
  assertReads(problem, "items 0", [
    "S'->.S\nS->.(S)\nS->.",
    "{ S′ → ·S, S → ·(S), S → ·ε }",
    "[Z -> • S $]; [S -> • ( S )]; [S -> ε •]",
    "1. S' -> . S // kernel\n2. S -> . ( S ) | .",
  ], ["S'->.S", "S'->.S\nS->.(S)\nS->", "S'->.S, $\nS->.(S), $\nS->., $"]);
  assertReads(problem, "action 0 (", ["S2", "shift 2", "s 2"], [
    "2",
    "shift",
    "s1",
    "s2/r2",
    "s200",
  ]);
  assertReads(problem, "action 0 $", ["R2", "reduce 2", "reduce S -> ε", "r S → eps", "S -> ε"], [
    "r1",
    "r3",
    "2",
  ]);
  assertReads(problem, "action 1 $", ["accept", "ACC", "r0"]);
  assertReads(problem, "goto 0 S", ["g1", "I1", "I₁", "goto 1"], ["r1"]);

  const lr1 = { kind: "table", method: "lr1", grammar: 'L -> L "," x | "."' };
  assertReads(lr1, "items 0", [
    'L\' -> .L\nL -> .L,x, $/,\nL -> .., {$, ","}',
    '[L\' → •L, $], [L → •L , x, $], [L → •L , x, ","], [L → •., , $]',
  ], ["L' -> .L\nL -> .L,x\nL -> .."]);
});

Deno.test("derivations", () => {
  const problem = { kind: "derivation", grammar: "S -> a S b | ε", string: "ab" };
  assertReads(problem, "steps", [
    "S ⇒ aSb ⇒ ab",
    "S -> aSb -> aεb",
    "S\r\n=> aSb\r\n\r\n=> ab\r\n",
    "S =>lm aSb =>lm ab",
    "S => aSb\naSb => ab",
    "1. S\n2. a S b  (S -> aSb)\n3. a b // by S -> ε",
  ], ["S =>* ab", "S => ab", "S\nS\naSb\nab"]);
  const words = {
    kind: "derivation",
    grammar: '<a list> ::= <a list> "=>" x | "a b"',
    string: '"a b" => x',
  };
  assertReads(words, "steps", [
    '<a list> ⇒ <a list> => x ⇒ "a b" => x',
    "a list\na list => x\na b => x",
  ]);
});

Deno.test("moves and strings", () => {
  const ll = { kind: "trace", method: "ll1", grammar: "S -> a S | b", string: "ab" };
  assertReads(ll, "moves", [
    "S->aS\nmatch a\nS->b\nmatch b\naccept",
    "1, match, 2, match, acc",
    "1. Predict S → a S\n2. Match(a)\n3. output S → b\n4. match 'b'\n5. match $\n6. Accept",
  ], ["1\nmatch b\n2\nmatch\naccept", "1\n2\naccept"]);
  assertReads({ ...ll, method: "lr0" }, "moves", [
    "s s r2 r1 acc",
    "shift a; shift b; reduce S -> b; reduce by S -> aS; accept",
    "s7\nShift 8\nS -> b\ngoto 3\nreduce 1, goto 1\naccept",
  ], ["shift b\nshift\nr2\nr1\naccept"]);
  assertReads({ ...ll, method: "lr0", showTable: true }, "moves", ["s2 s3 r2 r1 acc"], [
    "s3 s3 r2 r1 acc",
  ]);
  const membership = { kind: "membership", grammar: "S -> a S b | ε" };
  assertReads(membership, "in", [
    "eps, ab, aabb",
    '""\n"ab"\na a b b',
    "{λ, ab, aabb}",
    "ε\nab\nab\naabb",
  ], ["ε\nab\na b"]);
  assertReads(membership, "out", ["a; b; ba"], ["a\nb\nz"]);
});
