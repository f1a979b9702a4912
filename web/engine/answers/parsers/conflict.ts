import { judgeConflict, type Judgement } from "../../../../core/ambiguity/conflicts/judge.ts";
import { attempt, type Budget, OutOfBudget } from "../../../../core/base/budget.ts";
import { type Reach, reachCell } from "../../../../core/determinism/traces/reach.ts";
import type { Verdict } from "../../../../core/report.ts";
import { Parser, type ParserInput } from "./parser.ts";
import type { ShownMove, Spot } from "./shown.ts";

interface ConflictInput extends ParserInput {
  spot: Spot;
  /** On this very grammar. */
  verdict: Verdict | null;
  /** Sets a question with a longer budget apart from the one before it. */
  isPatient: boolean;
}

export interface ConflictStory {
  /** Null if the budget ran out first. */
  reach: Reach | null;
  /** The input of `reach`, with the lookahead if that is a token. */
  input: string[];
  judgement: Judgement;
  /** Of an ambiguity, what each of its two trees does in the cell. */
  moves: ShownMove[];
}

export function parserConflict(
  { spot, verdict, ...input }: ConflictInput,
  budget: Budget,
): ConflictStory {
  const parser = new Parser(input, budget);
  const place = parser.place(spot)!;
  const found = attempt(() => reachCell(parser.table, place, budget.part(1 / 2)));
  const reach = found instanceof OutOfBudget ? null : found;
  const judgement = judgeConflict(parser.table, place, budget, verdict);
  return {
    reach,
    input: reach?.kind === "input" ? reach.tokens.concat(place.lookahead ?? []) : [],
    judgement,
    moves: judgement.kind === "ambiguity" ? judgement.moves.map(parser.move) : [],
  };
}
