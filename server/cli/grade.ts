import { readAnswers } from "../../core/problems/files/read_answers.ts";
import { printAnswers } from "../../core/problems/files/print_answers.ts";
import { type FileFault, inFile, readSheet } from "../../core/problems/files/read_sheet.ts";
import { fieldsOf, solutionOf } from "../../core/problems/form_of.ts";
import { grade } from "../../core/problems/grading.ts";
import { counted } from "../../core/problems/message.ts";
import {
  type Answer,
  contentKey,
  type Grade,
  pointsFor,
  withoutValues,
} from "../../core/problems/problem.ts";
import { rehearse } from "../../core/problems/rehearse.ts";
import type { Sheet, SheetProblem } from "../../core/problems/sheet.ts";
import { parseFlags } from "./flags.ts";
import { type Marked, markedText, totalOf } from "./grade_text.ts";
import { fileName, type FileText, printDiagnostic, readFile } from "./input.ts";
import { print, printError } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage = `twintree grade SHEET [ANSWERS]... [--values] [--json] [--blank] [--solutions]
    [--encoding E]
  Marks each file of answers to a problem sheet, with feedback and points; --values adds the right
  values. With no answers it checks the sheet, or prints a --blank file of answers or --solutions.`;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: [path, ...files] } = parseFlags(args, {
    encoding: { type: "string" },
    json: { type: "boolean" },
    values: { type: "boolean" },
    blank: { type: "boolean" },
    solutions: { type: "boolean" },
  });
  if (path === undefined) throw new UsageError(`grade takes a sheet.\n\n${usage}`);
  if ([path, ...files].filter((file) => file === "-").length > 1) {
    throw new UsageError("Standard input can hold only one of the files.");
  }
  if ([flags.blank, flags.solutions, files.length > 0].filter(Boolean).length > 1) {
    throw new UsageError("Give only one of --blank, --solutions and files of answers.");
  }
  const { text, guess } = await readFile(path, flags.encoding);
  const { sheet, faults, places } = readSheet(text);
  report(path, faults);
  if (!sheet) throw new UsageError(`The sheet in ${fileName(path)} cannot be used.`);
  refuseGuess(path, guess, sheet.problems.map(contentKey));

  if (flags.blank || flags.solutions) {
    const answerTo = flags.blank ? blankAnswer : solutionOf;
    const byId = () => Object.fromEntries(sheet.problems.map((it) => [it.id, answerTo(it)]));
    print(
      flags.json
        ? JSON.stringify(byId())
        : printAnswers(flags.blank ? "Your name" : "Solutions", sheet, answerTo),
    );
    return 0;
  }
  if (files.length > 0) return await markFiles(sheet, files, flags);

  const warnings = sheet.problems.flatMap((problem, at) =>
    rehearse(problem).map((it) => inFile(it, places[at]))
  );
  report(path, warnings);
  const all = [...faults, ...warnings];
  const summary = `${sheet.title}: ${counted(sheet.problems.length, "problem")}, ` +
    `${counted(totalOf(sheet.problems), "point")}, ` +
    `${all.length > 0 ? counted(all.length, "warning") : "no warnings"}.`;
  print(flags.json ? JSON.stringify({ sheet, warnings: all }) : summary);
  return all.length > 0 ? 1 : 0;
}

function report(path: string, faults: FileFault[]): void {
  for (const fault of faults) printDiagnostic(fileName(path), fault);
}

/** A code page may garble a name or a task, but no mark may rest on a guess at one. */
function refuseGuess(path: string, guess: FileText["guess"], graded: unknown[]): void {
  if (!guess) return;
  const doubtful = /[^\p{ASCII}]/u.exec(graded.join())?.[0];
  if (!doubtful) return printDiagnostic(fileName(path), guess.warning);
  throw new UsageError(
    `Cannot read ${fileName(path)}: it is not in Unicode, so “${doubtful}” may stand for another ` +
      `character. It looks like ${guess.name}: if so, add --encoding ${guess.encoding}, or save it as UTF-8.`,
  );
}

function blankAnswer(problem: SheetProblem): Answer {
  if (problem.kind === "grammar") return { grammar: problem.grammar ?? "" };
  return Object.fromEntries(fieldsOf(problem).fields.map((field) => [field, ""]));
}

/** A file that cannot be read gets no points at all, rather than too few, and stops no other. */
async function markFiles(
  sheet: Sheet,
  files: string[],
  flags: { json?: boolean; values?: boolean; encoding?: string },
): Promise<number> {
  const results: (Marked | { file: string; error: string })[] = [];
  const known = new Map<string, Grade>();
  for (const file of files) {
    try {
      const { text, guess } = await readFile(file, flags.encoding);
      const { name = null, answers, faults } = readAnswers(text, sheet);
      refuseGuess(file, guess, [...answers.values()].flatMap(Object.values));
      report(file, faults);
      if (faults.length > 0) throw new UsageError(`${fileName(file)} was not marked.`);
      const problems = sheet.problems.map((problem) => {
        const { id, title = null, points: outOf, showValues } = problem;
        const answer = answers.get(id) ?? {};
        const key = JSON.stringify([id, answer]);
        if (!known.has(key)) known.set(key, grade(problem, answer));
        const found = flags.values || showValues ? known.get(key)! : withoutValues(known.get(key)!);
        return { id, title, points: pointsFor(found, outOf), outOf, grade: found };
      });
      const marked = {
        file,
        name,
        points: totalOf(problems),
        outOf: totalOf(sheet.problems),
        problems,
      };
      if (!flags.json) print(`${results.length > 0 ? "\n" : ""}${markedText(marked)}`);
      results.push(marked);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      printError(`twintree: ${error.message}`);
      results.push({ file, error: error.message });
    }
  }
  if (flags.json) print(JSON.stringify(results));
  if (results.some((result) => "error" in result)) return 2;
  const isSolved = ({ problems }: Marked) =>
    problems.every(({ grade }) => grade.status === "solved");
  return (results as Marked[]).every(isSolved) ? 0 : 1;
}
