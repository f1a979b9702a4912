import { cite } from "../../notation/notes.ts";
import { fieldsOf } from "../form_of.ts";
import type { Answer } from "../problem.ts";
import type { Sheet, SheetProblem } from "../sheet.ts";
import { errorAt, type FileFault, outlineOf, type Section } from "./outline.ts";
import { folded } from "./settings.ts";

export interface Submission {
  /** The file's `#` heading. */
  name?: string;
  /** By the problem's id. */
  answers: Map<string, Answer>;
  /** All are errors: no part of a file is ever passed over. */
  faults: FileFault[];
}

/** Reads one student's answers to a sheet, in Markdown or in JSON. It never throws. */
export function readAnswers(text: string, sheet: Sheet): Submission {
  if (/^\s*[{[]/.test(text)) return readJson(text, sheet);
  const faults: FileFault[] = [];
  const [head, ...sections] = outlineOf(text, faults);
  const answers = new Map<string, Answer>();
  if (sections.length === 0) {
    faults.push(errorAt(1, "No answer was found. Begin each with a line such as “## 1”."));
  }
  for (const section of sections) {
    const problem = problemNamed(section.heading!, sheet);
    if (!problem) faults.push(errorAt(section.line, noProblem(section.heading!)));
    else if (answers.has(problem.id)) {
      faults.push(errorAt(section.line, "This problem is answered twice."));
    } else answers.set(problem.id, readFields(section, problem, faults));
  }
  return { name: head.heading, answers, faults };
}

function noProblem(name: string): string {
  return `The sheet has no problem ${cite(name)}. Name one by its id, its title or its number.`;
}

function problemNamed(name: string, { problems }: Sheet): SheetProblem | undefined {
  const titled = (text: string) =>
    problems.filter(({ title }) => title && folded(title) === folded(text));
  const [, number, rest] = /^(?:problem|exercise)?\s*(\d+)(?:[.:)]?\s+(.*)|[.:)]?)$/i.exec(name) ??
    [];
  const numbered = problems[Number(number) - 1];
  // A title after the number says more than the number, which a corrected sheet may have changed.
  const candidates = titled(name).length > 0 ? titled(name) : rest ? titled(rest) : [];
  return problems.find(({ id }) => id === name) ??
    (candidates.length === 1 ? candidates[0] : numbered);
}

function readFields({ blocks }: Section, problem: SheetProblem, faults: FileFault[]): Answer {
  const { fields, has } = fieldsOf(problem);
  const lines = new Map<string, string[]>();
  /** `FIRST(E)` is `first E`, and `1,3` is `1 3`. */
  const fieldNamed = (typed: string) => {
    const name = typed.trim().replace(/\s+/g, " ");
    const plain = name.replace(/^[A-Za-z]+/, (word) => word.toLowerCase()).replace(
      / ?\((.+)\)$/,
      " $1",
    );
    return [name, plain, name.replace(/, ?/, " ")].find(has);
  };
  let current = fields.length === 1 ? fields[0] : undefined;
  const add = (field: string, more: string[]) =>
    lines.set(field, [...lines.get(field) ?? [], ...more]);
  const begin = (field: string, line: number) => {
    if (lines.get(field)?.join("").trim()) {
      faults.push(errorAt(line, `The field ${cite(field)} is filled in twice.`));
    }
    lines.set(field, []);
  };
  const unknown = (line: number, text: string) =>
    faults.push(
      errorAt(
        line,
        `${cite(text.trim())} names no field of this problem, such as “${fields[0]}: …”.`,
      ),
    );

  for (const { line, text, fence } of blocks) {
    if (fence) {
      const field = fieldNamed(fence.tag);
      if (field) begin(field, line);
      if (field ?? current) add((field ?? current)!, fence.lines);
      else unknown(line, fence.tag || text);
      if (fields.length > 1) current = undefined;
      continue;
    }
    if (/^\s*(?:>(?:\s|$)|<!--.*-->\s*$|-{3,}\s*$|$)/.test(text)) continue;
    const bare = text.replace(/^\s*[-*]\s+/, "");
    // A terminal may be a colon too.
    const colon = [...bare.slice(0, 200).matchAll(/:/g)].findLast(({ index }) =>
      fieldNamed(bare.slice(0, index))
    );
    if (colon) {
      const field = fieldNamed(bare.slice(0, colon.index))!;
      begin(field, line);
      add(field, [bare.slice(colon.index + 1).trim()]);
      current = /^(?:\S+|items \d+)$/.test(field) ? field : undefined;
    } else if (current) add(current, [text]);
    else unknown(line, text.split(":")[0]);
  }
  return Object.fromEntries([...lines].map(([field, own]) => [field, own.join("\n").trim()]));
}

function readJson(text: string, sheet: Sheet): Submission {
  const submission: Submission = { answers: new Map(), faults: [] };
  const fault = (message: string, key?: string) => {
    const at = key === undefined ? 0 : Math.max(0, text.indexOf(JSON.stringify(key)));
    submission.faults.push(errorAt(text.slice(0, at).split("\n").length, message));
    return submission;
  };
  const isRecord = (it: unknown): it is Record<string, unknown> =>
    typeof it === "object" && it !== null && !Array.isArray(it);
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    return fault(`This is not JSON: ${(error as Error).message}.`);
  }
  if (!isRecord(parsed)) {
    return fault("The JSON must be an object with an answer for each problem's id.");
  }
  for (const [name, answer] of Object.entries(parsed)) {
    const problem = problemNamed(name, sheet);
    if (!problem) fault(noProblem(name), name);
    else if (submission.answers.has(problem.id)) fault("This problem is answered twice.", name);
    else if (!isRecord(answer)) {
      fault("An answer must be an object with a text for each field.", name);
    } else {
      const { has } = fieldsOf(problem);
      for (const [field, value] of Object.entries(answer)) {
        if (!has(field)) fault(`The problem ${cite(name)} has no field ${cite(field)}.`, field);
        else if (typeof value !== "string") {
          fault(`The field ${cite(field)} must hold a text.`, field);
        }
      }
      submission.answers.set(problem.id, answer as Answer);
    }
  }
  return submission;
}
