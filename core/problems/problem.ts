// What is set, what is typed and what comes back. This file imports nothing, so that the page's
// first load and the server's relay can use it. docs/problems.md lists every kind's fields.

export const KIND_TITLES = {
  grammar: "Write a grammar",
  witness: "Show the ambiguity",
  derivation: "Derive a string",
  sets: "FIRST and FOLLOW",
  cyk: "CYK table",
  table: "Parsing table",
  trace: "Trace the parser",
  membership: "In the language or not",
  classify: "Classify the grammar",
} as const;
export type Kind = keyof typeof KIND_TITLES;
export const KINDS = Object.keys(KIND_TITLES) as Kind[];

export const METHOD_TITLES = {
  ll1: "LL(1)",
  lr0: "LR(0)",
  slr1: "SLR(1)",
  lalr1: "LALR(1)",
  lr1: "LR(1)",
} as const;
export type Method = keyof typeof METHOD_TITLES;

/** Each title follows "The grammar must be". */
export const REQUIREMENT_TITLES = {
  "unambiguous": "unambiguous",
  ...METHOD_TITLES,
  "cnf": "in Chomsky normal form",
  "gnf": "in Greibach normal form",
  "no-epsilon": "free of ε-rules",
  "no-unit": "free of unit rules",
  "no-useless": "free of useless symbols",
  "no-left-recursion": "free of left recursion",
  "left-factored": "left-factored",
  "right-linear": "right-linear",
  "same-grouping": "grouped as the task says",
} as const;
export type Requirement = keyof typeof REQUIREMENT_TITLES;
export const REQUIREMENTS = Object.keys(REQUIREMENT_TITLES) as Requirement[];

export const ORDERS = ["leftmost", "rightmost"] as const;

/** A problem as it comes from outside, before `examine` has looked at its words. */
export interface GivenProblem {
  kind: string;
  id?: string;
  title?: string;
  /** Markdown, with `$…$` maths. */
  task?: string;
  points?: number;
  /** The starter for the kind "grammar"; otherwise the grammar given. */
  grammar?: string;
  /** The only part of a problem that students must not see. */
  reference?: string;
  strings?: string[];
  require?: string[];
  string?: string;
  order?: typeof ORDERS[number];
  method?: Method;
  /** How many strings "membership" asks for on each side. The default is 3. */
  count?: number;
  /** Whether "trace" gives students the parser's table. */
  showTable?: boolean;
}

export interface Problem extends GivenProblem {
  kind: Kind;
  require?: Requirement[];
}

/** The parts of a problem that bear on its grade. */
export const CONTENT = [
  "grammar",
  "reference",
  "strings",
  "require",
  "string",
  "order",
  "method",
  "count",
  "showTable",
] as const;
export type Content = typeof CONTENT[number];

/** The parts that each kind reads. */
export const CONTENT_OF: Record<Kind, readonly Content[]> = {
  grammar: ["grammar", "reference", "strings", "require"],
  witness: ["grammar", "string"],
  derivation: ["grammar", "string", "order"],
  sets: ["grammar"],
  cyk: ["grammar", "string"],
  table: ["grammar", "method"],
  trace: ["grammar", "method", "string", "showTable"],
  membership: ["grammar", "count", "strings"],
  classify: ["grammar", "method"],
};

/** Equal for two problems exactly when they are set alike, whatever their wording or points. */
export function contentKey(problem: GivenProblem): string {
  return JSON.stringify([problem.kind, ...CONTENT.map((part) => problem[part] ?? null)]);
}

export const PROBLEM_LIMITS = {
  problems: 30,
  points: 1000,
  fields: 1500,
  fieldName: 160,
  /** Of any field but `grammar`, in characters. A longer one is marked as unreadable. */
  fieldText: 20_000,
} as const;

/** What was typed in each field. A field that is missing is blank. */
export type Answer = Record<string, string>;

export interface Grade {
  /** "open": nothing is unmet, and something is not known. */
  status: "solved" | "wrong" | "open" | "empty";
  /** From 0 to 1, and 1 only when solved. */
  score: number;
  /** Mistakes, then their consequences, then what is still to fill in, what is open, and what is met. */
  checks: Check[];
  /** Present where the grade is that of a grammar "as read", and another may have been meant. */
  doubt?: { line: number; message: string };
}

/** In each sentence, symbols and strings stand between backticks, and no other backtick occurs. */
export interface Check {
  name: string;
  status: "met" | "unmet" | "open";
  /** The place and the reason, but never the right value. */
  message: string;
  fields?: string[];
  /** The right value. Students see it only where the teacher allows that. */
  value?: string;
  /** Small print, such as how far a search went. */
  detail?: string;
  /** More about a wrong language: further strings, and a rule of the answer that they all use. */
  notes?: string[];
  /** Unmet only because something has not been typed yet. It is no mistake. */
  unfilled?: true;
  /** Unmet, but right given the student's own earlier mistake. It costs no points. */
  followsFromMistake?: true;
  /** Where in the first of `fields`: UTF-16 offsets, and the line of `from`, counted from 1. */
  range?: { from: number; to: number; line: number };
  /** A string that shows what is wrong. `text` is how to type it as a test string. */
  example?: {
    is: "missing" | "extra" | "ambiguous" | "miscounted" | "misgrouped";
    tokens: string[];
    text: string;
  };
  groupings?: { yours: Grouping; wanted: Grouping };
  /** What a met check on infinitely many strings rests on. */
  basis?: "proof" | "search";
  /** On the check "strings": the outcome of each of the problem's, or null if it expects nothing. */
  outcomes?: (Check["status"] | null)[];
}

/** A string with brackets: each inner list is a stretch of two or more tokens that a tree groups. */
export type Grouping = (string | Grouping)[];

/** Something wrong with a problem itself. An error keeps it from being graded. */
export interface Fault {
  severity: "error" | "warning";
  field: keyof GivenProblem;
  /** From 1, within the field. The line of one of `strings` is its place in the list. */
  line: number;
  column: number;
  message: string;
}

/** The check to look at next, if any is not met. */
export function nextCheck({ checks }: Grade): Check | undefined {
  return checks.find(({ status }) => status !== "met");
}

/** Whether all that is typed is right so far, and the rest is still to come. */
export function isUnfinished({ status, checks }: Grade): boolean {
  return status === "wrong" && checks.every((check) => check.status !== "unmet" || check.unfilled);
}

export function withoutValues(grade: Grade): Grade {
  return { ...grade, checks: grade.checks.map(({ value: _, ...check }) => check) };
}

/** To two decimals, and never the full points for less than a solution. */
export function pointsFor({ score }: Pick<Grade, "score">, points: number): number {
  return score === 1 ? points : Math.floor(score * points * 100 + 1e-9) / 100;
}
