/** The largest input that the engine takes. The editor and the server refuse by the same values. */
export const LIMITS = {
  /** With the escapes of JSON, a yacc file of this size still fits in the body of a request. */
  grammarBytes: 640 * 1024,
  rules: 10_000,
  /** On all right sides together. Some passes over them cannot be broken off. */
  symbols: 2 ** 18,
  ebnfDepth: 100,
  stringLines: 500,
  stringTokens: 500,
  stringCharacters: 2 ** 20,
  /** Of a text of strings, with its blank lines and comments. */
  linesRead: 5000,
  defaultBudgetMs: 2000,
  longestBudgetMs: 30_000,
} as const;

const MEBIBYTE = 2 ** 20;

/** What the parts of a Report may take as JSON. With all the rest, they stay within `whole`. */
export const REPORT_BYTES = {
  whole: 8 * MEBIBYTE,
  grammar: 1.5 * MEBIBYTE,
  /** Their texts and tokens. */
  strings: 3 * MEBIBYTE,
  longCounts: MEBIBYTE / 4,
  rejections: MEBIBYTE,
  verdict: MEBIBYTE,
  sharedForm: MEBIBYTE / 16,
  comparison: MEBIBYTE / 4,
  /** That two grammars have one language. */
  proof: MEBIBYTE / 4,
  precedence: MEBIBYTE / 16,
} as const;

/** A limit as a message names it. */
export function sizeText(bytes: number): string {
  return bytes < MEBIBYTE ? `${bytes / 1024} KiB` : `${bytes / MEBIBYTE} MiB`;
}
