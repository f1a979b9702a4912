import { examine } from "../../../core/problems/examine.ts";
import { printSheet } from "../../../core/problems/files/print_sheet.ts";
import { type FileFault, inFile, readSheet } from "../../../core/problems/files/read_sheet.ts";
import { contentKey, type Fault, type GivenProblem } from "../../../core/problems/problem.ts";
import { rehearsing } from "../../../core/problems/rehearse.ts";
import {
  completeProblems,
  type DraftProblem,
  type Sheet,
  type SheetProblem,
} from "../../../core/problems/sheet.ts";

const MOST_REMEMBERED = 200;

/** Each keystroke asks about the whole sheet again, and changes one problem. */
const known = new Map<string, Fault[]>();

/** For each problem its errors and warnings; null for those that have not been tried yet. */
export function* sheetFaults(
  problems: GivenProblem[],
): Generator<(Fault[] | null)[], (Fault[] | null)[]> {
  if (known.size > MOST_REMEMBERED) known.clear();
  const faults = problems.map((problem) => known.get(contentKey(problem)) ?? null);
  for (const [at, problem] of problems.entries()) {
    if (faults[at]) continue;
    const steps = rehearsing(problem);
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield [...faults];
    known.set(contentKey(problem), faults[at] = [...examine(problem), ...step.value]);
    yield [...faults];
  }
  return faults;
}

interface SheetFile {
  text: string;
  /** The problems of the class that the file corrects, if it does. */
  earlier: SheetProblem[];
}

export function sheetIn(
  { text, earlier }: SheetFile,
): { sheet: Sheet | null; faults: FileFault[] } {
  const { sheet, faults } = readSheet(text, earlier);
  return { sheet, faults };
}

/** As `sheetIn`, and then with the slower warnings too. */
export function* triedSheetIn(
  { text, earlier }: SheetFile,
): Generator<ReturnType<typeof sheetIn>, ReturnType<typeof sheetIn>> {
  const { sheet, faults, places } = readSheet(text, earlier);
  const warnings: FileFault[] = [];
  for (const [at, problem] of sheet?.problems.entries() ?? []) {
    const steps = rehearsing(problem);
    let step = steps.next();
    for (; !step.done; step = steps.next()) yield { sheet, faults };
    warnings.push(...step.value.map((fault) => inFile(fault, places[at])));
  }
  return { sheet, faults: [...faults, ...warnings].sort((a, b) => a.line - b.line) };
}

export function sheetText(
  { title, intro, problems, earlier }: Omit<Sheet, "problems"> & {
    problems: DraftProblem[];
    earlier: SheetProblem[];
  },
): string {
  return printSheet({ title, intro, problems: completeProblems(problems, earlier) }, earlier);
}
