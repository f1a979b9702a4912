import { cellAt } from "../../determinism/tables/cells.ts";
import type { TraceForm, TraceRow } from "../form.ts";
import { appended, stopAt } from "../typed/entries.ts";
import { spellAction, type TypedMove } from "../typed/moves.ts";
import { givenGrammar } from "../typed/rules.ts";
import type { Machine } from "./machine.ts";
import { readMoves } from "./typed_moves.ts";

export function traceForm(text: string, machine: Machine, showsTable: boolean): TraceForm {
  const { table, tokens, symbols, isTopDown } = machine;
  const rowNow = (): TraceRow => ({
    stack: machine.stack,
    position: machine.position,
    ...showsTable && !isTopDown && { states: machine.states },
  });
  const read = readMoves(text, machine, showsTable);
  let { stop } = read;
  const steps = [rowNow()];
  for (const { value: move, from, to } of read.moves) {
    const obstacle = machine.obstacle(move);
    if (obstacle) {
      stop = stopAt(text, { from, to }, obstacle);
      break;
    }
    const label = machine.spell(move);
    machine.perform(move);
    steps.push({ move: { label, from, to }, ...rowNow() });
  }

  const candidates: TypedMove[] = [
    { kind: isTopDown ? "match" : "shift" },
    ...table.grammar.rules.map((_, rule): TypedMove => ({
      kind: isTopDown ? "expand" : "reduce",
      rule,
    })),
    { kind: "accept" },
    { kind: "error" },
  ];
  const next = candidates.filter((move) => !stop && !machine.obstacle(move))
    .map((move) => ({ label: machine.spell(move), append: appended(text, machine.spell(move)) }));
  return {
    editor: "trace",
    field: "moves",
    method: table.method,
    grammar: givenGrammar(symbols),
    tokens,
    endMark: symbols.endMark,
    ...showsTable && { table: tableView(machine) },
    steps,
    ended: machine.hasEnded,
    next,
    ...stop && { stop },
  };
}

function tableView({ table, symbols, isTopDown }: Machine): TraceForm["table"] {
  const { terminals, nonterminals, rules } = table.grammar;
  const gotoColumns = isTopDown ? [] : nonterminals;
  return {
    columns: [...terminals, symbols.endMark, ...gotoColumns],
    rows: table.rows.map(({ moves }, row) => ({
      heading: isTopDown ? nonterminals[row] : String(row),
      cells: [
        ...[...terminals, null].map((lookahead) =>
          cellAt(table, { row, lookahead }, symbols.budget).actions
            .map((it) =>
              it.kind === "expand" ? symbols.spellForm(rules[it.rule].rhs) : spellAction(it)
            )
            .join(isTopDown ? " | " : "/")
        ),
        ...gotoColumns.map((name) => String(moves.get(table.items.numbers.get(name)!) ?? "")),
      ],
    })),
  };
}
