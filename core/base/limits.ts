/** The largest input that the engine takes. The editor and the server refuse by the same values. */
export const LIMITS = {
  grammarBytes: 256 * 1024,
  rules: 5000,
  ebnfDepth: 100,
  stringLines: 500,
  stringTokens: 500,
  defaultBudgetMs: 2000,
  longestBudgetMs: 30_000,
} as const;
