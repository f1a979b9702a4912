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
import { readGrammarText } from "./notation.ts";
import { rememberLast } from "./remember_last.ts";

const SHARE_FOR_VERDICT = 1 / 3;
const WITNESS_COUNT_MS = 20;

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
  const trees = attempt(() => countTrees(string, new Budget(WITNESS_COUNT_MS)));
  return trees instanceof OutOfBudget ? undefined : trees;
});

/** Typing a test string or a comment leaves the search as it was. */
const quickVerdict = rememberLast((grammar: Grammar, budgetMs: number) =>
  decide(grammar, { budgetMs })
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

/** What can be had between two keystrokes. */
export function resultsOf(text: RoomText, { remainingMs }: Budget): OwnResults {
  const counted = count(text, remainingMs * (1 - SHARE_FOR_VERDICT));
  const { grammar } = counted.report;
  return joined(
    counted,
    grammar ? quickVerdict(grammar, remainingMs * SHARE_FOR_VERDICT) : undefined,
  );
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
