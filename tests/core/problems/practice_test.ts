import assert from "node:assert/strict";
import { examine } from "../../../core/problems/examine.ts";
import { formOf, solutionOf } from "../../../core/problems/form_of.ts";
import { drawProblem, problemsFor } from "../../../core/problems/practice.ts";
import { KINDS, METHOD_TITLES } from "../../../core/problems/problem.ts";
import { rehearse } from "../../../core/problems/rehearse.ts";
import { graded } from "./grades.ts";

function assertFit(problem) {
  const shown = JSON.stringify(problem);
  assert.deepEqual([...examine(problem), ...rehearse(problem)], [], shown);
  assert.ok(problem.title && problem.task, shown);
  const solution = solutionOf(problem);
  assert.equal(graded(problem, solution).status, "solved", shown);
  const form = formOf({ ...problem, reference: undefined }, solution);
  assert.deepEqual(JSON.parse(JSON.stringify(form)), form);
}

Deno.test("a drawn problem of each kind is sound, and depends on its seed alone", () => {
  for (const kind of KINDS) {
    const takesMethod = ["table", "trace", "classify"].includes(kind);
    for (
      const method of takesMethod
        ? Object.keys(METHOD_TITLES)
        : kind === "grammar"
        ? [undefined, "ll1"]
        : [undefined]
    ) {
      const drawn = [1, 2].map((seed) => drawProblem(kind, method, seed));
      drawn.forEach(assertFit);
      assert.equal(new Set(drawn.map(({ grammar }) => grammar)).size, 2);
      assert.deepEqual(drawProblem(kind, method, 2), drawn[1]);
      if (takesMethod) assert.equal(drawn[0].method, method);
      if (kind === "sets") assert.match(Object.values(solutionOf(drawn[0])).join(), /ε/);
    }
  }
});

Deno.test("a room's grammar gives the problems that fit it, on its own strings", () => {
  const ambiguous = problemsFor("E -> E + E | E * E | id", ["id +", "id * id + id // 2 trees"]);
  const predictive = problemsFor("S -> a S b | ε");
  [...ambiguous, ...predictive].forEach(assertFit);
  const lacking = (problems) => KINDS.filter((kind) => !problems.some((it) => it.kind === kind));
  assert.deepEqual([lacking(ambiguous), lacking(predictive)], [["trace"], ["witness"]]);
  assert.equal(ambiguous.find(({ kind }) => kind === "cyk").string, "id * id + id");
  assert.deepEqual([problemsFor("not a grammar"), problemsFor("S -> a S")], [[], []]);
});
