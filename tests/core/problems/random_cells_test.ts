// Answers are made by the naive references, and so is the judgement that a change is wrong.
import assert from "node:assert/strict";
import { seededRandom } from "../../../core/base/random.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { solutionOf } from "../../../core/problems/form_of.ts";
import { drawProblem } from "../../../core/problems/practice.ts";
import { isUnfinished } from "../../../core/problems/problem.ts";
import { forRandomGrammars, grammarOf, showGrammar, words } from "../../support/grammars.ts";
import { naiveCount } from "../../support/naive.ts";
import { END, plainLl1, plainLr, plainSets } from "../determinism/textbook_tables.ts";
import { consequences, graded, mistakes, unmetFields } from "./grades.ts";

const spell = (symbol) => symbol === END ? "$" : symbol || "ε";
const toggled = (members, member) =>
  members.includes(member) ? members.filter((it) => it !== member) : [...members, member];

/** `cells` has each field's right members, and `choices` what it could hold. */
function assertEveryChangeIsSeen(problem, cells, choices, joint, seed) {
  const random = seededRandom(seed);
  const text = (members) => members.join(joint) || "-";
  const answer = Object.fromEntries(Object.entries(cells).map(([field, it]) => [field, text(it)]));
  assert.equal(graded(problem, solutionOf(problem)).status, "solved");
  assert.equal(graded(problem, answer).status, "solved");
  assert.equal(
    graded(problem, Object.fromEntries(Object.keys(cells).map((it) => [it, "-"]))).score,
    0,
  );
  for (const field of Object.keys(cells)) {
    const members = toggled(cells[field], choices(field)[random(choices(field).length)]);
    const found = graded(problem, { ...answer, [field]: text(members) });
    assert.deepEqual([mistakes(found), unmetFields(found)], [[field], [field]], field);
  }
}

function forCleanGrammars(count, check) {
  let tried = 0;
  forRandomGrammars(count, (drawn, seed) => {
    const grammar = usefulPart(drawn);
    if (grammar.rules.length > 0 && ++tried) check(grammar, showGrammar(grammar), seed);
  });
  assert.ok(tried > count / 2);
}

Deno.test("FIRST and FOLLOW are solved by the textbook's sets alone, useless symbols or not", () => {
  forRandomGrammars(50, (grammar, seed) => {
    if (usefulPart(grammar).rules.length === 0) return;
    const sets = plainSets(grammar);
    const cells = Object.fromEntries(
      ["first", "follow"].flatMap((set) =>
        grammar.nonterminals.map((name) => [`${set} ${name}`, [...sets[set].get(name)].map(spell)])
      ),
    );
    const choices = () => [...grammar.terminals, "ε", "$"];
    assertEveryChangeIsSeen(
      { kind: "sets", grammar: showGrammar(grammar) },
      cells,
      choices,
      " ",
      seed,
    );
  });
});

Deno.test("a CYK table is solved by the naive parser's cells alone", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const problem = drawProblem("cyk", undefined, seed);
    const grammar = grammarOf(...problem.grammar.trim().replaceAll("→", "->").split("\n"));
    const tokens = words(problem.string);
    const cells = {};
    for (let from = 1; from <= tokens.length; from++) {
      for (let to = from; to <= tokens.length; to++) {
        cells[`${from} ${to}`] = grammar.nonterminals
          .filter((start) => naiveCount({ ...grammar, start }, tokens.slice(from - 1, to)) !== "0");
      }
    }
    assertEveryChangeIsSeen(problem, cells, () => grammar.nonterminals, ", ", seed);
  }
});

Deno.test("an LL(1) table is solved by the textbook's entries alone, conflicts included", () => {
  forCleanGrammars(50, (grammar, text, seed) => {
    const side = ({ rhs }) => rhs.join(" ") || "ε";
    const cells = Object.fromEntries(
      grammar.nonterminals.flatMap((name) =>
        [...grammar.terminals, "$"].map((it) => [`${name} ${it}`, []])
      ),
    );
    for (const [lhs, lookahead, rule] of plainLl1(grammar).map(words)) {
      cells[`${lhs} ${spell(lookahead)}`].push(side(grammar.rules[rule]));
    }
    const choices = (field) => grammar.rules.filter(({ lhs }) => lhs === field[0]).map(side);
    assertEveryChangeIsSeen(
      { kind: "table", method: "ll1", grammar: text },
      cells,
      choices,
      " | ",
      seed,
    );
  });
});

/** The textbook's automaton under the given numbers, with an item for each lookahead. */
function lrAnswer(grammar, states, numbers) {
  const answer = {};
  states.forEach(({ items, entries, moves }, state) => {
    answer[`items ${numbers[state]}`] = [...items].map((item) => {
      const [rule, dot, after] = item.split(" ");
      const { lhs, rhs } = grammar.rules[rule] ?? { lhs: "S'", rhs: ["S"] };
      return `${lhs} -> ${rhs.toSpliced(dot, 0, ".").join("")}${after && `, ${spell(after)}`}`;
    }).join("\n");
    for (const [lookahead, action] of [...entries].map(words)) {
      const text = { shift: `s${numbers[moves.get(lookahead)]}`, accept: "acc" }[action] ??
        `r${+action + 1}`;
      const field = `action ${numbers[state]} ${spell(lookahead)}`;
      answer[field] = answer[field] ? `${answer[field]}/${text}` : text;
    }
    for (const name of grammar.nonterminals.filter((name) => moves.has(name))) {
      answer[`goto ${numbers[state]} ${name}`] = String(numbers[moves.get(name)]);
    }
  });
  return answer;
}

for (const method of ["lr0", "slr1", "lalr1", "lr1"]) {
  Deno.test(`an ${method} table is solved under any numbering, and one change is the one mistake`, () => {
    forCleanGrammars(30, (grammar, text, seed) => {
      const states = plainLr(grammar, method);
      if (states.length > 16) return;
      const problem = { kind: "table", method, grammar: text };
      const random = seededRandom(seed);
      const pick = (list) => list[random(list.length)];
      const free = [...Array(100).keys()];
      const numbers = states.map(() => free.splice(random(free.length), 1)[0]);
      const answer = lrAnswer(grammar, states, numbers);
      assert.equal(graded(problem, solutionOf(problem)).status, "solved");
      assert.equal(graded(problem, answer).status, "solved");

      const fields = Object.keys(answer);
      const assertMistake = (field, text) => {
        const found = graded(problem, { ...answer, [field]: text });
        assert.deepEqual(
          [mistakes(found), consequences(found)],
          [[field], []],
          `${field}: ${text}`,
        );
      };
      assert.ok(isUnfinished(graded(problem, { ...answer, [pick(fields)]: "" })));
      const long = fields.filter((field) => answer[field].includes("\n"));
      if (long.length > 0) {
        const field = pick(long);
        const lines = answer[field].split("\n");
        assertMistake(field, lines.toSpliced(random(lines.length), 1).join("\n"));
      }
      const goto = pick(fields.filter((field) => field.startsWith("goto")));
      assertMistake(
        goto,
        String(pick(numbers.filter((number) => String(number) !== answer[goto]))),
      );
      const action = `action ${pick(numbers)} ${pick([...grammar.terminals, "$"])}`;
      const entry = pick(["acc", ...grammar.rules.map((_, rule) => `r${rule + 1}`)]);
      assertMistake(action, toggled(answer[action]?.split("/") ?? [], entry).join("/") || "-");
    });
  });
}
