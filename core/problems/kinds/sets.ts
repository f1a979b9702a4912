import type { Budget } from "../../base/budget.ts";
import { type CellMark, markCells } from "../cells.ts";
import { type Exercise, type Marking, unfilled } from "../exercise.ts";
import { counted, listed } from "../message.ts";
import type { Answer } from "../problem.ts";
import { Equations, type Sets } from "../sets/equations.ts";
import { setHint, setName } from "../sets/hints.ts";
import type { Setting } from "../setting.ts";
import { Misread } from "../typed/pieces.ts";
import { givenGrammar } from "../typed/rules.ts";
import {
  areEqual,
  differenceOf,
  EPSILON,
  memberChoice,
  membersCode,
  readSet,
  spellSet,
} from "../typed/sets.ts";
import { Symbols } from "../typed/symbols.ts";

export function setSets(setting: Setting): Exercise {
  const grammar = setting.given();
  const equations = new Equations(grammar);
  return {
    fields: equations.fields,
    form(_, budget) {
      const symbols = new Symbols(grammar, budget);
      const choices = (last: string | null) =>
        [...grammar.terminals, last].map((it) => memberChoice(it, symbols));
      return {
        editor: "sets",
        grammar: givenGrammar(symbols),
        rows: grammar.nonterminals.map((it) => ({
          nonterminal: it,
          first: `first ${it}`,
          follow: `follow ${it}`,
        })),
        members: { first: choices(EPSILON), follow: choices(null) },
      };
    },
    solution(budget) {
      const symbols = new Symbols(grammar, budget);
      const sets = [...equations.solve(new Map(), budget)];
      return Object.fromEntries(sets.map(([field, set]) => [field, spellSet(set, symbols)]));
    },
    mark: (answer, budget) => mark(answer, equations, new Symbols(grammar, budget)),
  };
}

function mark(answer: Answer, equations: Equations, symbols: Symbols): Marking {
  const { budget } = symbols;
  const right = equations.solve(new Map(), budget);
  const read = new Map(
    Object.entries(answer).map(([field, text]) => [field, readSet(text, symbols)]),
  );
  // A set that is blank or unreadable is taken to be right in the student's mind.
  const own: Sets = new Map([...right].map(([field, set]) => {
    const typed = read.get(field);
    return [field, typed instanceof Set ? typed : set];
  }));
  const wrong = equations.fields.filter((field) => !areEqual(own.get(field)!, right.get(field)!));
  const consequences = consequencesAmong(wrong, own, equations, budget);

  const marks = equations.fields.map((field): CellMark => {
    const [typed, set, name] = [read.get(field), right.get(field)!, setName(field)];
    const cell = {
      field,
      isDue: set.size > 0,
      value: `${name} holds ${membersCode(set, symbols)}.`,
    };
    if (!typed) return { ...cell, outcome: "blank", message: `${name} is still to fill in.` };
    if (typed instanceof Misread) {
      return { ...cell, outcome: "wrong", message: `In ${name}, ${typed.message}` };
    }
    if (!wrong.includes(field)) return { ...cell, outcome: "right" };
    const { members, sources } = equations.evaluate(field, own, budget);
    if (!consequences.includes(field)) {
      const message = setHint(field, differenceOf(typed, set, members), right, symbols);
      return { ...cell, outcome: "wrong", message };
    }
    const causes = listed(wrong.filter((it) => sources.has(it)).map(setName));
    const message = `${name} is wrong only because of your ${causes || "other sets"}.`;
    return { ...cell, outcome: "consequence", isEmpty: typed.size === 0, message };
  });
  return markCells(marks, (missing) => {
    const message = `${counted(missing.length, "set is", "sets are")} still to fill in.`;
    return unfilled("cells", message, { fields: missing.map(({ field }) => field) });
  }, "set");
}

/**
 * The wrong sets that the equations give from the student's other sets. Sets on a cycle cannot vouch
 * for one another, so they are solved afresh, and one that comes out differently is a mistake.
 */
function consequencesAmong(
  wrong: string[],
  own: Sets,
  equations: Equations,
  budget: Budget,
): string[] {
  let candidates = wrong.filter((field) =>
    areEqual(equations.evaluate(field, own, budget).members, own.get(field)!)
  );
  while (candidates.length > 0) {
    const solved = equations.solve(
      new Map([...own].filter(([it]) => !candidates.includes(it))),
      budget,
    );
    const unfounded = candidates.find((field) => !areEqual(solved.get(field)!, own.get(field)!));
    if (!unfounded) break;
    candidates = candidates.filter((field) => field !== unfounded);
  }
  return candidates;
}
