import { answerFingerprint } from "../../server/sheet_protocol.ts";
import { type Client, until } from "../support/client.ts";

/** Waits for the settled grade of this answer. */
export function gradeOf(client: Client, problem: string, answer: Record<string, string>) {
  return until(() => {
    const graded = client.gradeOf(problem)?.graded;
    return graded?.settled && graded.fingerprint === answerFingerprint(answer) && graded.grade;
  });
}
