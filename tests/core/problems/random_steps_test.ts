import assert from "node:assert/strict";
import { seededRandom } from "../../../core/base/random.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { examine } from "../../../core/problems/examine.ts";
import { formOf, solutionOf } from "../../../core/problems/form_of.ts";
import { forRandomGrammars, showGrammar, words } from "../../support/grammars.ts";
import { allStrings, naiveCount } from "../../support/naive.ts";
import { END, plainLl1, plainLr } from "../determinism/textbook_tables.ts";
import { graded } from "./grades.ts";

const spaced = (symbols) => symbols.join(" ") || "ε";

/** With the grammar's strings of up to four tokens, and a way to pick at random. */
function forGrammars(count, check) {
  forRandomGrammars(count, (drawn, seed) => {
    const grammar = usefulPart(drawn);
    if (grammar.rules.length === 0) return;
    const random = seededRandom(seed);
    const strings = allStrings(grammar.terminals, grammar.terminals.length > 2 ? 3 : 4)
      .map((tokens) => ({ tokens, trees: naiveCount(grammar, tokens) }));
    check({
      grammar,
      text: showGrammar(grammar),
      strings,
      pick: (list) => list[random(list.length)],
    });
  });
}

function isDerivation(grammar, forms, tokens, order) {
  const successors = (form) => {
    const places = [...form.keys()].filter((at) => grammar.nonterminals.includes(form[at]));
    return ({ leftmost: places.slice(0, 1), rightmost: places.slice(-1) }[order] ?? places).flatMap(
      (at) =>
        grammar.rules.filter(({ lhs }) => lhs === form[at]).map(({ rhs }) =>
          spaced(form.toSpliced(at, 1, ...rhs))
        ),
    );
  };
  return forms[0] === "S" && forms.at(-1) === spaced(tokens) &&
    forms.slice(1).every((form, at) => successors(words(forms[at])).includes(form));
}

Deno.test("a derivation is solved exactly when the definition says so", () => {
  const seen = new Set();
  forGrammars(60, ({ grammar, text, strings, pick }) => {
    const { tokens } = strings.findLast(({ trees }) => trees !== "0") ?? {};
    if (!tokens) return;
    const problem = {
      kind: "derivation",
      grammar: text,
      string: spaced(tokens),
      order: pick(["leftmost", "rightmost", undefined]),
    };
    const forms = solutionOf(problem).steps.split("\n");
    const at = pick([...forms.keys()]);
    const symbol = pick([...grammar.terminals, ...grammar.nonterminals]);
    assert.ok(isDerivation(grammar, forms, tokens, problem.order));
    for (
      const changed of [
        forms,
        forms.toSpliced(at, 1),
        forms.toSpliced(at, 0, forms[at]),
        forms.with(at, spaced(words(forms[at]).toSpliced(0, 1, symbol))),
        solutionOf({ ...problem, order: problem.order === "rightmost" ? "leftmost" : "rightmost" })
          .steps.split("\n"),
      ]
    ) {
      const expected = isDerivation(grammar, changed, tokens, problem.order) ? "solved" : "wrong";
      assert.equal(
        graded(problem, { steps: changed.join("\n") }).status,
        expected,
        changed.join(" => "),
      );
      seen.add(expected);
    }
  });
  assert.equal(seen.size, 2);
});

Deno.test("clicking builds the tree that was clicked, in any order", () => {
  forGrammars(40, ({ grammar, text, pick }) => {
    const problem = { kind: "witness", grammar: text };
    const tree = { symbol: "S" };
    let [first, leaves] = ["", [tree]];
    for (let steps = 0; steps < 6; steps++) {
      const step = pick(formOf(problem, { first }).derivations[0].next);
      if (!step) break;
      first += step.append;
      const children = leaves[step.position].children = grammar.rules[step.rule - 1].rhs.map((
        symbol,
      ) => ({ symbol }));
      leaves = leaves.toSpliced(step.position, 1, ...children);
    }
    assert.deepEqual(formOf(problem, { first }).derivations[0].tree, tree, first);
  });
});

Deno.test("a witness needs two trees of one string, and is set only where there is one", () => {
  let ambiguous = 0;
  forGrammars(50, ({ grammar, text, strings }) => {
    const single = strings.findLast(({ trees }) => trees === "1");
    if (single) {
      assert.ok(
        examine({ kind: "witness", grammar: text, string: spaced(single.tokens) }).some((it) =>
          it.severity === "error"
        ),
      );
    }
    const several = strings.findLast(({ trees }) => !["0", "1"].includes(trees));
    if (!several) return;
    ambiguous++;
    for (const string of [undefined, spaced(several.tokens)]) {
      const problem = { kind: "witness", grammar: text, string };
      const { first, second } = solutionOf(problem);
      const tokens = words(first.split("\n").at(-1));
      assert.notEqual(first, second);
      for (const steps of [first, second]) {
        assert.ok(isDerivation(grammar, steps.split("\n"), tokens, "leftmost"));
      }
      assert.equal(graded(problem, { first, second }).status, "solved");
      assert.equal(graded(problem, { first, second: first }).status, "wrong");
      assert.equal(graded(problem, { first, second: second.replace(/\n.*$/, "") }).status, "wrong");
    }
    if (!single) return;
    const [first, second] = ["leftmost", "rightmost"].map((order) =>
      solutionOf({ kind: "derivation", grammar: text, string: spaced(single.tokens), order }).steps
    );
    assert.equal(graded({ kind: "witness", grammar: text }, { first, second }).status, "wrong");
  });
  assert.ok(ambiguous > 10);
});

/** Each cell of the textbook's table with its entries, as "row lookahead". */
function plainCells(grammar, method) {
  const states = method === "ll1" ? null : plainLr(grammar, method);
  const entries =
    states?.flatMap(({ entries }, state) => [...entries].map((it) => `${state} ${it}`)) ??
      plainLl1(grammar);
  return { states, cells: Map.groupBy(entries, (entry) => entry.split(" ", 2).join(" ")) };
}

function plainMoves(grammar, { states, cells }, tokens) {
  const [stack, input, moves] = [[states ? 0 : "S"], [...tokens, END], []];
  for (;;) {
    const top = stack.at(-1) ?? END;
    const entry = !states && top === input[0]
      ? (top === END ? "accept" : "match")
      : cells.get(`${top} ${input[0]}`)?.[0].split(" ")[2] ?? "error";
    const { lhs, rhs } = grammar.rules[entry] ?? {};
    moves.push(lhs ? `${states ? "r" : ""}${+entry + 1}` : entry);
    if (entry === "accept" || entry === "error") return moves;
    if (!states) stack.splice(-1, 1, ...rhs?.toReversed() ?? (input.shift() && []));
    else {
      if (lhs) stack.length -= rhs.length;
      stack.push(states[stack.at(-1)].moves.get(lhs ?? input.shift()));
    }
  }
}

for (const method of ["ll1", "lr0", "slr1", "lalr1", "lr1"]) {
  Deno.test(`${method}: the class and the trace are the textbook's`, () => {
    let traced = 0;
    forGrammars(40, ({ grammar, text, strings, pick }) => {
      const table = plainCells(grammar, method);
      const holds = [...table.cells.values()].every(({ length }) => length === 1);
      const classify = { kind: "classify", method, grammar: text };
      const solution = solutionOf(classify);
      assert.equal(graded(classify, solution).status, "solved");
      assert.equal(graded(classify, { holds: "yes" }).status, holds ? "solved" : "wrong");
      assert.equal(graded(classify, { holds: "no" }).score, 0);

      const { rivals, lookaheads } = formOf(classify);
      const lookahead = solution.lookahead ?? pick(lookaheads)?.text;
      for (const first of [solution.first ?? pick(rivals).text, pick(rivals).text]) {
        const second = pick(rivals).text;
        const isRight = method === "lr0"
          ? [...grammar.terminals, "$"].some((it) => conflicts(grammar, table, [first, second], it))
          : conflicts(grammar, table, [first, second], lookahead);
        const { status } = graded(classify, {
          holds: "no",
          first,
          second,
          lookahead: lookahead ?? "",
        });
        assert.equal(status, isRight ? "solved" : "wrong", `${first}; ${second}; ${lookahead}`);
      }

      const accepted = strings.findLast(({ trees }) => trees !== "0");
      for (const { tokens } of [accepted ?? [], holds ? pick(strings) : []].flat()) {
        const problem = { kind: "trace", method, grammar: text, string: spaced(tokens) };
        assert.equal(graded(problem, solutionOf(problem)).status, "solved");
        if (!holds) continue;
        traced++;
        const moves = plainMoves(grammar, table, tokens);
        const at = pick([...moves.keys()]);
        const other = pick(
          ["accept", "error", table.states ? "shift" : "match", table.states ? "r1" : "1"].filter((
            it,
          ) => it !== moves[at]),
        );
        assert.equal(graded(problem, { moves: moves.join("\n") }).status, "solved");
        for (
          const changed of [
            moves.with(at, other),
            moves.toSpliced(at, 0, moves[at]),
            moves.toSpliced(at, 1),
          ]
        ) {
          assert.notEqual(
            graded(problem, { moves: changed.join("\n") }).status,
            "solved",
            changed.join(),
          );
        }
      }
    });
    assert.ok(traced > 5);
  });
}

function conflicts(grammar, { states, cells }, rivals, typed) {
  const lookahead = typed === "$" ? END : typed;
  const read = rivals.map((text) => {
    const [lhs, _, ...rhs] = words(text);
    const rule = grammar.rules.findIndex((it) =>
      it.lhs === lhs && spaced(it.rhs) === spaced(rhs.filter((it) => it !== "•"))
    );
    const dot = rhs.indexOf("•");
    const entry = dot < 0 || dot === rhs.length - 1
      ? (rule < 0 ? "accept" : rule)
      : rhs[dot + 1] === lookahead && "shift";
    return { lhs, item: `${rule} ${dot} `, entry };
  });
  const rows = states ? [...states.keys()] : grammar.nonterminals;
  return read[0].entry !== read[1].entry &&
    rows.some((row) =>
      read.every(({ lhs, item, entry }) =>
        (states ? [...states[row].items].some((it) => it.startsWith(item)) : row === lhs) &&
        cells.get(`${row} ${lookahead}`)?.includes(`${row} ${lookahead} ${entry}`)
      )
    );
}

Deno.test("strings count on the side that the naive parser puts them", () => {
  let set = 0;
  forGrammars(40, ({ grammar, text, strings, pick }) => {
    const sorted = strings.slice(-6);
    const sorting = {
      kind: "membership",
      grammar: text,
      strings: sorted.map(({ tokens }) => spaced(tokens)),
    };
    const answer = Object.fromEntries(
      sorted.map(({ trees }, at) => [`string ${at + 1}`, trees === "0" ? "no" : "yes"]),
    );
    assert.deepEqual(solutionOf(sorting), answer);
    assert.equal(graded(sorting, answer).status, "solved");
    assert.equal(
      graded(sorting, { ...answer, "string 1": sorted[0].trees === "0" ? "yes" : "no" }).status,
      "wrong",
    );

    const problem = { kind: "membership", grammar: text, count: 2 };
    if (examine(problem).some(({ severity }) => severity === "error")) {
      assert.ok(
        [true, false].some((side) =>
          strings.filter(({ trees }) => (trees === "0") === side).length < 2
        ),
      );
      return;
    }
    set++;
    const solution = solutionOf(problem);
    assert.equal(graded(problem, solution).status, "solved");
    for (const side of ["in", "out"]) {
      const [kept] = solution[side].split("\n");
      assert.equal(naiveCount(grammar, words(kept)) !== "0", side === "in");
      const { tokens, trees } = pick(strings);
      const isRight = (trees !== "0") === (side === "in") && spaced(tokens) !== kept;
      const { status } = graded(problem, { ...solution, [side]: `${kept}\n${spaced(tokens)}` });
      assert.equal(status, isRight ? "solved" : "wrong");
    }
  });
  assert.ok(set > 10);
});
