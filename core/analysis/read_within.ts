import { Budget } from "../base/budget.ts";

const READING_SHARE = 5 / 4;
const LEAST_SHARE_AFTER_READING = 1 / 4;

/**
 * Shares a budget between reading and the work after it. Without a grammar there is no result at
 * all, so reading may go a little past the budget, and some time is left in any case.
 */
export function readWithin<T>(
  budgetMs: number,
  read: (budget: Budget) => T,
): { reading: T; remainingMs: number } {
  const whole = new Budget(budgetMs);
  const reading = read(new Budget(budgetMs * READING_SHARE));
  return {
    reading,
    remainingMs: Math.max(whole.remainingMs, budgetMs * LEAST_SHARE_AFTER_READING),
  };
}
