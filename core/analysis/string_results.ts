import { Allowance } from "../base/allowance.ts";
import { formatCount } from "../base/count.ts";
import { REPORT_BYTES, sizeText } from "../base/limits.ts";
import type { Expectation, Problem, Span } from "../notation/reading.ts";
import type { StringResult } from "../report.ts";
import type { Trial } from "./trials.ts";

/** A count of up to 400 digits is always given. `S → S S | a` has 297 at the longest string. */
const LONG_COUNT = 10n ** 400n;
const MOST_DIGITS = 20_000;

const WHY_UNCOUNTED = {
  time: "the time ran out. Shorten it, or allow more time.",
  memory: "its table is too large to hold.",
  count: "it has more trees than the limit of 2^65536.",
  room: `the longest counts together are over the limit of ${sizeText(REPORT_BYTES.longCounts)}.`,
};
const NO_ROOM_FOR_REJECTIONS = "From here on, rejections are not explained: their lists of " +
  `expected terminals together are over the limit of ${sizeText(REPORT_BYTES.rejections)}.`;

/** The trials as the Report gives them, and why something is missing from one. */
export function stringResults(trials: Trial[]): { results: StringResult[]; problems: Problem[] } {
  const countRoom = new Allowance(REPORT_BYTES.longCounts);
  const rejectionRoom = new Allowance(REPORT_BYTES.rejections);
  const problems: Problem[] = [];
  let firstUnexplained: Span | undefined;

  const written = ({ trees }: Trial): string | null => {
    if (!trees?.isExact) return null;
    if (trees.count === Infinity || trees.count < LONG_COUNT) return formatCount(trees.count);
    if (countRoom.isSpent) return null;
    const digits = formatCount(trees.count);
    return countRoom.take([digits]) ? digits : null;
  };

  const results = trials.map((trial): StringResult => {
    const { string, trees, rejection, lacked } = trial;
    const { text, tokens, expectation, from, to } = string;
    const result: StringResult = { text, tokens, trees: written(trial) };
    if (result.trees === null && (trees || lacked)) {
      if (trees) result.accepted = true;
      const why = WHY_UNCOUNTED[lacked ?? (trees!.isExact ? "room" : "count")];
      const message = `This string ${trees ? "is accepted, but " : ""}was not counted: ${why}`;
      problems.push({ severity: "warning", code: "not-counted", message, from, to });
    }
    if (rejection && rejectionRoom.take(rejection.expected)) result.rejection = rejection;
    else if (rejection) firstUnexplained ??= { from, to };

    const passed = expectation && trees && meets(trees, expectation);
    if (passed !== undefined) result.passed = passed;
    else if (expectation) result.unchecked = true;
    return result;
  });
  if (firstUnexplained) {
    const message = NO_ROOM_FOR_REJECTIONS;
    problems.push({ severity: "info", code: "not-explained", message, ...firstUnexplained });
  }
  return { results, problems };
}

/** Undefined where a lower bound does not tell. */
function meets(
  { count, isExact }: NonNullable<Trial["trees"]>,
  expectation: Expectation,
): boolean | undefined {
  if (expectation.kind !== "trees") return (count === 0) === (expectation.kind === "reject");
  if (expectation.trees === "infinite") return count === Infinity;
  // Reading digits takes longer than linear time, and no count that we hold has this many.
  if (expectation.trees.length > MOST_DIGITS) return isExact ? false : undefined;
  const expected = BigInt(expectation.trees);
  if (expected < count) return false;
  return isExact ? expected === BigInt(count) : undefined;
}
