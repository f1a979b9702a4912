import type { Budget } from "../../base/budget.ts";
import { UP_TO_TWO } from "../../grammar/binary_form.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { isChomsky } from "../../normal_forms/chomsky.ts";
import { fillChart } from "../../parsing/chart.ts";
import { type CellMark, markCells } from "../cells.ts";
import { type Exercise, type Marking, unfilled } from "../exercise.ts";
import type { CykForm } from "../form.ts";
import { code, listed, ruleCode, symbolsCode } from "../message.ts";
import type { Answer } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { Misread } from "../typed/pieces.ts";
import { givenGrammar } from "../typed/rules.ts";
import {
  areEqual,
  differenceOf,
  type Member,
  memberChoice,
  memberCode,
  membersCode,
  readSet,
  spellSet,
} from "../typed/sets.ts";
import { Symbols } from "../typed/symbols.ts";

type Cell = CykForm["cells"][number];
type Sets = Map<string, Set<Member>>;

export function setCyk(setting: Setting): Exercise {
  const grammar = setting.given();
  if (!isChomsky(grammar)) setting.refuse("grammar", "CYK needs a grammar in Chomsky normal form.");
  const tokens = setting.tokens(grammar);
  if (tokens.length === 0) setting.refuse("string", "The empty string has no CYK table.");
  const cells = tokens.flatMap((_, gap) =>
    tokens.slice(gap).map((_, at) => ({
      field: `${at + 1} ${at + 1 + gap}`,
      from: at + 1,
      to: at + 1 + gap,
    }))
  );
  const solve = (budget: Budget): Sets => {
    const chart = fillChart(grammar, tokens, budget, UP_TO_TWO);
    return new Map(
      cells.map(({ field, from, to }) => [
        field,
        new Set(chart.cell(from - 1, to).map((it) => it.symbol)),
      ]),
    );
  };
  return {
    fields: cells.map(({ field }) => field),
    vet: solve,
    form(_, budget) {
      const symbols = new Symbols(grammar, budget);
      const members = grammar.nonterminals.map((name) => memberChoice(name, symbols));
      return { editor: "cyk", grammar: givenGrammar(symbols), tokens, cells, members };
    },
    solution(budget) {
      const symbols = new Symbols(grammar, budget);
      return Object.fromEntries(
        [...solve(budget)].map(([field, set]) => [field, spellSet(set, symbols)]),
      );
    },
    mark: (answer, budget) =>
      mark(answer, cells, tokens, solve(budget), new Symbols(grammar, budget)),
  };
}

function splitsOf({ from, to }: Cell): [string, string][] {
  return Array.from(
    { length: to - from },
    (_, at) => [`${from} ${from + at}`, `${from + at + 1} ${to}`],
  );
}

/** The nonterminals that one split gives. */
function combined(grammar: Grammar, sets: Sets, [left, right]: [string, string]): string[] {
  return grammar.rules
    .filter(({ rhs }) =>
      rhs.length === 2 && sets.get(left)!.has(rhs[0]) && sets.get(right)!.has(rhs[1])
    )
    .map(({ lhs }) => lhs);
}

function cellName(field: string): string {
  return `(${field.replace(" ", ", ")})`;
}

function mark(
  answer: Answer,
  cells: Cell[],
  tokens: string[],
  right: Sets,
  symbols: Symbols,
): Marking {
  const { grammar, budget } = symbols;
  const own: Sets = new Map();
  const marks = cells.map((cell): CellMark => {
    const { field, from, to } = cell;
    const [set, name] = [right.get(field)!, `Cell ${cellName(field)}`];
    const typed = field in answer ? readSet(answer[field], symbols) : null;
    own.set(field, typed instanceof Misread ? set : typed ?? new Set());
    const common = {
      field,
      isDue: set.size > 0,
      isRoutine: from === to,
      value: `${name} holds ${membersCode(set, symbols)}.`,
    };
    if (!typed) return { ...common, outcome: "blank", message: `${name} is still to fill in.` };
    if (typed instanceof Misread) {
      return {
        ...common,
        outcome: "wrong",
        message: `In cell ${cellName(field)}, ${typed.message}`,
      };
    }
    if (areEqual(typed, set)) return { ...common, outcome: "right" };

    budget.spend(grammar.rules.length * (to - from));
    const splits = splitsOf(cell);
    const implied = from === to
      ? set
      : new Set<Member>(splits.flatMap((it) => combined(grammar, own, it)));
    if (!areEqual(typed, implied)) {
      const message = hint(cell, differenceOf(typed, set, implied), tokens, right, symbols);
      return { ...common, outcome: "wrong", message };
    }
    const differs = (split: [string, string]) =>
      !areEqual(new Set(combined(grammar, own, split)), new Set(combined(grammar, right, split)));
    const causes = splits.filter(differs).flat().filter((it) =>
      !areEqual(own.get(it)!, right.get(it)!)
    );
    const message = `${name} is wrong only because of your cell${causes.length > 1 ? "s" : ""} ${
      listed(causes.map(cellName))
    }.`;
    return { ...common, outcome: "consequence", isEmpty: typed.size === 0, message };
  });
  const message = "Some cells are still to fill in. Write `-` in one that you find empty.";
  return markCells(marks, () => unfilled("cells", message));
}

function hint(
  cell: Cell,
  { member, isExtra }: { member: Member; isExtra: boolean },
  tokens: string[],
  right: Sets,
  symbols: Symbols,
): string {
  const place = cellName(cell.field);
  const stretch = tokens.slice(cell.from - 1, cell.to);
  if (isExtra) {
    const reason = !symbols.isNonterminal(member ?? "")
      ? "a cell holds only nonterminals, and an empty one is written `-`"
      : stretch.length === 1
      ? `there is no rule ${ruleCode({ lhs: member!, rhs: stretch })}`
      : `however ${symbolsCode(stretch)} is split in two, no rule of ${
        code(member!)
      } has its first ` +
        "symbol in the left part's cell and its second in the right part's";
    return `${memberCode(member, symbols)} does not belong in cell ${place}: ${reason}.`;
  }
  const split = splitsOf(cell).find((it) => combined(symbols.grammar, right, it).includes(member!));
  const advice = split
    ? `Pair each symbol of cell ${cellName(split[0])} with each of cell ${
      cellName(split[1])
    }, and take every rule with such a right side.`
    : `Take every rule whose right side is ${symbolsCode(stretch)}.`;
  return `Cell ${place} lacks something. ${advice}`;
}
