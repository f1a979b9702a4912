import type { Budget } from "../../base/budget.ts";
import { type CellMark, markCells } from "../cells.ts";
import { type Exercise, unfilled } from "../exercise.ts";
import { membershipReason } from "../membership/reason.ts";
import { counted, symbolsCode } from "../message.ts";
import type { Setting } from "../setting.ts";
import { accepts } from "../../parsing/smallest_tree.ts";
import { readYesOrNo } from "../typed/entries.ts";
import { Misread } from "../typed/pieces.ts";
import { givenGrammar } from "../typed/rules.ts";
import { Symbols } from "../typed/symbols.ts";

const MOST_STRINGS = 30;

/** Membership, where the problem lists the strings. */
export function setSorting(setting: Setting): Exercise {
  const grammar = setting.given();
  const strings = setting.tokenLines("strings", setting.problem.strings!.join("\n"), grammar)
    .map((tokens, at) => ({ field: `string ${at + 1}`, tokens }));
  if (strings.length === 0 || strings.length > MOST_STRINGS) {
    setting.refuse("strings", `The problem takes from 1 to ${MOST_STRINGS} strings.`);
  }
  const solve = (budget: Budget) => strings.map(({ tokens }) => accepts(grammar, tokens, budget));
  return {
    fields: strings.map(({ field }) => field),
    vet: solve,
    form: (_, budget) => ({
      editor: "sorting",
      grammar: givenGrammar(new Symbols(grammar, budget)),
      strings,
    }),
    solution: (budget) =>
      Object.fromEntries(solve(budget).map((isIn, at) => [strings[at].field, isIn ? "yes" : "no"])),
    mark(answer, budget) {
      const right = solve(budget);
      const marks = strings.map(({ field, tokens }, at): CellMark => {
        const cell = { field, isDue: true };
        if (!(field in answer)) {
          return { ...cell, outcome: "blank", message: `Decide on ${symbolsCode(tokens)}.` };
        }
        const said = readYesOrNo(answer[field]);
        if (said === right[at]) return { ...cell, outcome: "right" };
        const message = said instanceof Misread
          ? said.message
          : membershipReason(grammar, tokens, budget);
        return { ...cell, outcome: "wrong", message };
      });
      const stillToDecide = (missing: CellMark[]) => {
        const message = `${counted(missing.length, "string is", "strings are")} still to decide.`;
        return unfilled("cells", message, { fields: missing.map(({ field }) => field) });
      };
      const { checks } = markCells(marks, stillToDecide, "answer");
      // One answer for all strings, or a coin's, earns nothing on average.
      const shares = [true, false].filter((side) => right.includes(side)).map((side) => {
        const own = marks.filter((_, at) => right[at] === side);
        const count = (outcome: string) => own.filter((mark) => mark.outcome === outcome).length;
        return (count("right") - count("wrong")) / own.length;
      });
      return { checks, score: shares.reduce((a, b) => a + b) / shares.length };
    },
  };
}
