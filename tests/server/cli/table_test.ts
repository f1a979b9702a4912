import assert from "node:assert/strict";
import { temporaryFolder, twintree } from "../../support/command.ts";

const LAYERED = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id";
const DANGLING = "S -> if S E | go | U\nE -> else S | ε\nU -> U x";

async function table(grammar, ...flags) {
  await using folder = await temporaryFolder();
  await Deno.writeTextFile(`${folder.path}/grammar.txt`, grammar);
  return await twintree(["table", `${folder.path}/grammar.txt`, ...flags]);
}

Deno.test("table prints the items, the grid and the trace, and exits with 0 without a conflict", async () => {
  const { code, out } = await table(LAYERED, "--method", "slr1", "--string", "id*id+");
  assert.equal(code, 0);
  assert.match(out, /^The SLR\(1\) table has 12 states and no conflict\.$/m);
  assert.match(out, /^State 9\n {2}E → E \+ T •\n {2}T → T • \* F$/m);
  assert.match(out, /^9 +r1 +s7 +r1 +r1$/m);
  assert.match(out, /^7 +0 T 2 \* 7 F 10 +\+ \$ +reduce T → T \* F$/m);
  assert.match(out, /^Rejected after id \* id \+: the cell of state 6 on \$ is empty\./m);
});

Deno.test("table explains a conflict, stops a trace at it, and exits with 1", async () => {
  const { code, out } = await table(
    DANGLING,
    "--method=ll1",
    "--string=if go else go",
    "--budget=30000",
  );
  assert.equal(code, 1);
  assert.match(out, /leaves out 2 rules/);
  assert.match(out, /^E +4\/5 +5$/m);
  assert.match(out, /reaches it: if go • else\n.*two trees of if if go else go part here/);
  assert.match(out, /^ {2}--choose 2 {2}expand E → ε$/m);
});

Deno.test("an LL table in JSON lists its filled cells, with rules numbered as typed", async () => {
  const { out } = await table(
    DANGLING,
    "--method=ll1",
    "--json",
    "--string=if go else go",
    "--choose=1",
  );
  const { method, rules, conflicts, cells, leftOut, trace } = JSON.parse(out);
  assert.deepEqual([method, rules.length, conflicts, leftOut], ["ll1", 6, 1, [2, 5]]);
  assert.deepEqual(cells, [
    { nonterminal: "S", lookahead: "if", rules: [0] },
    { nonterminal: "S", lookahead: "go", rules: [1] },
    { nonterminal: "E", lookahead: "else", rules: [3, 4] },
    { nonterminal: "E", lookahead: null, rules: [4] },
  ]);
  assert.equal(trace.accepted, true);
});

Deno.test("an LR table in JSON has S′ → S as its rule 0", async () => {
  const { out } = await table("S -> a S | ε", "--method=lr1", "--json", "--string=");
  const { rules, states, trace } = JSON.parse(out);
  assert.deepEqual(rules[0], { lhs: "S'", rhs: ["S"] });
  assert.equal(states.length, 4);
  assert.deepEqual(states[0], {
    items: [0, 1, 2].map((rule) => ({ rule, dot: 0, kernel: rule === 0, lookaheads: [null] })),
    actions: [{ lookahead: "a", kind: "shift", state: 2 }, {
      lookahead: null,
      kind: "reduce",
      rule: 2,
    }],
    gotos: [{ nonterminal: "S", state: 1 }],
  });
  assert.deepEqual(trace.steps, [
    { stack: [], states: [], position: 0, action: { kind: "reduce", rule: 2 } },
    { stack: ["S"], states: [1], position: 0, action: { kind: "accept" } },
  ]);
});

Deno.test("table applies declared precedence, unless it is told not to", async () => {
  const grammar = "%nonassoc <\nE -> E < E | id";
  const settled = await table(grammar, "--method=lalr1", "--string=id < id < id");
  assert.equal(settled.code, 0);
  assert.match(settled.out, /^4 +error +r1$/m);
  assert.match(settled.out, /state 4 on < is an error by %nonassoc/);
  const plain = await table(grammar, "--method=lalr1", "--ignore-precedence", "--json");
  assert.deepEqual([plain.code, JSON.parse(plain.out).conflicts], [1, 1]);
});

Deno.test("a wide table is listed by rows, and a string with a foreign symbol is rejected", async () => {
  const grammar = `S -> ${Array.from({ length: 30 }, (_, n) => `"t${n}"`).join(" | ")}`;
  const { code, out, output } = await table(grammar, "--method=lalr1", "--string=?");
  assert.equal(code, 0);
  assert.match(out, /^state 31:\n {2}r30 on \$$/m);
  assert.match(out, /^Rejected: /m);
  assert.match(output, /--string:1:1: warning: “\?” is not a terminal/);
});

Deno.test("table names what is wrong with its flags, and exits with 2", async () => {
  for (
    const [flags, message] of [
      [["--method=lr2"], /--method takes one of ll1, lr0/],
      [["--method=ll1", "--string=id", "--choose=0"], /numbers from 1/],
      [
        ["--method=ll1", "--string=id", "--choose=2,3"],
        /entry 3 for conflict 2, in step 2, but its cell has 2/,
      ],
    ]
  ) {
    const { code, out, output } = await table(LAYERED, ...flags);
    assert.deepEqual([code, out], [2, ""]);
    assert.match(output, message);
  }
});
