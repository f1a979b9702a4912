import type { Budget } from "../../base/budget.ts";
import { tableOf } from "../../determinism/tables/table.ts";
import { Rivalry } from "../classify/rivalry.ts";
import { type Exercise, type Marking, met, unfilled, unmet } from "../exercise.ts";
import { listed } from "../message.ts";
import { type Answer, METHOD_TITLES } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { readYesOrNo } from "../typed/entries.ts";
import { Misread } from "../typed/pieces.ts";
import { formRule, givenGrammar } from "../typed/rules.ts";
import { memberChoice, memberCode, membersCode, readSet } from "../typed/sets.ts";

const RIVALS = ["first", "second"];
const CREDIT_WITHOUT_LOOKAHEAD = 2 / 3;

export function setClassify(setting: Setting, budget: Budget): Exercise {
  const grammar = setting.givenWithoutUseless();
  if (grammar.precedence) {
    setting.warn("grammar", "Declared precedence plays no part in a grammar's class.");
  }
  const method = setting.method();
  const table = tableOf(grammar, method, budget, { ignorePrecedence: true });
  const lookahead = method === "lr0" ? null : "lookahead";
  return {
    fields: ["holds", ...RIVALS, ...lookahead ? [lookahead] : []],
    form(_, budget) {
      const rivalry = new Rivalry(table, budget);
      const { symbols, notation } = rivalry;
      return {
        editor: "classify",
        method,
        grammar: givenGrammar(symbols),
        addedRule: notation && formRule(notation.addedRule, 0, symbols),
        fields: { holds: "holds", first: "first", second: "second", lookahead },
        rivals: rivalry.choices(),
        lookaheads: lookahead
          ? [...grammar.terminals, null].map((it) => memberChoice(it, symbols))
          : [],
      };
    },
    solution(budget): Answer {
      const rivalry = new Rivalry(table, budget);
      const conflict = rivalry.firstConflict();
      if (!conflict) return { holds: "yes" };
      const [first, second] = conflict.rivals.map((rival) => rivalry.spell(rival));
      const next = memberChoice(conflict.lookahead, rivalry.symbols).text;
      return { holds: "no", first, second, ...lookahead && { lookahead: next } };
    },
    mark: (answer, budget) => mark(answer, new Rivalry(table, budget)),
  };
}

/** A bare "no" is neither confirmed nor denied, and earns nothing: it would be a free guess. */
function mark(answer: Answer, rivalry: Rivalry): Marking {
  const { table: { method }, symbols } = rivalry;
  const title = METHOD_TITLES[method];
  const conflict = rivalry.firstConflict();
  const value = conflict
    ? `${listed(conflict.rivals.map((it) => rivalry.code(it)))} conflict on ${
      memberCode(conflict.lookahead, symbols)
    }.`
    : `The grammar is ${title}.`;
  const wrong = (fields: string[], message: string, score = 0): Marking => (
    { checks: [unmet(fields[0], message, { fields, value })], score }
  );
  const waiting = (fields: string[], message: string): Marking => (
    { checks: [unfilled(fields[0], message, { fields })], score: 0 }
  );

  if (!answer.holds) return waiting(["holds"], `Say whether the grammar is ${title}.`);
  const holds = readYesOrNo(answer.holds);
  if (holds instanceof Misread) return wrong(["holds"], holds.message);
  if (holds && conflict) {
    return wrong(["holds"], `Some cell of the ${title} table has two entries. ${conflict.where}`);
  }
  if (holds) {
    return {
      checks: [
        met("holds", `The grammar is ${title}: its table has no conflict.`, { fields: ["holds"] }),
      ],
      score: 1,
    };
  }

  const blank = RIVALS.filter((field) => !answer[field]);
  if (blank.length > 0) {
    return waiting(blank, `Name the two ${method === "ll1" ? "rules" : "items"} of a conflict.`);
  }
  const [first, second] = RIVALS.map((field) => rivalry.read(answer[field]));
  if (first instanceof Misread) return wrong(["first"], first.message);
  if (second instanceof Misread) return wrong(["second"], second.message);
  const clashes = rivalry.clashes(first, second);
  if (clashes instanceof Misread) return wrong(RIVALS, clashes.message);

  const both = `${rivalry.code(first)} and ${rivalry.code(second)}`;
  const right = met("conflict", `${both} conflict, so the grammar is not ${title}.`, {
    fields: ["holds", ...RIVALS],
  });
  if (method === "lr0") return { checks: [right], score: 1 };
  const fields = ["lookahead"];
  const more = { fields, value: `They conflict on ${membersCode(clashes, symbols)}.` };
  const typed = readSet(answer.lookahead ?? "", symbols, ",;/|");
  const stray = typed instanceof Misread ? [] : [...typed].filter((it) => !clashes.has(it));
  const check = typed instanceof Misread
    ? unmet("lookahead", typed.message, more)
    : typed.size === 0
    ? unfilled("lookahead", "Name a lookahead on which they conflict.", more)
    : stray.length > 0
    ? unmet(
      "lookahead",
      `With ${
        memberCode(stray[0], symbols)
      } next, the parser has no choice between the two that you named. Work out on which lookaheads each of them applies.`,
      more,
    )
    : met("lookahead", `Both apply with ${membersCode(typed, symbols)} next.`, { fields });
  return { checks: [right, check], score: CREDIT_WITHOUT_LOOKAHEAD };
}
