// A room's counts and verdict, as the page finds them by itself.
import { decide, deciding } from "../../../core/ambiguity/verdict.ts";
import { reportStrings } from "../../../core/analysis/report_strings.ts";
import { withVerdict } from "../../../core/analysis/with_verdict.ts";
import { attempt, Budget, OutOfBudget } from "../../../core/base/budget.ts";
import type { Count } from "../../../core/base/count.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import type { Report, Verdict } from "../../../core/report.ts";
import type { RoomText } from "../../../server/protocol.ts";
import { mapSteps } from "./map_steps.ts";
import { readGrammarText, readRoom, type RoomEdit, type RoomReading } from "./notation.ts";
import { rememberLast } from "./remember_last.ts";

const QUICK_MS = { counts: 30, verdict: 25, witness: 20 };

/** A Report less its grammar, which the page has. */
export interface OwnResults extends Omit<Report, "grammar"> {
  /** The witness's number of trees, if it was quickly counted. */
  witnessTrees?: Count;
  /** Whether more time could add to them. */
  isOpen: boolean;
}

export function countTrees(
  { grammar, tokens }: { grammar: Grammar; tokens: string[] },
  budget: Budget,
): Count {
  return fillChart(grammar, tokens, budget).total;
}

const countWitness = rememberLast((string: Parameters<typeof countTrees>[0]) => {
  const trees = attempt(() => countTrees(string, new Budget(QUICK_MS.witness)));
  return trees instanceof OutOfBudget ? undefined : trees;
});

/** Typing a test string or a comment leaves the search as it was. */
const quickVerdict = rememberLast((grammar: Grammar) =>
  decide(grammar, { budgetMs: QUICK_MS.verdict })
);

function count({ grammar, strings }: RoomText, budgetMs: number): ReturnType<typeof reportStrings> {
  return reportStrings(grammar, strings, budgetMs, readGrammarText(grammar));
}

function joined({ report, outOfTime }: ReturnType<typeof count>, searched?: Verdict): OwnResults {
  const { grammar, ...rest } = searched ? withVerdict(report, searched) : report;
  const { verdict } = rest;
  if (verdict?.kind !== "ambiguous") {
    return { ...rest, isOpen: outOfTime || verdict?.kind === "unknown" };
  }
  const witnessTrees = countWitness({ grammar: grammar!, tokens: verdict.witness });
  return { ...rest, witnessTrees, isOpen: outOfTime || !verdict.shortest };
}

/** All that can be had between two keystrokes. It is one answer, so that the page is drawn once. */
export function quickPass(edit: RoomEdit): RoomReading & { results?: OwnResults } {
  const reading = readRoom(edit);
  const { grammar } = readGrammarText(edit.text.grammar);
  if (!grammar) return reading;
  return { ...reading, results: joined(count(edit.text, QUICK_MS.counts), quickVerdict(grammar)) };
}

/** The strings have the budget, and then the verdict has it afresh. */
export function* resultsAtLength(
  text: RoomText,
  { remainingMs: budgetMs }: Budget,
): Generator<OwnResults, OwnResults> {
  const counted = count(text, budgetMs);
  const { grammar } = counted.report;
  if (!grammar) return joined(counted);
  return yield* mapSteps(deciding(grammar, { budgetMs }), (verdict) => joined(counted, verdict));
}
