// What the server asks of an analysis process, and what it answers: one line of JSON each way.
import type { Answer, Fault, GivenProblem, Grade } from "../../core/problems/problem.ts";
import type { Comparison, Verdict } from "../../core/report.ts";
import type { Analysis, RoomText } from "../protocol.ts";

export interface AnalysisInput extends RoomText {
  /** A class's strings, one a line. */
  classStrings?: string;
  reference?: string;
}

export interface QuickJob {
  type: "quick";
  input: AnalysisInput;
  /** For reading the grammar and counting the strings. */
  countMs: number;
  /** For the verdict, and half as much for the comparison. At 0, both wait for the deep pass. */
  decideMs: number;
  maxLength?: number;
}

/** The report's verdict rests on the test strings alone: see `reportStrings`. */
export type Counts = Pick<Analysis, "report" | "classStrings">;

export interface QuickAnswer extends Counts {
  /** The search's, where the grammar can be read. */
  verdict?: Verdict;
  comparison?: Comparison;
  /** Equal for grammars that were read alike; null for an unreadable one. */
  grammarDigest: string | null;
  outOfTime: boolean;
  countedInMs: number;
}

export type Search =
  | { kind: "verdict"; grammar: string; budgetMs: number; maxLength?: number }
  | { kind: "comparison"; grammar: string; reference: string; budgetMs: number }
  | { kind: "counts"; input: AnalysisInput; budgetMs: number }
  | GradeSearch;

/** Grading has budgets of its own. `budgetMs` only says when its process counts as stuck. */
export interface GradeSearch {
  kind: "grade";
  problem: GivenProblem;
  answer: Answer;
  budgetMs: number;
}

/** Grades for a moment, which is enough for most answers, and keeps nothing. */
export interface GradeJob {
  type: "grade";
  search: GradeSearch;
}

export interface ExamineJob {
  type: "examine";
  problem: GivenProblem;
}

/** What a search has found so far: the field named by its kind. */
export interface Findings {
  verdict?: Verdict;
  comparison?: Comparison;
  counts?: Counts;
  grade?: Grade;
}

/** Runs a search to its end and keeps nothing. */
export interface WholeJob {
  type: "whole";
  search: Search;
}

/** Runs one slice of search `id`, which is given with its first slice only. */
export interface SliceJob {
  type: "slice";
  id: number;
  search?: Search;
}

/** Forgets the sliced searches that nobody wants any more. */
export interface DropJob {
  type: "drop";
  ids: number[];
}

export interface SearchAnswer {
  findings: Findings;
  done: boolean;
}

export type ShortJob = QuickJob | GradeJob | ExamineJob;

export type Job = ShortJob | WholeJob | SliceJob | DropJob;

export interface Answers {
  quick: QuickAnswer;
  grade: SearchAnswer;
  examine: Fault[];
  whole: SearchAnswer;
  slice: SearchAnswer;
  drop: null;
}

export type Reply =
  & { milliseconds: number }
  & ({ answer: Answers[Job["type"]] } | { error: string });
