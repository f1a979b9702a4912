import { Buffer } from "node:buffer";
import { LIMITS } from "../../../core/base/limits.ts";
import { Refusal } from "../../base/refusal.ts";
import type { RoomText } from "../../protocol.ts";

export interface TextLimit {
  measure(text: RoomText): number;
  /** The most by which inserting this string could raise the measure. */
  growth(inserted: string): number;
  most: number;
  message: string;
}

function countLineBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The limits that need no reading of the grammar. The engine reports the others. */
export const TEXT_LIMITS: TextLimit[] = [
  {
    measure: ({ grammar }) => Buffer.byteLength(grammar),
    growth: (inserted) => Buffer.byteLength(inserted),
    most: LIMITS.grammarBytes,
    message: `A grammar may hold at most ${LIMITS.grammarBytes / 1024} KiB.`,
  },
  {
    measure: ({ strings }) => countLineBreaks(strings) + (strings.endsWith("\n") ? 0 : 1),
    growth: (inserted) => countLineBreaks(inserted) + 1,
    most: LIMITS.stringLines,
    message: `There may be at most ${LIMITS.stringLines} lines of test strings.`,
  },
];

/**
 * Refuses an edit that takes the text past a limit. Two honest edits can each fit and together
 * not: one that may be concurrent is judged by its own growth alone.
 */
export function checkGrowth(
  textBefore: RoomText,
  inserted: string,
  readTextAfter: () => RoomText,
  mayBeConcurrent: boolean,
): void {
  if (inserted === "") return;
  for (const { measure, growth, most, message } of TEXT_LIMITS) {
    const before = measure(textBefore);
    if (before + growth(inserted) <= most) continue;
    const after = measure(readTextAfter());
    const judged = mayBeConcurrent ? after - before : after;
    if (after > before && judged > most) throw new Refusal("over_limit", message);
  }
}
