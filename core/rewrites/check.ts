import { deciding } from "../ambiguity/verdict.ts";
import { settling } from "../equality/settle.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Comparison, Verdict } from "../report.ts";

export interface RewriteCheck {
  /** Of the grammar before, as the first, with the one after. */
  comparison: Comparison;
  /** On the grammar after. Null until the comparison is over. */
  verdict: Verdict | null;
}

/** Far enough for any course, and soon reached where the languages are simple. */
const LONGEST_COMPARED = 40;

/**
 * Checks a rewrite by means that know nothing of it, and yields the findings so far between slices
 * of work. The comparison may take a third of the time.
 */
export function* checkingRewrite(
  before: Grammar,
  after: Grammar,
  budgetMs: number,
): Generator<RewriteCheck, RewriteCheck> {
  const comparisons = settling(before, after, {
    budgetMs: budgetMs / 3,
    maxLength: LONGEST_COMPARED,
  });
  let compared = comparisons.next();
  for (; !compared.done; compared = comparisons.next()) {
    yield { comparison: compared.value, verdict: null };
  }
  const verdicts = deciding(after, { budgetMs: budgetMs * 2 / 3 });
  for (;;) {
    const { done, value: verdict } = verdicts.next();
    if (done) return { comparison: compared.value, verdict };
    yield { comparison: compared.value, verdict };
  }
}
