import { finish } from "../../base/budget.ts";
import { type Marking, met, open, unmet } from "../exercise.ts";
import type { Check } from "../problem.ts";
import type { Demand, Finding } from "./demand.ts";
import { type AttemptReading, readAttempt, type Remark } from "./reading.ts";
import { goalsReached, trial } from "./trial.ts";

/** What a problem of the kind "grammar" asks. */
export interface Task {
  demands: Demand[];
  starter: string;
  reference: string;
  /** Whether the problem bears out the reading that the reader has chosen. */
  settles(doubt: Remark): boolean;
  /** Whether the starter has this doubt too, so that it is none of the student's making. */
  isGiven(doubt: Remark): boolean;
  mayBeEmpty: boolean;
}

const fields = ["grammar"];

export function* markGrammar(task: Task, text: string): Generator<Check[], Marking> {
  const { demands } = task;
  const reading = readAttempt(text);
  const { attempt, error, emptiness } = reading;
  if (!attempt) {
    const checks = error ? [unmet("reading", error.message, { fields, range: error.range })] : [];
    return { checks, score: 0 };
  }
  if (demands.length === 0) {
    const message =
      "The task sets nothing that can be checked, so this is for your teacher to judge.";
    return {
      checks: [met("reading", "Your grammar can be read."), open("task", message)],
      score: 0,
    };
  }
  if (attempt.spelled.rules.length === 0 && !task.mayBeEmpty) {
    const message = emptiness?.message ?? "Your grammar derives no string.";
    const place = emptiness && { range: emptiness.range };
    return { checks: [unmet("language", message, { fields, ...place })], score: 0 };
  }

  const steps = trial(demands, attempt);
  let step = steps.next();
  for (; !step.done; step = steps.next()) yield checksOf(step.value, task, reading);
  const checks = checksOf(step.value, task, reading);
  const isDoubted = checks.length > demands.length;
  const isSolved = checks.every(({ status }) => status === "met");
  const score = isDoubted || isSolved ? 0 : partialCredit(task, step.value);
  const { asRead } = reading;
  if (!asRead || task.isGiven(asRead)) return { checks, score };
  return { checks, score, doubt: { line: asRead.range.line, message: asRead.message } };
}

function checksOf(findings: Finding[], task: Task, reading: AttemptReading): Check[] {
  const [likeliest] = reading.doubts;
  const checks = findings.map(({ isLikely: _, ...check }, at): Check => {
    if (check.status !== "unmet") return check;
    const cause = task.demands[at].about !== "language" && reading.declaresPrecedence
      ? "Declared precedence does not count here: the rules must do it."
      : likeliest && `Mind line ${likeliest.range.line}: ${likeliest.message}`;
    const detail = [check.detail, cause].filter(Boolean).join(" ");
    return { ...check, fields, ...detail && { detail } };
  });
  const doubt = reading.doubts.find((doubt) => !task.settles(doubt));
  if (!doubt) return checks;
  const message = `Line ${doubt.range.line} can be read in two ways. ${doubt.message}`;
  return [open("reading", message, { fields, range: doubt.range }), ...checks];
}

/** The share of the goals that were left to reach. */
function partialCredit({ demands, starter, reference }: Task, findings: Finding[]): number {
  const reached = goalsReached(demands, findings);
  if (reached === 0) return 0;
  const goals = 1 + demands.filter(({ about }) => about !== "language").length;
  // What a brief test leaves open is taken to be as in the answer, so that a copy earns nothing.
  const benefit = (finding: Finding, at: number): Finding =>
    finding.status === "open" && demands[at].about !== "trees" ? findings[at] : finding;
  const [byStarter, byReference] = [starter, reference].map((text) => {
    const { attempt } = readAttempt(text);
    return attempt
      ? goalsReached(demands, finish(trial(demands, attempt, ["brief"])).map(benefit))
      : 0;
  });
  const isLanguageFree = demands.every(({ about }) => about !== "language");
  // A reference that is no solution is most likely the grammar that the task's text starts from.
  const given = Math.max(byStarter, byReference < goals ? byReference : 0, Number(isLanguageFree));
  return reached > given ? (reached - given) / (goals - given) : 0;
}
