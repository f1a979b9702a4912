import type * as Y from "yjs";
import { type Answer, PROBLEM_LIMITS } from "../../core/problems/problem.ts";
import { WIRE_LIMITS } from "../../server/protocol.ts";
import { ANSWER_FIELD } from "../../server/sheet_protocol.ts";
import { limitPassed } from "../session/limits.ts";
import { countText } from "../ui/wording.ts";

/** A field that has ever held text counts against its room for good. */
const isUsed = ({ _start }: Pick<Y.Text, "_start">): boolean => _start !== null;

/**
 * Why an edit is refused, if it is. The server would refuse the whole page for some of these. Merged
 * edits can pass a limit, so shrinking is always let be.
 */
export function refusalOf(
  field: string,
  name: string,
  shared: Y.Text,
  after: string,
  answer: Answer,
): string | null {
  const { fields, fieldName, fieldText } = PROBLEM_LIMITS;
  const refuse = (limit: string) => `${limit} Nothing was changed.`;
  if (after.length <= shared.length) return null;
  if (name !== field && !ANSWER_FIELD.test(name)) {
    return refuse(`A cell's name can have ${fieldName} characters at most: shorten the symbols.`);
  }
  if (shared.length === 0 && Object.keys(answer).length >= fields) {
    return refuse(`An answer can fill ${countText(fields)} cells at most.`);
  }
  const { roomFields } = WIRE_LIMITS;
  if (!isUsed(shared) && [...shared.doc!.share.values()].filter(isUsed).length >= roomFields) {
    return refuse(`This room has used all of its ${countText(roomFields)} cells for answers.`);
  }
  if (field === "grammar") return limitPassed(field, shared.toString(), after);
  return after.length > fieldText
    ? refuse(`One part of an answer can hold ${countText(fieldText)} characters at most.`)
    : null;
}
