import type { EqualityProof } from "./grammar/equality_proof.ts";
import type { Grammar, Rule } from "./grammar/grammar.ts";
import type { Tree } from "./grammar/tree.ts";

/** All that the engine says of a grammar and its test strings. It is plain JSON. */
export interface Report {
  /** The grammar as read; null when it cannot be read. */
  grammar: Grammar | null;
  diagnostics: Diagnostic[];
  /** One for each line that holds a test string. */
  strings: StringResult[];
  /** About the rules alone. */
  verdict: Verdict | null;
  /** Present where the text declares precedence, unless a diagnostic says why not. */
  precedence?: PrecedenceReport;
  /** What the text was read as, such as "Lark". Absent for plain notation. */
  format?: string;
  /**
   * One of the diagnostics. While it stands, the grammar that was meant may be another, and every
   * result holds only of the grammar "as read".
   */
  doubt?: Diagnostic;
  /** Present where the grammar derives no string, and is unambiguous for that reason alone. */
  emptyLanguage?: true;
  /** Present where the text holds several. A line `%grammar 2` picks the second. */
  grammars?: ListedGrammar[];
}

export interface ListedGrammar {
  /** Of its first rule, from 1. */
  line: number;
  /** The last heading above it. */
  title?: string;
  /** Its first line, perhaps cut short. */
  beginning: string;
}

/** The conflicts of the LALR(1) table, counted by cells, once precedence is applied as Bison does. */
export interface PrecedenceReport {
  settled: number;
  unsettled: number;
  /** A string with two trees that precedence allows and that part at an unsettled conflict. */
  witness?: string[];
}

export interface Diagnostic {
  severity: "error" | "warning" | "info";
  code: string;
  message: string;
  source: "grammar" | "strings";
  /** From 1. */
  line: number;
  /** From 1. */
  column: number;
}

export interface StringResult {
  text: string;
  /** Null when the string cannot be split into the grammar's terminals. */
  tokens: string[] | null;
  /** "0", "4862" or "infinite"; null when not counted, and a diagnostic says why. */
  trees: string | null;
  /** Present where the trees were not counted, but the string is known to have some. */
  accepted?: true;
  /** Present where the line states an expectation, and it is known whether that is met. */
  passed?: boolean;
  /** Present in place of `passed` where that is not known. It never counts as met. */
  unchecked?: true;
  /** Present where the tokens have no tree, unless time or the Report's room ran out. */
  rejection?: Rejection;
}

/** Whether the string counts towards "3 of 4 pass". One that could not be checked does. */
export function hasExpectation({ passed, unchecked }: StringResult): boolean {
  return passed !== undefined || unchecked === true;
}

/** How far a rejected string got. */
export interface Rejection {
  /** This many tokens are the beginning of some string in the language. */
  matched: number;
  /** The terminals that could follow them. */
  expected: string[];
  /** Whether the string could have ended there. */
  couldEnd: boolean;
}

/** A sentential form that one nonterminal derives in two ways. */
export interface SharedForm {
  nonterminal: string;
  symbols: string[];
}

export type Verdict =
  | {
    kind: "ambiguous";
    witness: string[];
    shortest: boolean;
    trees: [Tree, Tree];
    /** Present where the witness is long, and this says the same in fewer symbols. */
    form?: SharedForm;
  }
  | { kind: "unambiguous"; proof: string; explanation: string }
  | {
    kind: "unknown";
    /** No string of this many tokens or fewer is ambiguous; -1 when not even ε was cleared. */
    clearUpTo: number;
    /** The length of a witness whose trees are too large to give. The grammar is then ambiguous. */
    oversizedWitness?: number;
  };

/** How two languages relate: a shortest string in only one, or no difference up to a length. */
export type Comparison =
  | {
    kind: "different";
    string: string[];
    onlyIn: "first" | "second";
    /** Present where the string is so large that each long terminal is cut to its beginning. */
    abbreviated?: true;
    /** Only where it was asked for, and the budget allowed it. */
    why?: Difference;
  }
  | {
    kind: "same";
    /** Where the languages are proved equal, no search went this far: they agree at any length. */
    upTo: number;
    /** Present where the languages are proved equal. It shows the rules of both grammars. */
    proof?: EqualityProof;
    /** Present in place of `proof` for whoever may not see both grammars. */
    proved?: true;
  };

/** What each of two languages has that the other lacks, among strings of up to `upTo` tokens. */
export interface Difference {
  upTo: number;
  first: Surplus;
  second: Surplus;
}

export interface Surplus {
  /** How many such strings there are, in decimal. */
  count: string;
  /** Present where a checked proof shows that there is none of any length. */
  proved?: true;
  /** The shortest few. */
  strings: string[][];
  /** A rule of this grammar that every tree of each such string uses. */
  cause?: {
    rule: Rule;
    /** How far that was checked: at least as far as `strings`. */
    upTo: number;
    /** Whether no string of both languages, up to that length, needs the rule. */
    isSpare: boolean;
    /** Present where a checked proof shows that such strings of every length use the rule. */
    proved?: true;
  };
}
