import { type Answer, withoutValues } from "../../core/problems/problem.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import type { Lanes } from "../analysis/lanes.ts";
import {
  finishedGrade,
  type Graded,
  type GradeSubject,
  isSameTask,
  LiveGrade,
  type Task,
  taskOf,
} from "../analysis/live_grade.ts";
import { isClosed, isGradeShown } from "../rooms/class_rules.ts";
import { answerFingerprint, type Mark, markFor, type RoomGrade } from "../sheet_protocol.ts";
import type { ClassRecord, StoredMark } from "../storage/store.ts";
import { isTouched, previewOf, standingOf } from "./marks.ts";

/** An answer may be what makes its grading fail, so that is not tried again at once. */
const RETRY_MS = 15_000;

export interface WorkListener extends Pick<GradeSubject, "owner"> {
  /** The mark, or what the room may see, has changed. */
  changed(): void;
}

/** The state of a room when its answers are looked at. */
export interface Look {
  editedAt: number;
  /** Whether somebody there would see this problem's feedback. */
  isRead: boolean;
  /** Whether it is one of a crowd, and has not paused. Another look then follows. */
  isTyping: boolean;
}

/** One pair's work on one problem: their answer, its grade, and their presses of Check. */
export class ProblemWork {
  readonly #present: LiveGrade;
  readonly #checked: LiveGrade;
  #problem!: SheetProblem;
  #fields: Answer | undefined;
  #task!: Task;
  #check: { attempts: number; answer: Answer; task?: Task } | null = null;
  /** From the stored card until something here changes. */
  #stored: StoredMark | undefined;
  #retryAt = 0;

  constructor(
    private readonly lanes: Lanes,
    private readonly listener: WorkListener,
    stored?: StoredMark,
  ) {
    this.#stored = stored;
    const subject: GradeSubject = {
      owner: listener.owner,
      graded: () => this.#remark(this.#stored!.mark.editedAt),
      failed: () => this.#retryAt = performance.now() + RETRY_MS,
    };
    this.#present = new LiveGrade(lanes, subject);
    this.#checked = new LiveGrade(lanes, { ...subject, graded: listener.changed });
  }

  get stored(): StoredMark {
    return this.#stored!;
  }

  get attempts(): number {
    return this.#check?.attempts ?? 0;
  }

  get isBusy(): boolean {
    return this.#present.isBusy || this.#checked.isBusy;
  }

  takeCheck(attempts: number, answer: Answer): void {
    this.#check = { attempts, answer };
    this.#fields = undefined;
  }

  /**
   * Takes the problem and the answer as they are now, and gives how much text that took. A stored
   * mark spares grading unless somebody is there to read the feedback, which it does not hold.
   */
  update(problem: SheetProblem, fields: Answer, { editedAt, isRead, isTyping }: Look): number {
    const isNew = problem !== this.#problem || fields !== this.#fields;
    if (isNew) {
      [this.#problem, this.#fields, this.#task] = [problem, fields, taskOf(problem, fields)];
      if (this.#check) this.#check.task = taskOf(problem, this.#check.answer);
      const isEdited = this.#task.answerKey !== this.#stored?.answerKey;
      if (isEdited) this.#retryAt = 0;
      this.#remark(isEdited ? editedAt : this.#stored!.mark.editedAt);
    }
    if (performance.now() >= this.#retryAt) {
      if (!this.#isBlank && (isRead || !this.stored.mark.settled)) {
        this.#present.follow(this.#task, isTyping);
      }
      if (isRead && this.#check?.task) this.#checked.follow(this.#check.task);
    }
    return isNew ? this.#task.size : 0;
  }

  /** What the room may see. */
  shown(record: ClassRecord): RoomGrade {
    const { id: problem, feedback, showValues } = this.#problem;
    const source = isGradeShown(this.#problem, record)
      ? this.#isBlank ? this.#blank : this.#present.last
      : feedback === "check"
      ? this.#checked.last
      : null;
    // After a correction, the grade for the problem as it was is wrong and not only late.
    if (source?.task.problem.key !== this.#task.problem.key) {
      return { problem, attempts: this.attempts };
    }
    const { task, settled } = source;
    const grade = showValues || isClosed(record) ? source.grade : withoutValues(source.grade);
    const graded = { fingerprint: answerFingerprint(task.answer), grade, settled };
    return { problem, attempts: this.attempts, graded };
  }

  /** The mark of the answer as it is now, once that is graded. It is unsettled only if that fails. */
  async finished(signal: AbortSignal): Promise<Mark> {
    const { mark } = this.stored;
    if (mark.settled) return mark;
    return await finishedGrade(this.lanes, this.#task, this.listener.owner(), signal)
      .then((grade) => ({ ...mark, ...standingOf(grade), settled: true }), () => mark);
  }

  stop(): void {
    this.#present.stop();
    this.#checked.stop();
  }

  get #isBlank(): boolean {
    return Object.keys(this.#task.answer).length === 0;
  }

  get #blank(): Graded {
    return { task: this.#task, grade: { status: "empty", score: 0, checks: [] }, settled: true };
  }

  #remark(editedAt: number | null): void {
    const { problem: { key: problemKey }, answer, answerKey } = this.#task;
    const before = this.#stored;
    const last = this.#isBlank ? this.#blank : this.#present.last;
    const isCurrent = last !== null && isSameTask(last.task, this.#task);
    const isKept = before?.mark.settled === true && before.problemKey === problemKey &&
      before.answerKey === answerKey && !(isCurrent && last.settled);
    const { status, score, unfinished, next, doubtLine } = last && !isKept
      ? standingOf(last.grade)
      : before?.mark ?? markFor([], this.#problem.id);
    const touched = isTouched(this.#problem, answer);
    const mark: Mark = {
      problem: this.#problem.id,
      status,
      score,
      unfinished,
      next,
      ...doubtLine && { doubtLine },
      settled: isKept || (isCurrent && last.settled),
      touched,
      preview: previewOf(this.#problem, answer),
      attempts: this.attempts,
      editedAt: touched ? editedAt : null,
    };
    this.#stored = { mark, problemKey, answerKey };
    this.listener.changed();
  }
}
