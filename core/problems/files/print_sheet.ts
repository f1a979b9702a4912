import { PROBLEM_DEFAULTS, type Sheet, type SheetProblem } from "../sheet.ts";
import { fenced, type FileFault, outlineOf } from "./outline.ts";
import { readSection } from "./section.ts";
import { type Key, SETTINGS, type Value } from "./settings.ts";

/**
 * Markdown that `readSheet`, given the same `earlier`, reads back as this sheet, but for empty parts
 * and the kind of line end.
 */
export function printSheet(
  { title, intro, problems }: Sheet,
  earlier: readonly SheetProblem[] = [],
): string {
  const parts = [
    heading("#", title),
    intro && prose("intro", intro),
    ...problems.flatMap((problem) =>
      problemParts(problem, earlier.find(({ id }) => id === problem.id))
    ),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

function problemParts(problem: SheetProblem, before?: SheetProblem): string[] {
  const { kind, title = "", task, grammar, reference, strings = [], string } = problem;
  const values: Partial<Record<Key, Value>> = problem;
  const unsaid: Partial<Record<Key, Value>> = { ...PROBLEM_DEFAULTS, showTable: false };
  const former: Partial<Record<Key, Value>> = before ?? {};
  const settings = SETTINGS.flatMap(({ name, key }) => {
    const value = values[key];
    const isEmpty = value === undefined || (key === "require" && String(value) === "");
    const isImplied = value === unsaid[key] && (former[key] ?? value) === value;
    return isEmpty || isImplied ? [] : `- ${name}: ${spelled(value)}`;
  });
  const isInline = string && readsBack(`- string: ${string}`, "string", string);
  return [
    heading("##", title),
    [...settings, ...isInline ? [`- string: ${string}`] : []].join("\n"),
    task ? prose("task", task) : "",
    string && !isInline ? fenced("string", string) : "",
    grammar ? fenced(kind === "grammar" ? "starter" : "grammar", grammar) : "",
    strings.join("") !== "" ? fenced("strings", strings.join("\n")) : "",
    reference ? fenced("reference", reference) : "",
  ];
}

function spelled(value: Value): string {
  if (typeof value === "boolean") return value ? "yes" : "no";
  return Array.isArray(value) ? value.join(", ") || "none" : String(value);
}

function heading(marks: string, title: string): string {
  if (title === "") return marks;
  const [, section, more] = outlineOf(`## ${title}`, []);
  const isPlain = section?.heading === title && section.blocks.length === 0 && !more;
  return isPlain ? `${marks} ${title}` : `${marks}\n\n${fenced("title", title)}`;
}

function prose(key: "task" | "intro", text: string): string {
  return readsBack(text, key, text) ? text : fenced(key, text);
}

function readsBack(printed: string, key: Key, value: string): boolean {
  const faults: FileFault[] = [];
  const [, section, more] = outlineOf(`##\n\n- kind: sets\n\n${printed}\n`, faults);
  const stated = readSection(section, key === "intro" ? key : "task", faults);
  return !more && faults.length === 0 && stated.size === 2 && stated.get(key)?.value === value;
}
