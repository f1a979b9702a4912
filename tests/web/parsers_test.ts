import assert from "node:assert/strict";
import { finish } from "../../core/base/budget.ts";
import { METHODS } from "../../core/determinism/tables/rows.ts";
import { makeGrammar } from "../../core/grammar/grammar.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { QUESTIONS } from "../../web/engine/questions.ts";
import { forestAt } from "../../web/panels/parsers/views/forest_layout.ts";
import { blockAround, FIRST_BLOCK } from "../../web/ui/table/geometry.ts";
import { inSight, scrolledTo, startsOf } from "../../web/ui/table/grid.ts";
import { END, firstK, followSets } from "../core/determinism/textbook.ts";
import { ample, forRandomGrammars, grammarOf, words } from "../support/grammars.ts";

const LAYERED = grammarOf("E -> E + T | T", "T -> T * F | F", "F -> ( E ) | id");

const ask = (name, input) => QUESTIONS[name](structuredClone(input), ample());
const run = (grammar, method, text, step = null, choices = []) =>
  ask("parserRun", { grammar, method, tokens: words(text), choices, takesFirst: false, step });

Deno.test("a window holds the rows that it touches and one more on either side", () => {
  const starts = startsOf([1, 3, 1, 1, 2, 1, 1]);
  assert.deepEqual(starts, [0, 1, 4, 5, 6, 8, 9, 10]);
  assert.deepEqual(
    [
      inSight(starts, 0, 0.5),
      inSight(starts, 4.5, 2),
      inSight(starts, 9.5, 50),
      inSight([0], 0, 9),
    ],
    [[0, 1], [1, 2, 3, 4, 5], [5, 6], []],
  );
  const spans = [[12, 14], [5, 6], [25, 27], [30, 60]];
  assert.deepEqual(spans.map(([from, to]) => scrolledTo(10, 10, from, to)), [10, 5, 17, 30]);
});

Deno.test("a part of a large table holds the cells in sight and few others", () => {
  const tokens = Array.from({ length: 200 }, (_, i) => `t${i}`);
  const grammar = grammarOf(`S -> ${tokens.join(" ")}`);
  const block = blockAround({ rows: [151], columns: [150] }, 202);
  const { frame, rows } = ask("parserGrid", { grammar, method: "lr0", block });
  assert.deepEqual([frame.heights.length, frame.columns.length], [202, 202]);
  assert.deepEqual(rows.get(151).get("t150"), { entries: ["s152"] });
  assert.ok(rows.size <= 36);
});

Deno.test("the conflicts are gone through in the table's order, from any cell", () => {
  const input = { grammar: grammarOf("E -> E + E | E * E | id"), method: "slr1" };
  const at = (wanted) => ask("parserCell", { ...input, wanted });
  const seen = [at(null)];
  while (seen.length < 5) seen.push(at(seen.at(-1).conflicts.next));
  assert.deepEqual(
    seen.map(({ spot, conflicts }) => `${conflicts.number}: ${spot.row} ${spot.column}`),
    ["1: 5 +", "2: 5 *", "3: 6 +", "4: 6 *", "1: 5 +"],
  );
  const { conflicts } = at({ row: 5, column: "E" });
  assert.deepEqual([conflicts.number, conflicts.previous, conflicts.next], [
    null,
    seen[1].spot,
    seen[2].spot,
  ]);
  assert.deepEqual([at({ row: 99, column: "+" }).spot, at({ row: 6, column: "gone" }).spot], [
    seen[0].spot,
    seen[2].spot,
  ]);
});

Deno.test("an LL(1) conflict names its cause", () => {
  const causeOf = (...rules) =>
    ask("parserCell", { grammar: grammarOf(...rules), method: "ll1", wanted: null }).cause;
  assert.deepEqual([
    causeOf("S -> S a | b"),
    causeOf("S -> a b | a c"),
    causeOf("S -> A | B", "A -> ε", "B -> ε"),
    causeOf("S -> A a", "A -> a | ε"),
    causeOf("S -> a S | ε"),
  ], ["left-recursion", "first/first", "first/first", "first/follow", null]);
});

Deno.test("a settled cell is marked, and one that %nonassoc empties is an error", () => {
  const { grammar } = readGrammar("%nonassoc <\n%left +\nE -> E < E | E + E | id");
  const { rows } = ask("parserGrid", { grammar, method: "lalr1", block: FIRST_BLOCK });
  assert.deepEqual(["<", "+", "$"].map((column) => rows.get(5).get(column)), [
    { entries: ["err"], isSettled: true },
    { entries: ["s4"], isSettled: true },
    { entries: ["r1"] },
  ]);
  assert.equal(run(grammar, "lalr1", "id < id < id").end.because, "nonassoc");
});

Deno.test("a grammar's own $ is a column apart from the end of input", () => {
  const grammar = makeGrammar("S", [{ lhs: "S", rhs: ["$"] }, { lhs: "S", rhs: [] }]);
  const { rows } = ask("parserGrid", { grammar, method: "ll1", block: FIRST_BLOCK });
  assert.deepEqual([...rows.get(0)].map(([column, { entries }]) => [column, entries[0].rhs]), [
    ["$", ["$"]],
    ["⊣", []],
  ]);
});

Deno.test("the sets on the page are the textbook's, and every table has a cell to show", () => {
  forRandomGrammars(80, (grammar) => {
    const input = { grammar, keepUseless: true, done: null, chosen: null, reach: 1 };
    const [firstOf, followOf] = [firstK(grammar, 1), followSets(grammar)];
    const setOf = (members) =>
      new Set(members.map(({ symbol }) => symbol === "$" ? END : symbol ?? ""));
    for (const { nonterminal, first, follow } of ask("firstAndFollow", input).rows) {
      assert.deepEqual(setOf(first), new Set(firstOf([nonterminal])));
      assert.deepEqual(setOf(follow), followOf.get(nonterminal));
    }
    const classes = finish(ask("parserClasses", { grammar }));
    for (const [at, method] of METHODS.entries()) {
      const { spot, moves } = ask("parserCell", { grammar, method, wanted: null });
      assert.equal(moves.length > 1, !classes[at].holds, `${method} ${JSON.stringify(spot)}`);
      assert.deepEqual(ask("parserOverview", { grammar, method }).summary, classes[at]);
    }
  });
});

Deno.test("an automaton's drawing has every state and transition once, and nothing overlaps", () => {
  function check(grammar, method, around) {
    const { layout } = ask("parserAutomaton", { grammar, method, around });
    const { figures, arrows, width, height } = layout;
    const overlap = (a, b) =>
      a.x + 1e-9 < b.x + b.width && b.x + 1e-9 < a.x + a.width &&
      a.y + 1e-9 < b.y + b.height && b.y + 1e-9 < a.y + a.height;
    const strokes = arrows.flatMap(({ from, points }) =>
      points.slice(1).map(([x, y], i) => {
        const [u, v] = points[i];
        const [width, height] = [Math.abs(x - u), Math.abs(y - v)];
        return { from, x: Math.min(x, u), y: Math.min(y, v), width, height };
      })
    );
    figures.forEach((figure, at) => {
      assert.ok(figure.x + figure.width <= width && figure.y + figure.height <= height);
      assert.ok(![...figures.slice(0, at), ...strokes].some((other) => overlap(figure, other)));
    });
    assert.ok(!strokes.some((a) => strokes.some((b) => overlap(a, b))));
    if (around !== null) return;
    const boxes = figures.filter(({ lines }) => lines.length > 0).map(({ state }) => state);
    const { rows } = ask("parserOverview", { grammar, method }).outline;
    assert.deepEqual(boxes.toSorted((a, b) => a - b), [...Array(rows).keys()]);
    const transitions = boxes.flatMap((state) =>
      ask("parserState", { grammar, method, state, reach: 1 }).transitions
        .map((it) => `${state} ${it.symbol} ${it.state}`)
    );
    const drawn = arrows.map(({ from, symbol, to }) => `${from} ${symbol.text} ${to}`);
    assert.deepEqual(drawn.sort(), transitions.sort());
  }
  forRandomGrammars(40, (grammar) => {
    check(grammar, "lalr1", null);
    check(grammar, "lr0", 2);
  });
  check(grammarOf("S -> if c then S | if c then S else S | go"), "lr1", null);
  check(LAYERED, "lr1", null);
});

Deno.test("an LALR(1) state names the LR(1) states that it merges, with their lookaheads", () => {
  const input = { grammar: grammarOf("S -> C C", "C -> c C | d"), method: "lalr1" };
  const { parts } = ask("parserMerger", { ...input, state: 4, reach: 1 });
  assert.deepEqual(parts.map(({ state, kernel }) => [state, kernel[0].lookaheads]), [
    [4, ["c", "d"]],
    [7, ["$"]],
  ]);
});

Deno.test("a tree grows with each step, and no node moves", () => {
  const cases = [
    [LAYERED, "slr1", "id * id", ["id", "F id", "T F id", "T F id *"]],
    [grammarOf("S -> a S | ε"), "ll1", "a", ["S a S", "S a S", "S a S ε", "S a S ε"]],
  ];
  for (const [grammar, method, text, expected] of cases) {
    const places = new Set(
      forestAt(run(grammar, method, text).forest.trees, Infinity).nodes.map(placeOf),
    );
    const grown = expected.map((_, step) =>
      forestAt(run(grammar, method, text, step).forest.trees, step)
    );
    const sorted = (labels) => labels.toSorted().join(" ");
    assert.deepEqual(
      grown.map(({ nodes }) => sorted(nodes.map(({ label }) => label))),
      expected.map((labels) => sorted(labels.split(" "))),
    );
    assert.ok(grown.every(({ nodes }) => nodes.map(placeOf).every((it) => places.has(it))));
  }
  function placeOf({ label, x, depth }) {
    return `${label} ${x} ${depth}`;
  }
});

Deno.test("a long trace comes a page at a time, with the part of its tree around the step", () => {
  for (const method of ["ll1", "slr1"]) {
    const { lines, last, forest } = run(
      grammarOf("S -> a S | b"),
      method,
      `${"a ".repeat(400)}b`,
      500,
    );
    assert.equal(last, 802);
    assert.ok(lines.length <= 80 && lines.some(({ step }) => step === 500));
    const { nodes } = forestAt(forest.trees, 500);
    assert.ok(nodes.length <= 50 && nodes.some(({ source }) => source.grown === 500));
  }
});

Deno.test("a step at a conflict knows the choices before it, so that it can be taken anew", () => {
  const sums = grammarOf("E -> E + E | x");
  const { end, last } = run(sums, "slr1", "x + x + x + x", null, [1, 0]);
  const steps = [...Array(last).keys()].map((step) =>
    run(sums, "slr1", "x + x + x + x", step, [1, 0])
  );
  assert.equal(end.kind, "accepted");
  assert.deepEqual(
    steps.filter(({ taken }) => taken !== null).map(({ earlier, taken }) => [earlier, taken]),
    [[[], 1], [[1], 0]],
  );
});
