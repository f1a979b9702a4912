import type { Grammar } from "../grammar/grammar.ts";
import type { Diagnostic, ListedGrammar } from "../report.ts";

/** A stretch of the text as typed, in UTF-16 offsets; `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
}

/** A change that settles a problem. Its edits do not overlap, and all refer to the text as typed. */
export interface Fix {
  label: string;
  edits: (Span & { insert: string })[];
}

/** A diagnostic with what an editor needs: its whole span, and any one-click fixes. */
export interface Problem extends Span {
  severity: Diagnostic["severity"];
  code: string;
  message: string;
  fixes?: Fix[];
}

/** How one stretch of the text was read. */
export interface Highlight extends Span {
  kind: "nonterminal" | "terminal" | "epsilon" | "operator" | "directive" | "comment";
}

export interface GrammarReading {
  /** Null exactly when some problem is an error. */
  grammar: Grammar | null;
  problems: Problem[];
  /** In order and not overlapping; given as far as possible for an unreadable grammar too. */
  highlights: Highlight[];
  /** For each of the grammar's rules, where its alternative was typed. */
  ruleSpans: Span[];
  /** What the text was read as, such as "Lark". Absent for plain notation. */
  format?: string;
  /** One of the problems: the warning for which every result holds only of the grammar "as read". */
  doubt?: Problem;
  /** Present where the text holds several grammars. */
  choices?: Choices;
}

export interface Choices {
  list: ListedGrammar[];
  /** Where each one's first rule was typed. */
  spans: Span[];
  /** From 1. */
  chosen: number | "all";
  /** A line `%grammar N` is to replace the first of these stretches, and nothing the others. */
  pickAt: Span[];
}

/** What a line's closing comment asks of its string. `trees` is spelled as in the Report. */
export type Expectation = { kind: "accept" } | { kind: "reject" } | {
  kind: "trees";
  trees: string;
};

export interface TestString extends Span {
  /** From 1. */
  line: number;
  /** As typed, without its comment or outer spaces. Only its beginning, past a limit on size. */
  text: string;
  /** Names of terminals. Null with no grammar, with an unknown symbol, or past a limit. */
  tokens: string[] | null;
  /** Where each token was typed. */
  tokenSpans: Span[];
  /** Whether it holds a symbol that the grammar lacks, and so has no tree. */
  hasUnknownSymbol: boolean;
  /** Present where the time ran out before it was split. */
  outOfTime?: true;
  expectation?: Expectation;
}

export interface StringsReading {
  strings: TestString[];
  problems: Problem[];
}
