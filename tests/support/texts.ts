export const times = (count: number, make: (at: number) => string) =>
  Array.from({ length: count }, (_, at) => make(at));

/** Rules from `N0` down to `N<length>`, each written in terms of the next. */
export const chain = (length: number, rhs: (next: string) => string, last: string) =>
  times(length, (at) => `N${at} -> ${rhs(`N${at + 1}`)}\n`).join("") + `N${length} -> ${last}`;

/** `N0` derives ε alone, and each level squares its number of trees: 16 levels give 2^38515. */
export const squaring = (levels: number) => chain(levels, (next) => `${next} ${next} | ε`, "ε");

export const LONG_NAME = "x".repeat(100_000);
