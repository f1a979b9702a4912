import { counted } from "../../core/problems/message.ts";
import type { PrecedenceReport, Verdict } from "../../core/report.ts";
import { tokensText } from "./report_text.ts";

export function precedenceText(
  { settled, unsettled, witness }: PrecedenceReport,
  verdict: Verdict,
  isInDoubt: boolean,
): string {
  const all = counted(settled + unsettled, "conflict");
  const finding = settled + unsettled === 0
    ? "the declared precedence has no conflict to settle"
    : unsettled === 0
    ? `the declared precedence settles ${settled === 1 ? "the one conflict" : `all ${all}`}`
    : `the declared precedence leaves ${unsettled.toLocaleString("en")} of ${all} unsettled`;
  const kind = witness ? "ambiguous" : verdict.kind;
  const lines = [
    kind === "unknown"
      ? `In the LALR(1) table, ${finding}.`
      : `The rules${isInDoubt ? " as read" : ""} are ${kind}, and ${finding}.`,
  ];
  if (witness) {
    lines.push(`${tokensText(witness)} has two parse trees that part at an unsettled conflict.`);
  }
  if (kind === "unambiguous" && settled > 0) {
    lines.push("The parser may therefore reject strings that the rules derive.");
  }
  if (unsettled > 0) lines.push("The command table --method lalr1 shows each conflict.");
  return lines.join("\n");
}
