import { open } from "../exercise.ts";
import type { Attempt, Demand, Effort, Finding } from "./demand.ts";

/**
 * Tests each demand briefly, and then in full while that can change the grade. The findings, one
 * for each demand, are yielded as they stand.
 */
export function* trial(
  demands: Demand[],
  attempt: Attempt,
  efforts: Effort[] = ["brief", "full"],
): Generator<Finding[], Finding[]> {
  const findings = demands.map(({ name }): Finding => open(name, "This is still being checked."));
  const fails = (test: (demand: Demand) => boolean) =>
    demands.some((demand, at) => test(demand) && findings[at].status === "unmet");
  const isLanguageWrong = () => fails(({ about }) => about === "language");

  // A verdict of "ambiguous" saves the long searches, which a right answer always runs to the end.
  const cheapFirst = [...demands.entries()]
    .sort(([, a], [, b]) => Number(b.about === "form") - Number(a.about === "form"));
  for (const effort of efforts) {
    for (const [at, demand] of cheapFirst) {
      const { status, isLikely } = findings[at];
      if (status !== "open") continue;
      if (
        demand.about === "trees" && (isLanguageWrong() || fails((it) => it.name === "unambiguous"))
      ) {
        const message =
          "The grouping is checked once the language is right and no string has two trees.";
        findings[at] = open(demand.name, message);
        continue;
      }
      if (effort === "full" && (isLanguageWrong() || (isLikely && fails(() => true)))) continue;
      const test = demand.test(attempt, effort);
      if ("status" in test) findings[at] = test;
      else {
        let step = test.next();
        for (; !step.done; step = test.next()) yield findings;
        findings[at] = step.value;
      }
      yield findings;
    }
  }
  return findings;
}

export function holds({ status, isLikely }: Finding): boolean {
  return status === "met" || isLikely === true;
}

/** How many of a problem's goals are reached. The language is one, and none counts without it. */
export function goalsReached(demands: Demand[], findings: Finding[]): number {
  const isLanguage = (at: number) => demands[at].about === "language";
  if (findings.some((finding, at) => isLanguage(at) && !holds(finding))) return 0;
  return 1 + findings.filter((finding, at) => !isLanguage(at) && holds(finding)).length;
}
