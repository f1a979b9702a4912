// Debian's Bison as a peer: a grammar in its notation, and its report read back as a table.
import assert from "node:assert/strict";
import { rowOf } from "../../core/determinism/tables/outline.ts";
import type { Table } from "../../core/determinism/tables/table.ts";
import { type Grammar, ruleKey } from "../../core/grammar/grammar.ts";
import { temporaryFolder } from "../support/command.ts";
import { ample } from "../support/grammars.ts";

export function hasBison(): boolean {
  try {
    return new Deno.Command("bison", { args: ["--version"] }).outputSync().success;
  } catch {
    return false;
  }
}

/** Names that Bison takes, whatever the grammar's own are. */
function namerOf({ nonterminals, terminals, precedence }: Grammar) {
  const declared = precedence?.levels.flatMap(({ symbols }) => symbols) ?? [];
  const numbers = new Map([...nonterminals, ...terminals, ...declared].map((it, at) => [it, at]));
  return (symbol: string | null) => symbol === null ? "$end" : `s${numbers.get(symbol)}`;
}

export function yaccText(grammar: Grammar): string {
  const { start, terminals, rules, precedence: { levels = [], overrides = [] } = {} } = grammar;
  const name = namerOf(grammar);
  const likes = new Map(overrides.map((it) => [ruleKey(it), ` %prec ${name(it.like)}`]));
  return [
    ...terminals.map((terminal) => `%token ${name(terminal)}`),
    ...levels.map(({ associativity, symbols }) =>
      `%${associativity} ${symbols.map(name).join(" ")}`
    ),
    `%start ${name(start)}`,
    "%%",
    ...rules.map((rule) =>
      `${name(rule.lhs)}: ${rule.rhs.map(name).join(" ") || "%empty"}${
        likes.get(ruleKey(rule)) ?? ""
      };`
    ),
  ].join("\n");
}

/** `ms` is the time of the process alone, and `report` is there if the flags ask for one. */
export async function runBison(grammar: Grammar, flags: string[], signal?: AbortSignal) {
  await using folder = await temporaryFolder();
  await Deno.writeTextFile(`${folder.path}/grammar.y`, yaccText(grammar));
  const args = [...flags, "grammar.y"];
  const command = new Deno.Command("bison", {
    args,
    cwd: folder.path,
    env: { LC_ALL: "C" },
    signal,
  });
  const began = performance.now();
  const { success, stderr } = await command.output();
  const ms = performance.now() - began;
  const report = await Deno.readTextFile(`${folder.path}/grammar.output`).catch(() => "");
  return { success, messages: new TextDecoder().decode(stderr), report, ms };
}

/** For each state: the state after each symbol, and the entries as "symbol shift" or "symbol rule". */
function statesIn(report: string) {
  return report.split(/^State \d+$/m).slice(1).map((text) => {
    const moves = new Map<string, number>();
    const lines = [
      ...text.matchAll(/^ +(\$end|s\d+) +\[?(shift|go to|reduce|error)[^\d\n]*(\d*)/gm),
    ];
    const reducing = (symbol) => lines.filter((line) => line[1] === symbol && line[2] === "reduce");
    const errors = new Set(lines.filter((line) => line[2] === "error").map((line) => line[1]));
    const entries = lines.flatMap(([, symbol, kind, number]) => {
      if (kind === "shift" || kind === "go to") moves.set(symbol, Number(number));
      // The report lists a lone reduction that %nonassoc overrides, but counts no conflict for it.
      if (errors.has(symbol) && reducing(symbol).length === 1) return [];
      return { shift: `${symbol} shift`, reduce: `${symbol} ${number}` }[kind] ?? [];
    });
    return { moves, entries };
  });
}

function usefulRules({ grammar, typedRules }: Table): Grammar {
  return { ...grammar, rules: typedRules.map((rule) => grammar.rules[rule]) };
}

/**
 * Asserts that an LALR(1) or LR(1) table has the states, moves and entries of Bison's, and that
 * Bison counts conflicts in as many states. Gives false if Bison refuses the language as empty.
 */
export async function assertBisonAgrees(table: Table): Promise<boolean> {
  // Bison 3.8's canonical lookaheads change when a useless rule is added, though it drops that rule.
  const given = table.method === "lr1" && table.typedRules.length > 0
    ? usefulRules(table)
    : table.grammar;
  const { success, messages, report } = await runBison(given, [
    `-Dlr.type=${table.method === "lr1" ? "canonical-lr" : "lalr"}`,
    "-Dlr.default-reduction=accepting",
    "--report=state",
  ]);
  if (table.typedRules.length === 0) {
    assert.match(messages, /does not derive any sentence/);
    return false;
  }
  assert.ok(success, messages);
  const name = namerOf(table.grammar);
  const theirs = statesIn(report);
  assert.equal(table.rows.length + 1, theirs.length, "Bison has one more state, after the end");
  // Bison numbers the useful rules from 1.
  const numbers = new Map(table.typedRules.map((rule, at) => [rule, at + 1]));
  const twins = new Map([[0, 0]]);
  for (const [state, twin] of twins) {
    const { cells, gotos } = rowOf(table, state, ample());
    const entries = cells.flatMap(({ lookahead, actions }) =>
      actions.map((action) => `${name(lookahead)} ${numbers.get(action.rule) ?? "shift"}`)
    );
    assert.deepEqual(entries.sort(), theirs[twin].entries.sort(), `state ${state}`);
    const moves = [
      ...cells.map(({ lookahead, actions }) => [lookahead, actions[0]?.state]),
      ...gotos.map(({ nonterminal, state }) => [nonterminal, state]),
    ];
    for (const [symbol, target] of moves.filter(([, target]) => target !== undefined)) {
      if (!twins.has(target)) twins.set(target, theirs[twin].moves.get(name(symbol)));
      assert.equal(twins.get(target), theirs[twin].moves.get(name(symbol)));
    }
  }
  assert.equal(new Set(twins.values()).size, table.rows.length);
  const inConflict = table.rows.filter(({ contested }) => contested !== 0n);
  assert.equal(inConflict.length, report.match(/^State \d+ conflicts/gm)?.length ?? 0);
  return true;
}
