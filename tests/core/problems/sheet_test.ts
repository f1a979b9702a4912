import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { seededRandom } from "../../../core/base/random.ts";
import { printAnswers } from "../../../core/problems/files/print_answers.ts";
import { printSheet } from "../../../core/problems/files/print_sheet.ts";
import { readAnswers } from "../../../core/problems/files/read_answers.ts";
import { readSheet } from "../../../core/problems/files/read_sheet.ts";
import { solutionOf } from "../../../core/problems/form_of.ts";
import { openPanels } from "../../../core/problems/panels.ts";
import { KINDS } from "../../../core/problems/problem.ts";
import { rehearse } from "../../../core/problems/rehearse.ts";
import { completeProblems } from "../../../core/problems/sheet.ts";
import { graded } from "./grades.ts";

const FOLDER = new URL("../../../sheets/", import.meta.url);
const SHIPPED = readdirSync(FOLDER).map((name) => ({
  name,
  text: readFileSync(new URL(name, FOLDER), "utf8"),
}));

for (const { name, text } of SHIPPED) {
  Deno.test(`${name} has no fault, and its solutions solve it`, () => {
    const { sheet, faults } = readSheet(text);
    assert.deepEqual([...faults, ...sheet.problems.flatMap(rehearse)], []);
    assert.deepEqual(readSheet(printSheet(sheet)).sheet, sheet);
    const submission = readAnswers(printAnswers("Solutions", sheet, solutionOf), sheet);
    assert.deepEqual(submission.faults, []);
    for (const problem of sheet.problems) {
      assert.equal(
        graded(problem, submission.answers.get(problem.id)).status,
        "solved",
        problem.id,
      );
      if (problem.kind === "grammar") {
        assert.equal(graded(problem, { grammar: problem.grammar ?? "" }).score, 0);
      }
    }
  });
}

Deno.test("the shipped sheets use every kind", () => {
  const used = SHIPPED.flatMap(({ text }) =>
    readSheet(text).sheet.problems.map(({ kind }) => kind)
  );
  assert.deepEqual(new Set(used), new Set(KINDS));
});

Deno.test("the manual's sheet and answers are read as it says", () => {
  const manual = readFileSync(new URL("../../../docs/sheets.md", import.meta.url), "utf8");
  const [text, answers] = [...manual.matchAll(/^````markdown\n(.*?)^````$/gms)].map((match) =>
    match[1]
  );
  const { sheet, faults } = readSheet(text);
  const submission = readAnswers(answers, sheet);
  assert.deepEqual([...faults, ...submission.faults], []);
  assert.deepEqual(sheet.problems.map((it) => graded(it, submission.answers.get(it.id)).status), [
    "solved",
    "wrong",
  ]);
});

Deno.test("a sheet is read as a word processor leaves it", () => {
  const lines = [
    "\ufeff# Week 3 #",
    "feedback: Check",
    "##Parsing",
    "",
    "* **Kind:** “Grammar”",
    "",
    "Points :\u00a01,5",
    "require = LL(1), no left recursion",
    "Show-Values: yes",
    "",
    "Hint: look at the",
    "grammar: which rule comes first?",
    "",
    "Reference:",
    "  ~~~",
    "  S -> a",
    "  ~~~~",
    "---",
  ];
  assert.deepEqual(readSheet(lines.join("\r\n")).sheet, {
    title: "Week 3",
    intro: "",
    problems: [{
      kind: "grammar",
      id: "grammar-1",
      title: "Parsing",
      task: "Hint: look at the\ngrammar: which rule comes first?",
      points: 1.5,
      open: true,
      feedback: "check",
      showValues: true,
      require: ["ll1", "no-left-recursion"],
      reference: "S -> a",
    }],
  });
});

Deno.test("each fault has its line, and nothing is passed over", () => {
  const sets = "kind: sets\n```grammar\nS -> a\n```";
  for (
    const [body, place, pattern] of [
      ["kind: sets\nweight: 2", "4:1", /no setting “weight”/],
      [`${sets}\n\npionts: 2`, "8:1", /Did you mean “points”/],
      ["kind: essay", "3:7", /no kind of problem “essay”/],
      ["Just text.", "2:1", /needs a line such as/],
      [`points: 1,000\n${sets}`, "3:9", /number/],
      [`points: 1\npoints: 2\n${sets}`, "4:1", /already set on line 3/],
      ['kind: sets\n```grammar\nS -> a\nA -> b "c\n```', "6:8", /quote/],
      [`${sets.replace("sets", "derivation")}\n- string: a z`, "7:13", /“z”/],
      ["kind: grammar\n```refrence\nS -> a\n```", "4:1", /Did you mean “reference”/],
      ["kind: grammar\n```solution\nS -> a\n```", "4:1", /Did you mean “reference”/],
      ["kind: grammar\nreference: S -> A\nA -> a", "5:1", /Students would see/],
      ["kind: grammar\n```starter\nS -> a\n```reference\nS -> b\n```", "4:1", /not closed/],
      [`id: x\n${sets}\n## Again\nid: x\n${sets}`, "9:1", /same id/],
      [`${sets}\n## More\n`.repeat(30) + sets, "152:1", /30 problems/],
    ]
  ) {
    const { sheet, faults } = readSheet(`# Sheet\n## Problem\n${body}`);
    const { line, column, message } = faults.find(({ severity }) => severity === "error");
    assert.deepEqual([sheet, `${line}:${column}`], [null, place], message);
    assert.match(message, pattern);
  }
});

Deno.test("any text survives printing and reading", () => {
  const pieces = [
    "## x",
    "# y",
    "kind: cyk",
    "a: b",
    "```",
    "````grammar",
    "~~~",
    "---",
    "\n",
    "\n",
    "\n\n",
    " ",
    "text",
    "#",
    "$a$",
  ];
  for (let seed = 1; seed <= 120; seed++) {
    const random = seededRandom(seed);
    const text = () =>
      Array.from({ length: 1 + random(6) }, () => pieces[random(pieces.length)]).join("");
    const problems = completeProblems([
      {
        kind: "grammar",
        title: text(),
        task: text(),
        grammar: text(),
        strings: ["a // accept", "", "```"],
        panels: [],
        open: false,
      },
      {
        kind: "trace",
        task: text(),
        taskFormat: "text",
        grammar: "S -> a\n",
        string: " a",
        method: "lr1",
        showTable: true,
        points: 0.5,
      },
      {
        kind: "membership",
        grammar: "S -> a",
        count: 1,
        panels: ["trees", "search-tree"],
        feedback: "closing",
        showValues: true,
      },
    ]);
    const sheet = { title: text(), intro: text(), problems };
    assert.deepEqual(readSheet(printSheet(sheet)).sheet, sheet, printSheet(sheet));
  }
});

Deno.test("a corrected problem keeps its id, and a new one takes none that was used", () => {
  const problem = (title, grammar, kind = "sets") => ({ kind, title, grammar });
  const earlier = completeProblems([
    problem("A", "1"),
    problem("B", "2"),
    problem("C", "3"),
    problem("D", "4"),
  ]);
  const ids = (...given) => completeProblems(given, earlier).map(({ id }) => id).join(" ");
  assert.equal(
    ids(problem("B", "two"), problem("First", "1"), problem("Third", "three")),
    "sets-2 sets-1 sets-3",
  );
  assert.match(ids(problem("New", "5"), problem("A", "1")), /^sets-\w+-1 sets-1$/);
  assert.match(
    ids(problem("A", "1", "cyk"), { ...problem("X", "6"), id: "sets-3" }, problem("C", "3")),
    /^cyk-\w+-1 sets-3 sets-\w+-1$/,
  );
});

Deno.test("a panel is closed where it, or what it includes, gives the answer", () => {
  const isOpen = (problem, ...ids) => ids.map((id) => openPanels(problem).includes(id));
  assert.deepEqual(
    isOpen({ kind: "grammar", require: ["cnf"] }, "normal-forms", "cyk", "export", "trees"),
    [false, false, false, true],
  );
  assert.deepEqual(isOpen({ kind: "grammar", require: ["unambiguous"] }, "rewrites", "ambiguity"), [
    false,
    true,
  ]);
  assert.deepEqual(isOpen({ kind: "sets" }, "determinism", "ll", "history"), [false, false, true]);
  for (const problem of [{ kind: "sets" }, { kind: "grammar", require: ["lr1"] }]) {
    assert.deepEqual(isOpen(problem, "normal-forms", "search-tree"), [false, false]);
  }
  assert.deepEqual(openPanels({ kind: "cyk", panels: ["cyk", "gone"] }), ["cyk"]);
});
