import { examine } from "../examine.ts";
import { type Fault, KINDS, PROBLEM_LIMITS } from "../problem.ts";
import { completeProblems, type DraftProblem, type Sheet, type SheetProblem } from "../sheet.ts";
import { errorAt, type FileFault, outlineOf, type Section } from "./outline.ts";
import { type Place, readSection, type Stated } from "./section.ts";
import type { Key } from "./settings.ts";

export type { FileFault };

/** Where a problem's heading, and each of its parts, stands in the file. */
export type Places = { heading: Place } & Partial<Record<Key, Place>>;

export interface SheetReading {
  /** Null exactly when some fault is an error. */
  sheet: Sheet | null;
  /** In the order of the file. */
  faults: FileFault[];
  /** One for each problem. */
  places: Places[];
}

/** What the head of a sheet may set for all of its problems. */
const SHARED: Key[] = ["points", "open", "feedback", "showValues", "panels"];
const MOST_FAULTS = 100;

/** Reads the Markdown of docs/sheets.md. It never throws. `earlier` lends its ids. */
export function readSheet(text: string, earlier: readonly SheetProblem[] = []): SheetReading {
  const faults: FileFault[] = [];
  const [head, ...sections] = outlineOf(text, faults);
  const shared = readSection(head, "intro", faults);
  for (const [key, { line }] of shared) {
    if (key === "title" || key === "intro" || SHARED.includes(key)) continue;
    faults.push(
      errorAt(line, "This belongs to a problem, which begins with a line such as “## Its title”."),
    );
  }
  if (!shared.has("title")) {
    faults.push({
      ...errorAt(1, "The sheet has no title. Begin with “# Its title”."),
      severity: "warning",
    });
  }
  if (sections.length === 0) {
    faults.push(
      errorAt(
        head.line,
        "The sheet has no problem. Each begins with a line such as “## Its title”.",
      ),
    );
  }
  const surplus = sections[PROBLEM_LIMITS.problems];
  if (surplus) {
    faults.push(errorAt(surplus.line, `A sheet may have ${PROBLEM_LIMITS.problems} problems.`));
  }

  const read = sections.slice(0, PROBLEM_LIMITS.problems).map((it) =>
    readProblem(it, shared, faults)
  );
  read.forEach(({ draft: { id }, places }, at) => {
    const first = read.slice(0, at).find(({ draft }) => id && draft.id === id);
    if (first) {
      faults.push(errorAt(places.id!.line, `Line ${first.places.id!.line} has the same id.`));
    }
  });

  const isSound = faults.every(({ severity }) => severity !== "error");
  const [title, intro] = (["title", "intro"] as const).map((key) =>
    String(shared.get(key)?.value ?? "")
  );
  // Where some must be left out, errors are the last to go.
  const kept = faults.sort((a, b) => a.severity.localeCompare(b.severity)).slice(0, MOST_FAULTS);
  return {
    sheet: isSound
      ? { title, intro, problems: completeProblems(read.map(({ draft }) => draft), earlier) }
      : null,
    faults: kept.sort((a, b) => a.line - b.line),
    places: read.map(({ places }) => places),
  };
}

function readProblem(
  section: Section,
  shared: Stated,
  faults: FileFault[],
): { draft: DraftProblem; places: Places } {
  const before = faults.length;
  const own = readSection(section, "task", faults);
  const stated = [...[...shared].filter(([key]) => SHARED.includes(key)), ...own];
  const draft = Object.fromEntries(
    stated.map(([key, { value }]) => [key, value]),
  ) as unknown as DraftProblem;
  const places: Places = {
    heading: { line: section.line, column: 1 },
    ...Object.fromEntries(stated.map(([key, { line, column }]) => [key, { line, column }])),
  };
  if (places.intro) {
    faults.push(errorAt(places.intro.line, "An intro belongs above the first problem."));
  }
  if (!places.kind) {
    const message = `The problem needs a line such as “kind: grammar”. The kinds are ${
      KINDS.join(", ")
    }.`;
    faults.push(errorAt(section.line, message));
  }
  if (draft.task?.includes("<!--") && draft.taskFormat !== "text") {
    const message = "A comment in a task is sent to students with it.";
    faults.push({ severity: "warning", ...places.task!, message });
  }
  const isReadable = faults.slice(before).every(({ severity }) => severity !== "error") &&
    stated.every(([key, { value }]) => value !== "" || !SHARED.includes(key));
  if (isReadable) faults.push(...examine(draft).map((fault) => inFile(fault, places)));
  return { draft, places };
}

/** Carries a problem's fault to its place in the file. */
export function inFile(
  { severity, field, line, column, message }: Fault,
  places: Places,
): FileFault {
  const place = places[field];
  if (!place) return { severity, ...places.heading, message };
  return { severity, line: place.line + line - 1, column: place.column + column - 1, message };
}
