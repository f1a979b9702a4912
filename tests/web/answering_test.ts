import assert from "node:assert/strict";
import { signal } from "@preact/signals";
import * as Y from "yjs";
import { grade } from "../../core/problems/grading.ts";
import { PROBLEM_LIMITS } from "../../core/problems/problem.ts";
import { WIRE_LIMITS } from "../../server/protocol.ts";
import { fieldName } from "../../server/sheet_protocol.ts";
import { type Situation, standingOf } from "../../web/answers/feedback/standing.ts";
import { cellAfter } from "../../web/answers/fields/grid_moves.ts";
import { joined } from "../../web/answers/fields/joined.ts";
import { marksOf } from "../../web/answers/graded.ts";
import { readTask, safeAddress } from "../../web/answers/task/tokens.ts";
import { Workspace } from "../../web/answers/workspace.ts";
import { drawnProblem, storedProblem } from "../../web/engine/answers/practice.ts";
import { finish } from "../../core/base/budget.ts";
import { EXERCISES } from "../../web/panels/practice/exercises.ts";

function workspaceOn(doc: Y.Doc, id = "p", mainId: string | null = null, editable = signal(true)) {
  const workspace = new Workspace({
    doc,
    nameOf: (field) => fieldName(id, field, mainId),
    editable,
  });
  return Object.assign(workspace, { [Symbol.dispose]: () => workspace.destroy() });
}

Deno.test("a workspace reads its own fields, and undoes only its own edits", async () => {
  const doc = new Y.Doc();
  doc.getText("grammar").insert(0, "S -> a");
  doc.getText("pp/steps").insert(0, "S");
  const editable = signal(true);
  using main = workspaceOn(doc, "m", "m");
  using workspace = workspaceOn(doc, "p", "m", editable);
  assert.deepEqual([main.answer.value, workspace.answer.value], [{ grammar: "S -> a" }, {}]);

  workspace.write({ "1 1": "A" });
  await doc.getText("p/1 1").insert(1, " B");
  assert.deepEqual(workspace.answer.value, { "1 1": "A B" });
  editable.value = false;
  workspace.undo();
  assert.equal(workspace.write({ "1 1": "C" }), false);
  editable.value = true;
  await workspace.undo();
  assert.deepEqual(workspace.answer.value, { "1 1": " B" });
});

Deno.test("an edit that would pass a limit is refused, and one that shrinks never is", () => {
  const doc = new Y.Doc();
  doc.transact(() => {
    for (let i = 1; i < WIRE_LIMITS.roomFields; i++) doc.getText(`q/${i}`).insert(0, "a");
    doc.getText("p/steps").insert(0, "a".repeat(PROBLEM_LIMITS.fieldText + 5));
  });
  using workspace = workspaceOn(doc);
  using full = workspaceOn(doc, "q");
  assert.equal(workspace.refusal("steps", "a".repeat(PROBLEM_LIMITS.fieldText + 4)), null);
  assert.match(workspace.refusal("steps", "a".repeat(PROBLEM_LIMITS.fieldText + 6))!, /20,000/);
  assert.match(workspace.refusal("moves", "a")!, /6,000 cells/);
  assert.match(workspace.refusal("x".repeat(161), "a")!, /160 characters/);
  assert.match(full.refusal("0", "a")!, /1,500 cells/);
});

Deno.test("a mark waits for the end of a word, and goes with the text that it was about", async () => {
  const problem = { kind: "derivation", grammar: "S -> a S | b", string: "a b" };
  using workspace = workspaceOn(new Y.Doc());
  const steps = workspace.text("steps");
  const gradeNow = () => (
    {
      fingerprint: workspace.fingerprint.value,
      grade: grade(problem, workspace.answer.value),
      settled: true,
    }
  );
  const marked = (graded = gradeNow()) => [...marksOf(graded, workspace).keys()];

  await workspace.write({ steps: "S\n" });
  assert.deepEqual(marked(), [], "Unfinished work is no mistake");
  await steps.insert(2, "b");
  assert.deepEqual(marked(), []);
  await steps.insert(3, "\n");
  const graded = gradeNow();
  assert.deepEqual(marked(graded), ["steps"]);
  await steps.insert(4, "x");
  assert.deepEqual(marked(graded), ["steps"], "Typing further down leaves it");
  await workspace.write({ steps: "S\nb b" });
  assert.deepEqual(marked(graded), []);
});

Deno.test("the headline has words for every state", () => {
  const problem = { kind: "derivation", grammar: "S -> a", string: "a" };
  const of = (steps: string, settled = true) => ({
    fingerprint: "",
    grade: grade(problem, { steps }),
    settled,
  });
  const open = { ...of("S"), grade: grade({ kind: "grammar" }, { grammar: "S -> a" }) };
  const cases: [Partial<Situation>, string][] = [
    [{ isBlank: true, graded: of("S => a"), hasChanged: true }, "Not started"],
    [{}, "Checking…"],
    [{ graded: of(""), hasChanged: true }, "Checking…"],
    [{ feedback: "check" }, "Not checked yet"],
    [{ feedback: "closing" }, "Graded after closing"],
    [{ graded: of("S") }, "Not finished yet"],
    [{ graded: of("a") }, "Not solved yet"],
    [{ graded: of("S => a") }, "Solved"],
    [{ graded: of("S => a"), feedback: "check", hasChanged: true }, "Changed since the last check"],
    [{ graded: open }, "Not confirmed"],
    [{ graded: { ...open, settled: false } }, "Checking…"],
  ];
  for (const [situation, title] of cases) {
    const standing = standingOf({
      feedback: "live",
      isBlank: false,
      hasChanged: false,
      ...situation,
    });
    assert.equal(standing.title, title);
  }
});

Deno.test("keys lead through a grid, and type with their joints", () => {
  const square = { rows: [["a", "b"], ["c", "d"]] };
  const triangle = { rows: [["c"], ["a", "b"]], order: ["a", "b", "c"] };
  const walk = (shape: typeof square, key: string, back = false) =>
    ["a", "b", "c"].map((field) => cellAfter(shape, field, key, back) ?? "-").join("");
  assert.deepEqual(
    [
      walk(square, "Tab"),
      walk(square, "Enter"),
      walk(square, "Enter", true),
      walk(square, "ArrowRight"),
    ],
    ["bcd", "cdb", "-ca", "b-d"],
  );
  assert.deepEqual([walk(triangle, "Enter"), walk(triangle, "ArrowUp")], ["bc-", "cc-"]);
  assert.deepEqual(
    [
      joined("", "a", "", " "),
      joined("x", "a", "y", " "),
      joined("x |", "a", " | y", " | "),
      joined("s", "1", "", ""),
    ],
    ["a", " a ", "a", "1"],
  );
});

Deno.test("in a task, the end of input starts no maths, and nothing is HTML", () => {
  function found(text: string, type: string): string[] {
    const all: string[] = [];
    JSON.stringify(readTask(text), (_, it) => (it?.type === type && all.push(it.raw), it));
    return all;
  }
  for (
    const prose of [
      "FOLLOW(S) = {$} and FOLLOW(A) = {a,$}.",
      "Write `$` or `a$`, and $ last.",
      "On id$ or id+id$, [A → a •, a/$] and [B → •, b/$].",
      'The mark ($) or "$" or **$** and **$**.',
      "It costs $5 or US$6, or \\$x\\$.",
      "```\n$a$\n```",
    ]
  ) assert.deepEqual(found(prose, "maths"), [], prose);
  const formulas = ["$a^*$", "$b^*$", "$\\{a, \\$\\}$", "$)$", "$[0, 1)$", "$$ x_1 $$"];
  assert.deepEqual(found(`With $ last: ${formulas.join(" and ")}.`, "maths"), formulas);
  assert.deepEqual(found("<script>a</script>\n\n<expr> <img src=x>", "html"), []);
  assert.deepEqual(
    ["javascript:alert(1)", " JaVa\nscript:x", "data:text/html,x", "https://a.example/"].map(
      safeAddress,
    ),
    [null, null, null, "https://a.example/"],
  );
});

Deno.test("a stored problem is trusted in nothing", () => {
  const problem = { kind: "sets", grammar: "S -> a" };
  const line = (more: object) => JSON.stringify({ ...problem, ...more });
  assert.deepEqual(
    storedProblem(`${line({ other: 1, title: null })}\n${line({ grammar: "S -> b" })}`),
    problem,
  );
  for (const text of ["", "null", "[]", "{", line({ kind: "constructor" }), line({ title: {} })]) {
    assert.equal(storedProblem(text), null, text);
  }
});

Deno.test("a new problem has the order or the requirement that was asked for", () => {
  for (const { exercise, needsOwnGrammar } of EXERCISES.flatMap(({ offers }) => offers)) {
    // Only these need more than one draw.
    if (needsOwnGrammar || !(exercise.order || exercise.require)) continue;
    const drawn = finish(drawnProblem({ like: exercise, seed: 1 }));
    assert.deepEqual({ ...drawn, ...exercise }, drawn);
  }
});
