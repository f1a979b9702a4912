import assert from "node:assert/strict";
import { seededRandom } from "../../../core/base/random.ts";
import { quote } from "../../../core/notation/quoting.ts";
import { examine } from "../../../core/problems/examine.ts";
import { formOf, solutionOf } from "../../../core/problems/form_of.ts";
import { graded } from "./grades.ts";

/** A problem of each kind that is worked by hand, on two terminals and a nonterminal. */
function problemsOn(a, b, name) {
  const [x, y, A] = [quote(a), quote(b), `<${quote(name)}>`];
  const grammar = `%bnf\nS -> ${x} S ${A} | ${y}\n${A} -> ${y} | ${x} ${A} | ε`;
  const string = `%tokens ${x} ${y} ${y}`;
  return [
    { kind: "sets" },
    { kind: "witness" },
    { kind: "membership" },
    { kind: "derivation", string, order: "rightmost" },
    { kind: "cyk", string, grammar: `S -> ${A} S | ${y}\n${A} -> ${x} | S S` },
    ...["ll1", "slr1", "lalr1"].flatMap((method) => [
      { kind: "table", method },
      { kind: "classify", method },
      { kind: "trace", method, string, showTable: true },
    ]),
  ].map((problem) => ({ grammar, ...problem }));
}

Deno.test("a solution can be typed, whatever the symbols are called", () => {
  for (
    const symbols of [
      ["|", ",", "A'"],
      [".", "•", "S'"],
      ["{", "}", "a list"],
      ["$", "#", "match"],
      ["-", ">", "s"],
      ["=>", ";", "r"],
      ["ε", "eps", "e"],
      ["1", "2", "error"],
      ["error", "accept", "A1"],
      ["S", '"', "`"],
      ["//", "/", "a"],
      ["[", "]", "x:y"],
      ["a b", "a", "b"],
      ["∅", "@1", "__proto__"],
    ]
  ) {
    for (const problem of problemsOn(...symbols)) {
      const shown = `${symbols.join(" ")}: ${problem.kind} ${problem.method}`;
      assert.deepEqual(examine(problem).filter(({ severity }) => severity === "error"), [], shown);
      const { status, checks } = graded(problem, solutionOf(problem));
      assert.equal(status, "solved", `${shown}: ${checks[0]?.message}`);
    }
  }
});

Deno.test("any text in any field gets a grade and a form", () => {
  const pieces = [
    "S",
    "A",
    "a",
    "b",
    "S'",
    "->",
    "=>",
    ".",
    ",",
    "|",
    "/",
    "$",
    "ε",
    "{",
    "}",
    "[",
    "]",
    '"',
    "`",
    "\n",
    " ",
    "s1",
    "r2",
    "0",
    "3",
    "acc",
    "error",
    "match",
    "shift",
    "no",
    "-",
    "@1",
    "//",
    "\ud800",
  ];
  const random = seededRandom(1);
  const pick = (list) => list[random(list.length)];
  for (const problem of problemsOn("a", "b", "A")) {
    const solution = solutionOf(problem);
    const fields = Object.keys(solution);
    for (let round = 0; round < 16; round++) {
      const answer = round % 4 === 0 ? {} : { ...solution };
      for (let changes = 1 + random(3); changes > 0; changes--) {
        const [field, text] = [pick(fields), solution[pick(fields)]];
        const cut = random(text.length + 1);
        answer[field] = pick([text.slice(0, cut), ""]) + pick(pieces) +
          pick([text.slice(cut), pick(pieces), ""]);
      }
      assert.doesNotThrow(
        () => [graded(problem, answer), formOf(problem, answer)],
        JSON.stringify(answer),
      );
    }
  }
});
