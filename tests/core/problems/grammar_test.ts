import assert from "node:assert/strict";
import { seededRandom } from "../../../core/base/random.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { solutionOf } from "../../../core/problems/form_of.ts";
import { grading } from "../../../core/problems/grading.ts";
import { forRandomGrammars, grammarOf, showGrammar } from "../../support/grammars.ts";
import { allStrings, naiveCount } from "../../support/naive.ts";
import { graded } from "./grades.ts";

const mark = (problem, grammar) => graded({ kind: "grammar", ...problem }, { grammar });
const NESTED = "S -> a S b | ε";
const FLAT = "E -> E + E | E * E | ( E ) | id";
const LAYERED = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";

Deno.test("a reference solves its problem, and no change does that the naive parser can tell", () => {
  let told = 0;
  forRandomGrammars(60, (drawn, seed) => {
    const grammar = usefulPart(drawn);
    if (grammar.rules.length < 2) return;
    const problem = { reference: showGrammar(grammar) };
    const renamed = solutionOf({ kind: "grammar", ...problem }).grammar.replaceAll("A", "Z");
    assert.equal(mark(problem, renamed).checks[0].basis, "proof");

    const at = seededRandom(seed)(grammar.rules.length);
    const { lhs, rhs } = grammar.rules[at];
    const changed = {
      ...grammar,
      rules: grammar.rules.with(at, { lhs, rhs: rhs.toSpliced(0, 1, ...seed % 2 ? ["a"] : []) }),
    };
    const has = (it, tokens) => naiveCount(it, tokens) !== "0";
    const parting = allStrings(["a", "b", "c"], 3).find((it) =>
      has(grammar, it) !== has(changed, it)
    );
    if (!parting) return;
    told++;
    const { status, score, checks: [{ example }] } = mark(problem, showGrammar(changed));
    assert.deepEqual([status, score], ["wrong", 0]);
    if (!example) return assert.equal(usefulPart(changed).rules.length, 0);
    assert.equal(example.tokens.length, parting.length);
    assert.deepEqual([grammar, changed].map((it) => has(it, example.tokens)), [
      example.is === "missing",
      example.is === "extra",
    ]);
  });
  assert.ok(told > 15);
});

Deno.test("each requirement points at a rule that breaks it", () => {
  for (
    const [name, right, wrong, rule] of [
      ["cnf", "Z -> A A | ε\nA -> a", "S -> S S | a | ε", "ε"],
      ["cnf", "S -> S S | a", "S -> A | a\nA -> a", "A"],
      ["gnf", "S -> a S B | c\nB -> b", "S -> a S b | c", "a S b"],
      ["no-epsilon", "S -> A | ε\nA -> a", "S -> a A\nA -> a | ε", "ε"],
      ["no-unit", "S -> a S | ε", "S -> a | B\nB -> b", "B"],
      ["no-useless", "S -> a", "S -> a | b B\nB -> c B", "b B"],
      ["no-useless", "S -> a", "S -> a\nB -> b", "b"],
      ["no-left-recursion", "S -> a S | b", "S -> A S c | b\nA -> a | ε", "A S c"],
      ["left-factored", "S -> a B\nB -> b | c", "S -> a b | d | a c", "a c"],
      ["right-linear", "S -> a b S | B\nB -> ε", "S -> a S b | c", "a S b"],
      ["ll1", "S -> A b\nA -> a | ε", "S -> A a\nA -> a | ε", "ε"],
      ["lr0", "S -> S a | b", "S -> b S | b", "b"],
      ["slr1", "S -> b S | b", "S -> A x | y A z | w z\nA -> w", "w"],
      [
        "lalr1",
        "S -> A x | y A z | w z\nA -> w",
        "S -> A x | B y | c A y | c B x\nA -> z\nB -> z",
        "z",
      ],
      ["lr1", "S -> A x | B y | c A y | c B x\nA -> z\nB -> z", "S -> a S a | ε", "ε"],
      ["unambiguous", "S -> a S a | ε", "S -> S S | a", "S S"],
    ]
  ) {
    assert.equal(mark({ require: [name] }, right).status, "solved", right);
    const { score, checks: [{ status, range }] } = mark({ require: [name] }, wrong);
    assert.deepEqual([status, wrong.slice(range.from, range.to), score], ["unmet", rule, 0], wrong);
  }
});

/** For each sentence, the stretches of two tokens or more that each of its trees groups. */
function naiveGroupings({ start, rules, nonterminals }, longest) {
  const yields = (symbols, room) => {
    if (symbols.length === 0) return [{ tokens: [], spans: [] }];
    const [first, ...rest] = symbols;
    const own = room - rest.filter((it) => it !== "R").length;
    if (own < (first === "R" ? 0 : 1)) return [];
    const heads = !nonterminals.includes(first) ? [{ tokens: [first], spans: [] }] : rules
      .filter(({ lhs }) => lhs === first).flatMap(({ rhs }) => yields(rhs, own))
      .map(({ tokens, spans }) => ({
        tokens,
        spans: tokens.length > 1 ? [...spans, [0, tokens.length]] : spans,
      }));
    return heads.flatMap(({ tokens, spans }) =>
      yields(rest, room - tokens.length).map((tail) => ({
        tokens: [...tokens, ...tail.tokens],
        spans: [...spans, ...tail.spans.map((span) => span.map((it) => it + tokens.length))],
      }))
    );
  };
  return new Map(
    yields([start], longest).map(({ tokens, spans }) => [tokens.join(" "), spans.map(String)]),
  );
}

Deno.test("same-grouping fails on a shortest string exactly where naive enumeration does", () => {
  const level = (lhs, op, next) => [
    [`${lhs} -> ${lhs} ${op} ${next} | ${next}`],
    [`${lhs} -> ${next} ${op} ${lhs} | ${next}`],
    [`${lhs} -> ${lhs} H${lhs} | ${next}`, `H${lhs} -> ${op} ${next}`],
  ];
  const grammars = [
    ...[["+", "*"], ["*", "+"]].flatMap(([loose, tight]) =>
      level("E", loose, "T").flatMap((top) =>
        level("T", tight, "n").map((bottom) => [...top, ...bottom])
      )
    ),
    ["E -> E + n | E * n | n"],
    ["E -> n R", "R -> + n R | * n R | ε"],
    ["E -> n R", "R -> + E | * E | ε"],
    ["E -> T R", "R -> + E | ε", "T -> T * n | n"],
  ].map((lines) => ({ text: lines.join("\n"), groups: naiveGroupings(grammarOf(...lines), 7) }));

  const seen = { same: 0, different: 0 };
  grammars.forEach((reference, first) =>
    grammars.forEach((answer, second) => {
      if ((first + 2 * second) % 5 !== 0) return;
      const failing = [...reference.groups]
        .filter(([string, spans]) =>
          spans.some((span) => !answer.groups.get(string).includes(span))
        )
        .map(([string]) => string).sort((a, b) => a.length - b.length);
      // No answer is in Chomsky normal form, which spares them all the long search.
      const { checks } = mark(
        { reference: reference.text, require: ["same-grouping", "cnf"] },
        answer.text,
      );
      const { status, example } = checks.find(({ name }) => name === "same-grouping");
      assert.equal(
        status === "unmet",
        failing.length > 0,
        `${reference.text}\nagainst\n${answer.text}`,
      );
      seen[example ? "different" : "same"]++;
      if (!example) return;
      assert.ok(failing.includes(example.text) && example.text.length === failing[0].length);
    })
  );
  assert.ok(seen.same > 5 && seen.different > 20, JSON.stringify(seen));
});

Deno.test("a wrong grouping is shown with brackets that are no terminals of the string", () => {
  const problem = { reference: LAYERED, require: ["same-grouping"] };
  const [check] = mark(problem, "E -> E + F | E * F | F\nF -> ( E ) | id").checks;
  assert.equal(check.message, "You read `( id + id ) * id`; the task wants `id + ( id * id )`.");
  assert.deepEqual(check.groupings, {
    yours: [["id", "+", "id"], "*", "id"],
    wanted: ["id", "+", ["id", "*", "id"]],
  });
  assert.equal(
    mark({ ...problem, reference: "S -> P a\nP -> ( )" }, "S -> ( P\nP -> ) a").checks[0].message,
    "You read `( [ ) a ]`; the task wants `[ ( ) ] a`.",
  );
  assert.match(mark(problem, FLAT).checks[0].message, /ambiguous/);
});

Deno.test("credit is for what the student has changed, and none without the language", () => {
  const problem = { grammar: FLAT, reference: LAYERED, require: ["unambiguous", "same-grouping"] };
  assert.equal(mark(problem, FLAT).score, 0);
  assert.equal(mark(problem, `// mine\n${FLAT.replaceAll("E", "X")}\nU -> id`).score, 0);
  assert.equal(mark(problem, "E -> E + id | id").score, 0);
  assert.equal(mark(problem, "E -> E + F | E * F | F\nF -> ( E ) | id").score, 0.5);
  assert.equal(mark({ reference: LAYERED, require: ["ll1"] }, LAYERED).score, 0);
  assert.equal(
    mark({ reference: NESTED, require: ["unambiguous"] }, "S -> a S b | a b | ε").score,
    0.5,
  );
});

Deno.test("a problem that asks nothing is open, and comments are no answer", () => {
  assert.equal(mark({ strings: ["a b"] }, NESTED).status, "open");
  assert.equal(mark({ reference: NESTED }, "// Write your grammar here.\n").status, "empty");
  const { status, checks } = mark({}, 'S -> a\nA -> "b');
  assert.deepEqual([status, checks[0].range.line], ["wrong", 2]);
});

Deno.test("no terminal changes what the teacher's strings say", () => {
  const strings = ["ab // accept", "ba // reject", "ε // reject", "a a // reject"];
  const outcomes = (grammar) =>
    mark({ strings }, grammar).checks.find((it) => it.outcomes).outcomes.join(" ");
  assert.equal(outcomes("S -> a b"), "met met met met");
  assert.equal(outcomes('S -> "a" "b" | "b" "a" | "ba" "z"'), "met unmet met met");
  assert.equal(outcomes('S -> "a" "b" | ε | "ε" "z"'), "met met unmet met");
  assert.equal(outcomes('S -> "a" "b" | "a" "a" | "a a" "z"'), "met met met unmet");
  assert.equal(
    outcomes('S -> "a" "b" | "b" "a" | "// reject" | "//" "reject"'),
    "met unmet met met",
  );
  assert.equal(mark({ strings: ["a b // accept"] }, 'S -> "a b"').status, "wrong");
  assert.equal(
    mark({ strings: ["a + a + a // 2 trees", "a // 1 tree"] }, "E -> E + E | a").status,
    "solved",
  );
  assert.equal(
    mark({ strings: ["a + a + a + a // 2 trees"] }, "E -> E + E | a").checks[0].example.is,
    "miscounted",
  );
});

Deno.test("precedence, an empty language and a doubtful reading pass nothing", () => {
  for (const name of ["unambiguous", "lalr1"]) {
    const [check] =
      mark({ reference: LAYERED, require: [name] }, `%left +\n%left *\n${FLAT}`).checks;
    assert.deepEqual([check.name, check.status], [name, "unmet"]);
    assert.match(check.detail, /precedence/);
  }
  assert.equal(
    mark({ require: ["unambiguous"], strings: ["a // reject"] }, "S -> S S").status,
    "wrong",
  );
  assert.equal(mark({ require: ["cnf"] }, "S -> A").status, "open");
  assert.match(mark({ reference: NESTED }, "S -> aSb | e").checks[0].detail, /line 1/);
});

Deno.test("a mistake that lies past the search is found, or leaves the grade open", () => {
  const doubling = Array.from({ length: 11 }, (_, at) => `X${at + 1} -> X${at} X${at}`).join("\n");
  assert.equal(mark({ reference: NESTED }, `${NESTED} | X11\n${doubling}\nX0 -> a`).status, "open");

  const depths = Array.from({ length: 60 }, (_, at) => `D${at} -> a D${at + 1} b D${at} | ε`).join(
    "\n",
  );
  assert.equal(
    mark({ reference: "S -> a S b S | ε" }, `${depths}\nD60 -> ε`).checks[0].example.is,
    "missing",
  );
});

Deno.test("padding a wrong grammar until the search gets nowhere leaves it open, on any clock", () => {
  // Every string but those of just 30 tokens, and palindromes, which are costly to compare.
  const any = (next) => `a ${next} | b ${next} | c ${next}`;
  const grammar = [
    "S -> L0 | P",
    ...Array.from({ length: 30 }, (_, at) => `L${at} -> ${any(`L${at + 1}`)} | ε`),
    `L30 -> ${any("M")}`,
    `M -> ${any("M")} | ε`,
    "P -> a P a | b P b | c P c | ε",
  ].join("\n");
  const problem = { kind: "grammar", reference: `S -> ${any("S")} | ε` };

  const real = Date.now;
  let racing = 0;
  const runs = [() => 0, () => racing += 1e6].map((clock) => {
    Date.now = clock;
    try {
      const steps = grading(problem, { grammar });
      const grades = [];
      for (let step; !step?.done;) grades.push((step = steps.next()).value);
      return grades;
    } finally {
      Date.now = real;
    }
  });
  assert.deepEqual(runs[0], runs[1]);
  assert.ok(runs[0].length > 5);
  assert.ok(runs[0].every(({ status, score }) => status === "open" && score === 0));
});
