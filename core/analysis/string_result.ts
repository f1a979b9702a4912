import { formatCount } from "../base/count.ts";
import type { Expectation, Problem } from "../notation/reading.ts";
import type { StringResult } from "../report.ts";
import type { Trial } from "./trials.ts";

/** A trial as the Report gives it. */
export function resultOf({ string, trees, rejection }: Trial): StringResult {
  const { text, tokens, expectation } = string;
  const passed = expectation && trees && meets(trees, expectation);
  return {
    text,
    tokens,
    trees: trees?.isExact ? formatCount(trees.count) : null,
    ...trees && !trees.isExact && { accepted: true },
    ...rejection && { rejection },
    ...expectation && (passed === undefined ? { unchecked: true } : { passed }),
  };
}

/** Undefined where a lower bound does not tell. */
function meets(
  { count, isExact }: NonNullable<Trial["trees"]>,
  expectation: Expectation,
): boolean | undefined {
  if (expectation.kind !== "trees") return (count === 0) === (expectation.kind === "reject");
  const expected = expectation.trees;
  if (expected === "infinite") return count === Infinity;
  if (count === Infinity) return false;
  const known = formatCount(count);
  if (isExact) return expected === known;
  const isFewer = expected.length === known.length
    ? expected < known
    : expected.length < known.length;
  return isFewer ? false : undefined;
}

/** Why a string that could be split has no count. */
export function whyUncounted({ string, trees, lacked }: Trial): Problem[] {
  if (trees?.isExact || !string.tokens) return [];
  const reason = lacked === "time"
    ? "the time ran out. Shorten it, or allow more time."
    : lacked === "memory"
    ? "its table is too large to hold."
    : "it has more trees than the limit of 2^65536.";
  const message = `This string ${trees ? "is accepted, but " : ""}was not counted: ${reason}`;
  return [{ severity: "warning", code: "not-counted", message, from: string.from, to: string.to }];
}
