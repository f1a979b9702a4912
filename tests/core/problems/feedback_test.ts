import assert from "node:assert/strict";
import { examine } from "../../../core/problems/examine.ts";
import { formOf, solutionOf } from "../../../core/problems/form_of.ts";
import { grade } from "../../../core/problems/grading.ts";
import { partsOf } from "../../../core/problems/message.ts";
import { isUnfinished } from "../../../core/problems/problem.ts";
import { rehearse } from "../../../core/problems/rehearse.ts";
import { consequences, graded, mistakes, unmetFields } from "./grades.ts";

const PREDICTIVE = "E -> T X\nX -> + T X | ε\nT -> ( E ) | id";
const SETS = { kind: "sets", grammar: PREDICTIVE };
const LL = { kind: "table", method: "ll1", grammar: PREDICTIVE };
const LR = { kind: "table", method: "slr1", grammar: "S -> a S b | c" };
const CYK = {
  kind: "cyk",
  grammar: "S -> A B | B C\nA -> B A | a\nB -> C C | b\nC -> A B | a",
  string: "baaba",
};
const changed = (problem, changes) => graded(problem, { ...solutionOf(problem), ...changes });

function assertCostsOnce(problem, slip, further) {
  const found = changed(problem, { ...slip, ...further });
  assert.deepEqual(mistakes(found), Object.keys(slip));
  assert.deepEqual(
    consequences(found).sort(),
    Object.keys(further).filter((it) => further[it]).sort(),
  );
  assert.equal(found.score, changed(problem, slip).score);
}

Deno.test("what follows from a mistake is told apart, and costs nothing more", () => {
  assertCostsOnce(SETS, { "first T": "id" }, { "first E": "id" });
  assertCostsOnce(SETS, { "follow E": "$" }, { "follow X": "$", "follow T": "+ $" });
  assertCostsOnce(CYK, { "3 4": "S" }, { "2 4": "-" });
  const lr1 = { ...LR, method: "lr1", grammar: "S -> A b\nA -> a" };
  assertCostsOnce(lr1, { "items 0": "S' -> .S, $\nS -> .Ab, $\nA -> .a, $" }, {
    "items 3": "A -> a., $",
    "action 3 b": "",
    "action 3 $": "r2",
  });
  assertCostsOnce(LR, { "items 2": "S -> a.Sb; S -> .c" }, { "action 2 a": "" });
});

Deno.test("sets on a cycle do not excuse one another", () => {
  const found = changed({ kind: "sets", grammar: "S -> a A | c\nA -> b S" }, {
    "follow S": "$ c",
    "follow A": "$ c",
  });
  assert.deepEqual([mistakes(found), consequences(found)], [["follow S"], ["follow A"]]);
});

Deno.test("consistent nonsense earns next to nothing", () => {
  const everywhere = (problem, fields, text) =>
    graded(problem, Object.fromEntries(fields.map((it) => [it, text(it)]))).score;
  const cells = Object.keys(solutionOf(CYK));
  assert.equal(everywhere(CYK, cells, () => "S A B C"), 0);
  assert.equal(everywhere(SETS, Object.keys(solutionOf(SETS)), () => "( ) + id"), 0);
  const sides = { E: "T X", X: "ε", T: "id" };
  assert.equal(
    everywhere(LL, formOf(LL).rows.flatMap(({ fields }) => fields), (it) => sides[it[0]]),
    0,
  );
  const bottom = cells.slice(0, 5);
  const right = (field) => bottom.includes(field) ? solutionOf(CYK)[field] : "-";
  assert.equal(everywhere(CYK, cells, right), everywhere(CYK, bottom, right));
  const sorting = { kind: "membership", grammar: "S -> a S | b", strings: ["b", "ab", "aab", "a"] };
  assert.equal(everywhere(sorting, Object.keys(solutionOf(sorting)), () => "yes"), 0);
  const trace = { kind: "trace", method: "slr1", grammar: LR.grammar, string: "acb" };
  assert.equal(graded(trace, { moves: "shift\naccept" }).score, 0);
});

Deno.test("a table just begun has no mistake, and does not say which cells stay empty", () => {
  for (
    const [problem, answer] of [[LL, { "E id": "T X" }], [CYK, { "1 1": "B" }], [LR, {
      "items 0": solutionOf(LR)["items 0"],
    }]]
  ) {
    const found = graded(problem, answer);
    assert.ok(isUnfinished(found));
    assert.deepEqual(unmetFields(found), []);
    assert.deepEqual(found.checks.flatMap(({ fields = [] }) => fields), Object.keys(answer));
  }
});

Deno.test("a hint names the rule, and only the value names what is missing", () => {
  const [{ message, value }] = changed(SETS, { "follow T": "$ )" }).checks;
  assert.equal(
    message,
    "FOLLOW(`T`) lacks something. Look at `E → T X`: what can come right after `T`?",
  );
  assert.match(value, /`\+`/);
});

Deno.test("the form of an LR table grows with the answer alone", () => {
  const numbers = (answer) => formOf(LR, answer).states.map(({ number }) => number);
  assert.deepEqual(numbers({}), [0]);
  assert.deepEqual(numbers({ "items 1": "S' -> .S", "action 1 a": "s36", "goto 1 S": "2" }), [
    1,
    2,
    36,
    37,
  ]);
  const twice = changed(LR, { "action 2 c": "s9", "items 9": "S -> c." });
  assert.match(
    twice.checks.find(({ name }) => name === "items 9").message,
    /same items as state 3/,
  );
});

Deno.test("a trace's form makes the student's moves, right or not, and hides the table", () => {
  const problem = { kind: "trace", method: "slr1", grammar: "E -> E + n | n", string: "n + n" };
  const form = formOf(problem, { moves: "shift\nshift\nr2" });
  assert.deepEqual(
    form.steps.map(({ stack, position, states }) => [stack.join(""), position, states]),
    [
      ["", 0, undefined],
      ["n", 1, undefined],
      ["n+", 2, undefined],
    ],
  );
  assert.deepEqual([form.stop.line, form.table, form.next], [3, undefined, []]);
  assert.match(
    graded(problem, { moves: "shift\nshift\nr2" }).checks[0].message,
    /^Move 2: .* does not shift/,
  );
  assert.deepEqual(formOf({ ...problem, showTable: true }, { moves: "s2" }).steps[1].states, [
    0,
    2,
  ]);
});

Deno.test("at a conflict any choice is right that leads to acceptance", () => {
  const problem = {
    kind: "trace",
    method: "ll1",
    grammar: "S -> a b | a c | A c\nA -> a",
    string: "a c",
  };
  assert.equal(graded(problem, { moves: "2, match, match, accept" }).status, "solved");
  assert.equal(graded(problem, { moves: "3, 4, match, match, accept" }).status, "solved");
  assert.match(graded(problem, { moves: "1\nmatch\nerror" }).checks[0].message, /conflict.*move 1/);
});

Deno.test("a derivation's first bad step is named, also one that the rules allow", () => {
  const problem = { kind: "derivation", grammar: "S -> a S b | a S | c", string: "a a c b" };
  for (
    const [steps, line, pattern] of [
      ["a S b", 1, /start symbol/],
      ["S\na S b\na a S b b\na a c b b", 3, /allowed, but/],
      ["S\na S b\na b S b", 3, /needs the rule `S → b S`/],
      ["S\na S b\na a c b", 3, /more than one step/],
      ["S\na Q", 2, /`Q` is not a symbol/],
    ]
  ) {
    const [{ range, message }] = graded(problem, { steps }).checks;
    assert.equal(range.line, line);
    assert.match(message, pattern);
  }
});

Deno.test("users' text stays inside its backticks, and a grade stays small", () => {
  const { checks } = graded({ kind: "grammar", reference: "S -> a" }, {
    grammar: 'S -> a | "`**x**\\n`"',
  });
  assert.deepEqual(
    partsOf(checks[0].message).filter(({ isCode }) => !isCode).map(({ text }) => text),
    [
      "Your grammar accepts ",
      " but should not.",
    ],
  );
  graded({ kind: "grammar", reference: "S -> a" }, {
    grammar: `S -> a | "${"é".repeat(100_000)}"`,
  });
  const long = { ...CYK, string: "ab".repeat(25) };
  const found = graded(
    long,
    Object.fromEntries(formOf(long).cells.map(({ field }) => [field, "`é".repeat(50)])),
  );
  assert.ok(found.checks.some(({ name }) => name === "more"));
  assert.equal(graded(SETS, { "first E": "id ".repeat(10_000) }).status, "wrong");
  assert.equal(graded(SETS, JSON.parse('{"__proto__": "id", "first Q": "id"}')).status, "empty");
});

Deno.test("a bad problem is refused with its field and place", () => {
  const grammar = "S -> a S | b";
  const wide = `S -> ${Array.from({ length: 90 }, (_, at) => `t${at} S`).join(" | ")} | x`;
  for (
    const [problem, place, pattern] of [
      [{ kind: "essay" }, "kind 1:1", /no kind of problem “essay”/],
      [{ kind: "grammar", require: ["short"] }, "require 1:1", /“short”/],
      [{ kind: "grammar", strings: "a" }, "strings 1:1", /list/],
      [{ kind: "grammar", reference: 'S -> a\nA -> b "c' }, "reference 2:8", /quote/],
      [{ kind: "grammar", require: ["same-grouping"] }, "require 1:1", /reference/],
      [
        { kind: "grammar", reference: "S -> S S | a", require: ["same-grouping"] },
        "reference 1:1",
        /is ambiguous/,
      ],
      [{ kind: "sets", grammar: null }, "grammar 1:1", /needs a grammar/],
      [
        { kind: "derivation", grammar, string: "a a" },
        "string 1:1",
        /not in the grammar's language/,
      ],
      [{ kind: "derivation", grammar, string: "a z" }, "string 1:3", /“z”/],
      [{ kind: "cyk", grammar, string: "b" }, "grammar 1:1", /Chomsky/],
      [{ kind: "witness", grammar }, "grammar 1:1", /unambiguous/],
      [{ kind: "table", grammar }, "method 1:1", /needs a method/],
      [{ kind: "table", method: "lr0", grammar: wide }, "grammar 1:1", /too large/],
      [
        { kind: "table", method: "ll1", grammar: `${grammar}\nU -> a` },
        "grammar 1:1",
        /No parse tree/,
      ],
      [{ kind: "membership", grammar, strings: ["b", "a // reject"] }, "strings 2:1", /would see/],
      [{ kind: "membership", grammar: "S -> a S | ε" }, "count 1:1", /outside/],
    ]
  ) {
    const { field, line, column, message } = examine(problem).find(({ severity }) =>
      severity === "error"
    );
    assert.equal(`${field} ${line}:${column}`, place);
    assert.match(message, pattern);
    assert.throws(() => grade(problem, {}), (error) => error.message.includes(message));
  }
});

Deno.test("the teacher is told of a reference that fails, and of a starter that passes", () => {
  const warnings = (problem) =>
    rehearse({ kind: "grammar", ...problem }).map(({ message }) => message).join();
  const reference = "S -> S a | b";
  assert.match(warnings({ reference, require: ["ll1"] }), /reference fails.*“S → S a”/);
  assert.match(warnings({ reference, strings: ["a // accept"] }), /reference fails.*misses “a”/);
  assert.match(warnings({ reference, grammar: reference }), /starter already solves/);
  assert.equal(warnings({ reference, grammar: "S -> b" }), "");
});

Deno.test("a yes or a no that both partners clicked at once counts as one", () => {
  const sorting = { kind: "membership", grammar: "S -> a S | b", strings: ["ab", "a"] };
  assert.equal(graded(sorting, { "string 1": "yesyes", "string 2": "nonono" }).status, "solved");
  assert.equal(graded(sorting, { "string 1": "yesno", "string 2": "no" }).status, "wrong");
  const classify = { kind: "classify", method: "ll1", grammar: sorting.grammar };
  assert.equal(graded(classify, { holds: "yesyes" }).status, "solved");
});

Deno.test("an unfinished LR row is told what kind of entry it lacks, and no column", () => {
  const hint = (...blank) =>
    changed(LR, Object.fromEntries(blank.map((field) => [field, ""]))).checks[0].message;
  assert.match(hint("action 0 a", "action 0 c"), /^The row of state 0 still lacks a shift: [^`]*$/);
  assert.match(hint("goto 0 S", "action 3 b"), /^The row of state 0 still lacks a goto: [^`]*$/);
  assert.match(hint("action 1 $", "action 3 b"), /state 1 still lacks an action: think what/);
  assert.match(hint("action 3 b", "action 3 $"), /state 3 still lacks a reduction: .* FOLLOW/);
});

Deno.test("an LR state that only a wrong cell should lead to is not taken for the start", () => {
  const problem = { ...LR, grammar: "S -> a" };
  const { checks } = changed(problem, { "action 0 a": "r1", "items 2": "", "action 2 $": "" });
  assert.match(checks.find(({ unfilled }) => unfilled).message, /^A state is still missing/);
});
