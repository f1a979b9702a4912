import assert from "node:assert/strict";
import { setRounds } from "../../../core/determinism/set_rounds.ts";
import { stateOf } from "../../../core/determinism/tables/automaton.ts";
import { explainTableCell } from "../../../core/determinism/tables/explain.ts";
import { outlineOf } from "../../../core/determinism/tables/outline.ts";
import { METHODS } from "../../../core/determinism/tables/rows.ts";
import { tableOf } from "../../../core/determinism/tables/table.ts";
import { ample, grammarOf } from "../../support/grammars.ts";
import { forTemptingGrammars } from "../proofs/families.ts";
import { END, plainSets } from "./textbook_tables.ts";

const PREDICTIVE = grammarOf("E -> T X", "X -> + T X | ε", "T -> ( E ) | id");

Deno.test("the rounds add up to FIRST and FOLLOW, and each addition follows from earlier ones", () => {
  forTemptingGrammars(400, (grammar) => {
    const rounds = setRounds(grammar, ample(), { keepUseless: true });
    const [first, follow] = [0, 1].map(() =>
      new Map(grammar.nonterminals.map((it) => [it, new Set()]))
    );
    const vanish = (symbols) => symbols.every((symbol) => first.get(symbol)?.has(""));
    for (const { set, nonterminal, added, because } of [rounds.first, rounds.follow].flat(2)) {
      const { kind, rule, at = -1, from } = because;
      const { lhs, rhs } = grammar.rules[rule] ?? { lhs: grammar.start, rhs: [] };
      assert.equal(nonterminal, at < 0 ? lhs : rhs[at]);
      assert.ok(vanish(rhs.slice(at + 1, from)));
      const source = { start: [END], empty: [""], follow: follow.get(lhs) }[kind] ??
        first.get(rhs[from]) ?? [rhs[from]];
      const own = { first, follow }[set].get(nonterminal);
      const fresh = [...source].filter((it) => !own.has(it) && (it !== "" || kind === "empty"));
      assert.deepEqual(added.map((it) => it ?? END).sort(), fresh.filter(Boolean).sort());
      assert.ok(fresh.length > 0);
      for (const terminal of fresh) own.add(terminal);
    }
    const plain = plainSets(grammar);
    assert.deepEqual([first, follow], [plain.first, plain.follow]);
  });
});

Deno.test("a round takes the rules in order, and what it adds counts at once", () => {
  const spell = (round) =>
    round.map(({ nonterminal, added }) => `${nonterminal}:${added.map((it) => it ?? "$")}`).join(
      " ",
    );
  const { first, follow } = setRounds(PREDICTIVE, ample());
  assert.deepEqual(first.map(spell), ["X:+ X: T:( T:id", "E:(,id"]);
  assert.deepEqual(follow.map(spell), ["E:$ T:+ T:$ X:$ E:)", "T:) X:)"]);
});

Deno.test("an LL(1) cell is traced to the rule in which its lookahead stands", () => {
  const table = tableOf(PREDICTIVE, "ll1", ample());
  const link = (nonterminal, because) => ({ set: "follow", nonterminal, added: [")"], because });
  assert.deepEqual(explainTableCell(table, { row: 1, lookahead: ")" }, ample()).rules, [
    { rule: 1, claims: ["+"], grounds: [] },
    {
      rule: 2,
      claims: [")", null],
      grounds: [{
        kind: "follow",
        chain: [
          link("X", { kind: "follow", rule: 0, at: 1 }),
          link("E", { kind: "first", rule: 3, at: 1, from: 2 }),
        ],
      }],
    },
  ]);
  assert.throws(() => explainTableCell(table, { row: 1, lookahead: "E" }, ample()), /column "E"/);
  assert.throws(() => explainTableCell(table, { row: 3, lookahead: "+" }, ample()), /row 3/);
});

Deno.test("every entry has grounds that end at its lookahead, and nothing else has", () => {
  forTemptingGrammars(120, (grammar) => {
    const { firstOf } = plainSets(grammar);
    const ruleAt = (rule) => grammar.rules[rule] ?? { rhs: [grammar.start, END] };
    for (const table of METHODS.map((method) => tableOf(grammar, method, ample()))) {
      const assertGround = ({ kind, from, chain, path }, rule, lookahead) => {
        if (kind === "always") return assert.equal(table.method, "lr0");
        if (kind !== "lookahead") {
          const last = chain.at(-1)?.because ?? { rule, from };
          return assert.equal(
            last.kind === "start" ? null : ruleAt(last.rule).rhs[last.from],
            lookahead,
          );
        }
        path.forEach(({ state, rule: outer, dot }, at) => {
          const { items } = stateOf(table, state, ample());
          assert.ok(items.some((item) => item.rule === outer && item.dot === dot));
          assert.equal(ruleAt(outer).rhs[dot], ruleAt(path[at - 1]?.rule ?? rule).lhs);
          const wanted = at === path.length - 1 ? lookahead ?? END : "";
          assert.ok(firstOf(ruleAt(outer).rhs.slice(dot + 1)).includes(wanted));
        });
        assert.ok(path.length > 0);
      };
      for (const row of table.rows.keys()) {
        for (const lookahead of [...outlineOf(table).terminals, null]) {
          const { actions, shifting, rules } = explainTableCell(table, { row, lookahead }, ample());
          const grounded = rules.filter(({ grounds }) => grounds.length > 0);
          assert.deepEqual(
            grounded.map(({ rule }) => rule),
            actions.flatMap((it) => it.rule ?? []),
          );
          assert.equal(shifting.length > 0, actions.length > grounded.length);
          for (const { rule, grounds } of grounded) {
            for (const ground of grounds) assertGround(ground, rule, lookahead);
          }
        }
      }
    }
  });
});
