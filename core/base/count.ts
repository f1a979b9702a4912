import { OutOfBudget } from "./budget.ts";

/**
 * An exact member of ℕ ∪ {∞}: a number while it is a safe integer, a bigint above that, and
 * `Infinity` for ∞. Each value has one form, so `===` compares counts.
 */
export type Count = number | bigint;

/** Forty rules can square a count forty times; past about 20,000 digits we decline to count. */
export const LARGEST_COUNT = 1n << 65536n;

/** The count itself, unless it is too large to hold. */
export function bounded(count: Count): Count {
  if (typeof count === "bigint" && count > LARGEST_COUNT) throw new OutOfBudget("memory");
  return count;
}

const SIZE_CLASSES = [128, 512, 2048].map((bytes) => ({ bytes, below: 1n << BigInt(8 * bytes) }));

/** Roughly what a count takes beside its slot. A product takes about as many steps, over eight. */
export function bytesOf(count: Count): number {
  if (typeof count === "number") return 0;
  for (const { bytes, below } of SIZE_CLASSES) if (count < below) return bytes;
  return 8192;
}

export function add(a: Count, b: Count): Count {
  if (typeof a === "number" && typeof b === "number" && a + b <= Number.MAX_SAFE_INTEGER) {
    return a + b;
  }
  return a === Infinity || b === Infinity ? Infinity : BigInt(a) + BigInt(b);
}

/** 0 × ∞ = 0: with no way to do one half, there is no way to do the whole. */
export function multiply(a: Count, b: Count, bound: (product: bigint) => Count = bounded): Count {
  if (b === 1) return a;
  if (typeof a === "number" && typeof b === "number" && a * b <= Number.MAX_SAFE_INTEGER) {
    return a * b;
  }
  if (a === 0 || b === 0) return 0;
  return a === Infinity || b === Infinity ? Infinity : bound(BigInt(a) * BigInt(b));
}

/** A count as the Report spells it: "0", "4862", "infinite". */
export function formatCount(count: Count): string {
  return count === Infinity ? "infinite" : String(count);
}
