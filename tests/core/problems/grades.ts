import assert from "node:assert/strict";
import { grade } from "../../../core/problems/grading.ts";
import type { Grade } from "../../../core/problems/problem.ts";

/** What holds of every grade. */
export function assertSound(found: Grade): Grade {
  const { status, score, checks } = found;
  const has = (wanted) => checks.some((check) => check.status === wanted);
  assert.equal(
    status,
    has("unmet") ? "wrong" : has("open") ? "open" : has("met") ? "solved" : "empty",
  );
  assert.ok(status === "solved" ? score === 1 : score >= 0 && score < 1, `${status} with ${score}`);
  const rank = ({ status }) => ["unmet", "open", "met"].indexOf(status);
  assert.deepEqual(checks.map(rank), checks.map(rank).sort());
  for (
    const text of checks.flatMap((
      { message, value, detail, notes = [] },
    ) => [message, value ?? "", detail ?? "", ...notes])
  ) {
    assert.ok(text.split("`").length % 2 === 1, text);
    assert.doesNotMatch(text, /undefined|NaN|\[object|[\n\r]/);
  }
  assert.ok(new TextEncoder().encode(JSON.stringify(found)).length < 64_000);
  return found;
}

export const graded = (problem, answer) => assertSound(grade(problem, answer));

export const fieldsWhere = ({ checks }: Grade, test) => [
  ...new Set(checks.filter(test).flatMap(({ fields = [] }) => fields)),
];

export const unmetFields = (found: Grade) => fieldsWhere(found, ({ status }) => status === "unmet");

export const mistakes = (found: Grade) =>
  fieldsWhere(found, (it) => it.status === "unmet" && !it.unfilled && !it.followsFromMistake);

export const consequences = (found: Grade) => fieldsWhere(found, (it) => it.followsFromMistake);
