import { LIMITS } from "../../core/base/limits.ts";
import { type RoomText, WIRE_LIMITS } from "../../server/protocol.ts";

interface Limit {
  most: number;
  measure(text: string): number;
  refusal: string;
}

const bytesIn = (text: string): number => new TextEncoder().encode(text).length;

/** Well short of the size at which the server refuses a whole room. */
const STRINGS_BYTES = WIRE_LIMITS.roomBytes / 4;

const FIELD_LIMITS: Record<keyof RoomText, Limit[]> = {
  grammar: [{
    most: LIMITS.grammarBytes,
    measure: bytesIn,
    refusal: `A grammar can hold ${LIMITS.grammarBytes / 1024} KiB at most.`,
  }],
  strings: [{
    most: LIMITS.stringLines,
    measure: (text) => text.replace(/\n$/, "").split("\n").length,
    refusal: `A room can hold ${LIMITS.stringLines} lines of test strings at most.`,
  }, {
    most: STRINGS_BYTES,
    measure: bytesIn,
    refusal: `The test strings can hold ${STRINGS_BYTES / 1024} KiB at most.`,
  }],
};

/** Why an edit is refused, if it is. Merged edits can pass a limit, so shrinking is always let be. */
export function limitPassed(field: keyof RoomText, before: string, after: string): string | null {
  const passed = FIELD_LIMITS[field].find(({ most, measure }) =>
    measure(after) > most && measure(after) > measure(before)
  );
  return passed ? `${passed.refusal} Nothing was changed.` : null;
}
