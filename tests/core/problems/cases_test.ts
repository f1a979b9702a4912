import assert from "node:assert/strict";
import { grade } from "../../../core/mod.ts";
// The grades are model-labelled.
import CASES from "../../cases/answers.json" with { type: "json" };
import { assertSound, unmetFields } from "./grades.ts";

for (const { name, problem, answer, status, why, marks } of CASES) {
  Deno.test(`${name} is ${status}${why && `: ${why}`}`, () => {
    const found = assertSound(grade(problem, answer));
    assert.equal(found.status, status);
    if (marks) assert.deepEqual(unmetFields(found), marks);
  });
}
