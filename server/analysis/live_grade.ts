import { LIMITS } from "../../core/base/limits.ts";
import {
  type Answer,
  CONTENT,
  type GivenProblem,
  type Grade,
} from "../../core/problems/problem.ts";
import { digest } from "../base/cache.ts";
import { messageOf } from "../base/log.ts";
import { coalesced } from "../base/pacing.ts";
import { Refusal } from "../base/refusal.ts";
import { gradedPart } from "../sheet_protocol.ts";
import type { GradeSearch, SearchAnswer } from "./jobs.ts";
import type { Lanes } from "./lanes.ts";
import { HEAVY_CHARACTERS } from "./quick_passes.ts";
import type { Owner } from "./shares.ts";

/** A problem without its wording. Problems with equal keys give every answer the same grade. */
export interface SetProblem {
  content: GivenProblem;
  key: string;
  size: number;
}

/** One answer to one problem. */
export interface Task {
  problem: SetProblem;
  answer: Answer;
  answerKey: string;
  size: number;
}

export interface Graded {
  task: Task;
  grade: Grade;
  settled: boolean;
}

const setProblems = new WeakMap<GivenProblem, SetProblem>();

export function setProblem(given: GivenProblem): SetProblem {
  if (!setProblems.has(given)) {
    const parts = Object.fromEntries(CONTENT.map((part) => [part, given[part]]));
    const content = { ...parts, kind: given.kind };
    const json = JSON.stringify(content);
    setProblems.set(given, { content, key: digest(json), size: json.length });
  }
  return setProblems.get(given)!;
}

export function taskOf(given: GivenProblem, fields: Answer): Task {
  const problem = setProblem(given);
  const answer = gradedPart(fields);
  const json = JSON.stringify(answer);
  return { problem, answer, answerKey: digest(json), size: problem.size + json.length };
}

export function isSameTask(first: Task | undefined, second: Task): boolean {
  return first?.answerKey === second.answerKey && first.problem.key === second.problem.key;
}

export interface GradeSubject {
  owner(): Owner;
  graded(graded: Graded): void;
  failed(reason: string): void;
}

/** Follows one changing answer: a moment's grading for each change, and the rest in the deep lane. */
export class LiveGrade {
  /** The newest grade, which may be an earlier task's. */
  last: Graded | null = null;
  #task: Task | undefined;
  #hasFailed = false;
  #changedAt = 0;
  #begunAt = performance.now();
  #isWaiting = false;
  #isPassing = false;
  #leaveSearch: (() => void) | undefined;
  readonly #stopped = new AbortController();

  constructor(private readonly lanes: Lanes, private readonly subject: GradeSubject) {}

  get isBusy(): boolean {
    return this.#task !== undefined && !this.settledFor(this.#task);
  }

  settledFor(task: Task): Graded | null {
    return this.last?.settled && isSameTask(this.last.task, task) ? this.last : null;
  }

  /**
   * Grading costs several quick passes. So where the room `isTyping` in a crowd, an answer that has
   * just changed waits for a later call. A task on which grading has failed is tried again.
   */
  follow(task: Task, isTyping = false): void {
    const now = performance.now();
    if (!isSameTask(this.#task, task)) {
      [this.#task, this.#changedAt, this.#isWaiting] = [task, now, true];
      this.#leaveSearch?.();
    }
    const isPassing = isTyping && now - this.#changedAt < this.lanes.crowd.pauseMs;
    if (!this.#isWaiting || (isPassing && now - this.#begunAt < this.lanes.crowd.longestWaitMs)) {
      return;
    }
    [this.#isWaiting, this.#isPassing] = [false, isPassing];
    this.#begin();
  }

  stop(): void {
    this.#stopped.abort();
    this.#task = undefined;
    this.#leaveSearch?.();
  }

  readonly #begin = coalesced(async () => {
    const task = this.#task;
    if (!task || this.settledFor(task)) return;
    this.#begunAt = performance.now();
    const { lanes: { crowd, deep, heavy, quick }, subject } = this;
    const key = `grade ${task.problem.key} ${task.answerKey}`;
    const known = deep.known(key);
    if (known.done) return this.#take(task, known);

    const { problem: { content: problem }, answer } = task;
    const budgetMs = LIMITS.defaultBudgetMs;
    const search: GradeSearch = { kind: "grade", problem, answer, budgetMs };
    // After a failure it is kept away from other rooms' lane.
    const lane = this.#hasFailed || task.size > HEAVY_CHARACTERS ? heavy : quick;
    const owner = subject.owner();
    const first = await lane.run(
      () => ({ type: "grade" as const, search }),
      owner,
      this.#stopped.signal,
    )
      .catch((error) => ({ failure: messageOf(error) }));
    this.#take(task, first);
    if ("failure" in first || first.done || task !== this.#task) return;
    const pauseMs = this.#isPassing ? crowd.searchPauseMs : 0;
    this.#leaveSearch = deep.want({ key, search, owner }, pauseMs, (news) => {
      // It begins afresh, and what it says at first is less than what is known.
      if ("failure" in news || news.done) this.#take(task, news);
    });
  });

  #take(task: Task, news: SearchAnswer | { failure: string }): void {
    if (this.#stopped.signal.aborted) return;
    if ("findings" in news) {
      this.last = { task, grade: news.findings.grade!, settled: news.done };
      return this.subject.graded(this.last);
    }
    this.#hasFailed = true;
    if (task === this.#task) this.#task = undefined;
    this.subject.failed(news.failure);
  }
}

/** Grades to the end, however long the wait, unless the signal says that nobody waits. */
export function finishedGrade(
  lanes: Lanes,
  task: Task,
  owner: Owner,
  signal: AbortSignal,
): Promise<Grade> {
  const { promise, resolve, reject } = Promise.withResolvers<Grade>();
  const failed = (reason: string): void => reject(new Refusal("unavailable", reason));
  const abandon = (): void => failed("The grading was abandoned.");
  const live = new LiveGrade(lanes, {
    owner: () => owner,
    graded: ({ grade, settled }) => settled && resolve(grade),
    failed,
  });
  signal.addEventListener("abort", abandon);
  if (signal.aborted) abandon();
  else live.follow(task);
  return promise.finally(() => {
    signal.removeEventListener("abort", abandon);
    live.stop();
  });
}
