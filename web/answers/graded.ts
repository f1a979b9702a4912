import type { Answer, Check } from "../../core/problems/problem.ts";
import type { RoomGrade } from "../../server/sheet_protocol.ts";
import type { Workspace } from "./workspace.ts";

/** A grade, which answer it is of, and whether more is being worked out. */
export type Graded = NonNullable<RoomGrade["graded"]>;

export function isMistake({ status, unfilled }: Check): boolean {
  return status === "unmet" && !unfilled;
}

/** Whether a field still holds the text that a check speaks of: all of it, or up to the check's line. */
export function stillHolds({ range }: Check, field: string, then: Answer, now: Answer): boolean {
  const [before, after] = [then[field] ?? "", now[field] ?? ""];
  if (before === after || !range) return before === after;
  const end = `${before}\n`.indexOf("\n", range.to);
  return `${after}\n`.startsWith(`${before.slice(0, end)}\n`);
}

/** The mistakes to mark, by field: not where the text has changed since, nor where somebody is typing. */
export function marksOf(graded: Graded | undefined, workspace: Workspace): Map<string, Check[]> {
  const marks = new Map<string, Check[]>();
  const now = workspace.answer.value;
  const then = graded && workspace.answerOf(graded.fingerprint);
  for (const check of then ? graded.grade.checks.filter(isMistake) : []) {
    for (const field of check.fields ?? []) {
      const isTypedIn = workspace.typing.bearsOn({ ...check, fields: [field] });
      if (isTypedIn || !stillHolds(check, field, then!, now)) continue;
      marks.set(field, [...marks.get(field) ?? [], check]);
    }
  }
  return marks;
}
