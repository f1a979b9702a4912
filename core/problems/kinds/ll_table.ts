import type { Budget } from "../../base/budget.ts";
import type { Lookahead } from "../../determinism/items.ts";
import { cellAt } from "../../determinism/tables/cells.ts";
import { explainTableCell } from "../../determinism/tables/explain.ts";
import { endMarkOf } from "../../determinism/tables/outline.ts";
import { type Table, tableOf } from "../../determinism/tables/table.ts";
import { type CellMark, markCells } from "../cells.ts";
import { type Exercise, type Marking, unfilled } from "../exercise.ts";
import { code, listed, ruleCode } from "../message.ts";
import type { Answer } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { whyNotPredicted } from "../table_hints.ts";
import { readEntries, saysEmpty, sifted } from "../typed/entries.ts";
import { Misread } from "../typed/pieces.ts";
import { findRule, givenGrammar, readRule, sidesOf } from "../typed/rules.ts";
import { memberCode } from "../typed/sets.ts";
import { Symbols } from "../typed/symbols.ts";

interface Cell {
  field: string;
  row: number;
  lookahead: Lookahead;
  rules: number[];
}

export function setLlTable(setting: Setting, budget: Budget): Exercise {
  const grammar = setting.givenWithoutUseless();
  const table = tableOf(grammar, "ll1", budget);
  const columns = [...grammar.terminals, endMarkOf(grammar)];
  const rows = grammar.nonterminals.map((nonterminal, row) =>
    [...grammar.terminals, null].map((lookahead, column): Cell => {
      const rules = cellAt(table, { row, lookahead }, budget).actions.flatMap((it) =>
        "rule" in it ? it.rule : []
      );
      return { field: `${nonterminal} ${columns[column]}`, row, lookahead, rules };
    })
  );
  const cells = rows.flat();
  return {
    fields: cells.map(({ field }) => field),
    form(_, budget) {
      const given = givenGrammar(new Symbols(grammar, budget));
      return {
        editor: "ll-table",
        grammar: given,
        columns,
        rows: grammar.nonterminals.map((nonterminal, row) => ({
          nonterminal,
          fields: rows[row].map(({ field }) => field),
          choices: given.rules.filter(({ lhs }) => lhs === nonterminal)
            .map(({ rhs, rhsText }) => ({ label: rhs.join(" ") || "ε", text: rhsText })),
        })),
      };
    },
    solution(budget) {
      const symbols = new Symbols(grammar, budget);
      const spell = (rule: number) => symbols.spellForm(grammar.rules[rule].rhs);
      return Object.fromEntries(
        cells.filter(({ rules }) => rules.length > 0).map((
          { field, rules },
        ) => [field, rules.map(spell).join(" | ")]),
      );
    },
    mark: (answer, budget) => mark(answer, cells, table, new Symbols(grammar, budget)),
  };
}

/** A right side of the row's nonterminal, or else a whole rule or its number. */
function readCell(text: string, lhs: string, symbols: Symbols): number[] | Misread {
  const readOne = (part: string) => {
    const rhs = symbols.readForm(part);
    const own = rhs instanceof Misread ? rhs : findRule({ lhs, rhs }, symbols);
    if (!(own instanceof Misread)) return own;
    const rule = readRule(part, symbols);
    // Where digits are terminals, `1` is more likely a wrong right side than the first rule.
    if (!(rhs instanceof Misread) && /^\d+$/.test(part)) return own;
    return rule instanceof Misread && !sidesOf(part) && !/^\d+$/.test(part) ? own : rule;
  };
  const { read, stop } = sifted(
    text,
    readEntries(text, { orElse: [/\|/, /;/, /,/, /\//] }, readOne),
  );
  if (read.length === 0 && saysEmpty(text)) return [];
  return stop ? new Misread(stop.message) : read.map(({ value }) => value);
}

function mark(answer: Answer, cells: Cell[], table: Table, symbols: Symbols): Marking {
  const { grammar, budget } = symbols;
  const placed = new Set<number>();
  const marks = cells.map((cell): CellMark => {
    const { field, row, lookahead, rules } = cell;
    const lhs = grammar.nonterminals[row];
    const place = `row ${code(lhs)} under ${memberCode(lookahead, symbols)}`;
    const holds = listed(rules.map((rule) => ruleCode(grammar.rules[rule]))) || "nothing";
    const common = {
      field,
      isDue: rules.length > 0,
      value: `The cell in ${place} holds ${holds}.`,
    };
    const wrong = (message: string): CellMark => ({ ...common, outcome: "wrong", message });

    const typed = field in answer ? readCell(answer[field], lhs, symbols) : [];
    if (typed instanceof Misread) return wrong(`In ${place}: ${typed.message}`);
    for (const rule of typed) placed.add(rule);
    const extra = typed.find((rule) => !rules.includes(rule));
    if (extra !== undefined) {
      const reason = grammar.rules[extra].lhs === lhs
        ? whyNotPredicted(table, extra, lookahead, symbols)
        : `a row holds only rules of its own nonterminal`;
      return wrong(`${ruleCode(grammar.rules[extra])} does not belong in ${place}: ${reason}.`);
    }
    const missing = rules.find((rule) => !typed.includes(rule));
    if (missing === undefined) return { ...common, outcome: field in answer ? "right" : "blank" };
    const [{ kind }] = explainTableCell(table, cell, budget).rules.find((it) =>
      it.rule === missing
    )!.grounds;
    const question = kind === "first"
      ? `What can each right side of ${code(lhs)} begin with?`
      : `If a right side of ${code(lhs)} vanishes, what can come next?`;
    const message = `The cell in ${place} lacks ${
      typed.length > 0 ? "a further" : "an"
    } entry. ${question}`;
    return { ...common, outcome: field in answer ? "wrong" : "blank", message };
  });
  return markCells(marks, () => {
    const unplaced = grammar.rules.find((_, rule) => !placed.has(rule));
    return unplaced && unfilled("cells", `${ruleCode(unplaced)} is not in the table yet.`);
  });
}
