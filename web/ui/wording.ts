import type { Count } from "../../core/base/count.ts";

const EXACT_DIGITS = 15;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/** A count as the Report spells it, as a `Count`. */
export function parseCount(text: string): Count {
  if (text === "infinite") return Infinity;
  return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
}

/** `2` as `²`. */
export function superscript(number: number): string {
  return [...String(number)].map((digit) => SUPERSCRIPTS[Number(digit)]).join("");
}

/** "4,862", "infinitely many", or "about 1.2 × 10³⁰" when the digits would not fit a sentence. */
export function countText(count: Count): string {
  if (count === Infinity) return "infinitely many";
  const digits = String(count);
  if (digits.length <= EXACT_DIGITS) return count.toLocaleString("en");
  const [leading, carry] = Number(`${digits[0]}.${digits.slice(1, 4)}`).toExponential(1).split("e");
  return `about ${leading} × 10${superscript(digits.length - 1 + Number(carry))}`;
}

/** "no tree", "1 tree", "2 trees", "infinitely many trees". */
export function counted(count: Count, noun: string): string {
  return count === 0 ? `no ${noun}` : `${countText(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** A string of tokens as plain text, cut short for a label. */
export function tokensText(tokens: readonly string[], limit = 40): string {
  return (tokens.slice(0, limit).join(" ") || "ε") + (tokens.length > limit ? " …" : "");
}

/** "at 14:30" for today, and otherwise "on 3 May 2027, 14:30". */
export function whenText(time: number): string {
  const date = new Date(time);
  return date.toDateString() === new Date().toDateString()
    ? `at ${date.toLocaleTimeString([], { timeStyle: "short" })}`
    : `on ${date.toLocaleString([], { dateStyle: "medium", timeStyle: "short" })}`;
}
