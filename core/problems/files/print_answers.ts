import type { Answer } from "../problem.ts";
import type { Sheet, SheetProblem } from "../sheet.ts";
import { fenced } from "./outline.ts";

/** A file of answers, with every field that `answerTo` lists, blank or not. */
export function printAnswers(
  name: string,
  sheet: Sheet,
  answerTo: (problem: SheetProblem) => Answer,
): string {
  const sections = sheet.problems.flatMap((problem, at) => {
    const fields = Object.entries(answerTo(problem)).map(([field, text]) =>
      text.includes("\n") || field === "grammar"
        ? `\n${fenced(field, text.trimEnd())}\n`
        : `- ${field}: ${text}`.trimEnd()
    );
    const title = problem.title?.replace(/\s+/g, " ").trim();
    return [
      `## ${at + 1}${title ? `. ${title}` : ""}`,
      fields.join("\n").replaceAll("\n\n\n", "\n\n").trim(),
    ];
  });
  return [`# ${name}`, ...sections].join("\n\n");
}
