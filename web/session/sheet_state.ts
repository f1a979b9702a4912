import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { RoomClassInfo } from "../../server/protocol.ts";
import type {
  RoomGrade,
  RoomSheet,
  SheetMessage,
  ShownProblem,
} from "../../server/sheet_protocol.ts";

/** The sheet of a class's room as the server has told it, and the problem that this person is at. */
export class SheetState {
  readonly told = signal<RoomSheet | null>(null);
  readonly grades = signal<ReadonlyMap<string, RoomGrade>>(new Map());
  /** The id of the problem that was asked for, which may not be open. */
  readonly wanted = signal<string | null>(null);
  /** How far the server's clock is ahead of this one. */
  clockAhead = 0;

  readonly problem: ReadonlySignal<ShownProblem | null> = computed(() => {
    const problems = this.told.value?.problems ?? [];
    return problems.find(({ id }) => id === this.wanted.value) ?? problems[0] ?? null;
  });

  receive(message: SheetMessage): void {
    if (message.type === "grade") {
      this.grades.value = new Map(this.grades.value).set(message.grade.problem, message.grade);
      return;
    }
    this.clockAhead = message.now - Date.now();
    const before = this.told.value;
    // A problem that has not changed stays the same object, so that nothing is worked out again.
    const problems = message.sheet.problems.map((problem) =>
      before?.problems.find((known) => JSON.stringify(known) === JSON.stringify(problem)) ?? problem
    );
    batch(() => {
      // Opening an earlier problem takes nobody away from theirs.
      this.wanted.value = this.problem.value?.id ?? this.wanted.value;
      this.told.value = { ...message.sheet, problems };
    });
  }
}

/** A copy that was kept before classes had sheets knows only its exercise. */
export function sheetOfExercise({ task, strings }: RoomClassInfo): RoomSheet {
  const settings = { points: 1, feedback: "live", showValues: false, taskFormat: "text" } as const;
  const problems = [{
    ...settings,
    id: "grammar-1",
    number: 1,
    kind: "grammar" as const,
    task,
    strings,
  }];
  return {
    intro: "",
    problems,
    unopened: 0,
    mainId: "grammar-1",
    closesAt: null,
    closed: false,
    practice: false,
  };
}
