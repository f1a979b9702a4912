import type { Difference, Surplus } from "../../core/report.ts";
import { ruleText, tokensText } from "./report_text.ts";

/** A paragraph for each of two files. */
export function differenceText({ upTo, first, second }: Difference, [a, b]: string[]): string {
  return [sideText(first, upTo, a, b), sideText(second, upTo, b, a)]
    .map((lines) => `\n${lines.join("\n")}`).join("\n");
}

function sideText(surplus: Surplus, upTo: number, own: string, other: string): string[] {
  const { strings, cause } = surplus, count = BigInt(surplus.count);
  if (surplus.proved) return [`Every string of ${own} is in ${other}. That is proved.`];
  if (count === 0n) return [`Up to length ${upTo}, every string of ${own} is in ${other}.`];
  const amount = count === 1n ? "1 string is" : `${count.toLocaleString("en")} strings are`;
  const lines = [
    `Up to length ${upTo}, ${amount} only in ${own}:`,
    ...strings.map((tokens) => `  ${tokensText(tokens)}`),
    ...count > strings.length ? ["  …"] : [],
  ];
  if (!cause) return lines;
  const scope = cause.proved ? "It is proved that" : `Up to length ${cause.upTo},`;
  return [
    ...lines,
    `${scope} every string only in ${own} uses the rule ${ruleText(cause.rule)}`,
    ...cause.isSpare ? [`Up to length ${cause.upTo}, no shared string needs that rule.`] : [],
  ];
}
