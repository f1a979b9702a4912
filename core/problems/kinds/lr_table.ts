import type { Budget } from "../../base/budget.ts";
import { rowOf } from "../../determinism/tables/outline.ts";
import { tableOf } from "../../determinism/tables/table.ts";
import { markCells } from "../cells.ts";
import { type Exercise, unfilled } from "../exercise.ts";
import { Automaton } from "../lr/automaton.ts";
import { type EntryMark, entryMarks } from "../lr/entry_marks.ts";
import { HIGHEST_STATE, lrFieldsOf, stateOfField } from "../lr/fields.ts";
import { itemMarks } from "../lr/item_marks.ts";
import { matchStates } from "../lr/matching.ts";
import { readRows } from "../lr/typed_rows.ts";
import { type Answer, PROBLEM_LIMITS } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { spellAction } from "../typed/moves.ts";
import { formRule, givenGrammar } from "../typed/rules.ts";

/** Room for the states that a student makes by mistake. */
const SPARE_STATES = 4;

export function setLrTable(setting: Setting, budget: Budget): Exercise {
  const grammar = setting.givenWithoutUseless();
  if (grammar.precedence) {
    setting.warn("grammar", "Declared precedence plays no part in this table.");
  }
  const method = setting.method();
  const table = tableOf(grammar, method, budget, { ignorePrecedence: true });
  const fields = lrFieldsOf(grammar);
  const mostStates = Math.min(
    HIGHEST_STATE + 1,
    Math.floor(PROBLEM_LIMITS.fields / fields.all(0).length),
  );
  if (table.rows.length + SPARE_STATES > mostStates) {
    setting.refuse(
      "grammar",
      `The problem is too large to set: it has ${table.rows.length} states.`,
    );
  }
  const solution = (budget: Budget): Answer => {
    const automaton = new Automaton(table, budget);
    return Object.fromEntries(automaton.states.flatMap(({ items }, state) => {
      const { cells, gotos } = rowOf(table, state, budget);
      return [
        [fields.items(state), automaton.spell(items).join("\n")],
        ...cells.map((
          { lookahead, actions },
        ) => [fields.action(state, lookahead), actions.map(spellAction).join("/")]),
        ...gotos.map((
          { nonterminal, state: target },
        ) => [fields.goto(state, nonterminal), String(target)]),
      ];
    }));
  };

  return {
    fields: fields.all(0),
    hasField: (name) => fields.all(stateOfField(name) ?? 0).includes(name),
    vet(budget) {
      const entries = Object.entries(solution(budget));
      const isLong = entries.some(([, text]) => text.length > PROBLEM_LIMITS.fieldText);
      if (isLong || entries.map(([field]) => field).join("").length > PROBLEM_LIMITS.fieldText) {
        setting.refuse("grammar", "The problem is too large to set: its table is too full.");
      }
    },
    form(answer, budget) {
      const automaton = new Automaton(table, budget);
      const { symbols, notation } = automaton;
      const numbers = readRows(answer, automaton).map(({ number }) => number).slice(0, mostStates);
      const highest = numbers.at(-1) ?? -1;
      let spare = highest < HIGHEST_STATE ? highest + 1 : 0;
      while (numbers.includes(spare)) spare++;
      if (numbers.length < mostStates) numbers.push(spare);
      return {
        editor: "lr-table",
        method,
        grammar: givenGrammar(symbols),
        addedRule: formRule(notation.addedRule, 0, symbols),
        hasLookaheads: automaton.hasLookaheads,
        actionColumns: [...grammar.terminals, symbols.endMark],
        gotoColumns: grammar.nonterminals,
        states: numbers.map((number) => ({
          number,
          items: fields.items(number),
          actions: [...grammar.terminals, null].map((it) => fields.action(number, it)),
          gotos: grammar.nonterminals.map((it) => fields.goto(number, it)),
        })),
        items: notation.choices(),
      };
    },
    solution,
    mark(answer, budget) {
      const automaton = new Automaton(table, budget);
      const matching = matchStates(readRows(answer, automaton), automaton);
      const marks: EntryMark[] = [
        ...itemMarks(matching, automaton),
        ...entryMarks(matching, automaton),
      ];
      return markCells(marks, (missing) => {
        const first = missing.find(({ field }) => field !== "");
        if (matching.rowOf.has(0) && first?.field.startsWith("items")) return;
        const message = !matching.rowOf.has(0)
          ? `No state is the start state yet: the closure of ${automaton.code(0)}.`
          : first
          ? `The row of state ${stateOfField(first.field)} still lacks ${first.lacking}.`
          : "A state is still missing: each symbol that stands after a dot leads to one.";
        return unfilled("cells", message);
      });
    },
  };
}
