// What the page draws each kind's editor from; `formOf` in form_of.ts makes it. A form is plain
// data, needs no reference, and says nothing of whether an answer is right.
import type { Tree } from "../grammar/tree.ts";
import type { Method, Requirement } from "./problem.ts";

export type Form =
  | GrammarForm
  | WitnessForm
  | DerivationForm
  | SetsForm
  | CykForm
  | LlTableForm
  | LrTableForm
  | TraceForm
  | MembershipForm
  | SortingForm
  | ClassifyForm;

/** The problem's grammar, as read. */
export interface GivenGrammar {
  start: string;
  nonterminals: string[];
  terminals: string[];
  /** Numbered from 1. */
  rules: FormRule[];
}

export interface FormRule {
  number: number;
  lhs: string;
  rhs: string[];
  /** How to type the whole rule, and its right side alone. */
  text: string;
  rhsText: string;
}

/** Something to click, and what the click types. */
export interface Choice {
  label: string;
  text: string;
}

/** Where the reading of a text stopped. What stands before `from` was read. */
export interface Stop {
  from: number;
  to: number;
  line: number;
  message: string;
}

export interface GrammarForm {
  editor: "grammar";
  field: "grammar";
  starter: string;
  strings: string[];
  require: Requirement[];
}

/** A typed derivation, as far as each of its forms follows from the one before. */
export interface DerivationView {
  field: string;
  /** `step` made the form from the one before it: a rule's number, and an index into that form. */
  forms: {
    symbols: string[];
    from: number;
    to: number;
    step?: { position: number; rule: number };
  }[];
  /** A nonterminal that is still to be rewritten has no `children`. The leaves are the last form. */
  tree: Tree;
  /**
   * Every step that the last form allows, in any order. To take one, add `append` to the field's
   * text. The list is empty where there is a `stop`.
   */
  next: { position: number; rule: number; append: string }[];
  stop?: Stop;
}

export interface DerivationForm {
  editor: "derivation";
  grammar: GivenGrammar;
  tokens: string[];
  order: "leftmost" | "rightmost" | null;
  derivation: DerivationView;
}

export interface WitnessForm {
  editor: "witness";
  grammar: GivenGrammar;
  /** Null where the string is the student's to find. */
  tokens: string[] | null;
  derivations: [DerivationView, DerivationView];
}

export interface SetsForm {
  editor: "sets";
  grammar: GivenGrammar;
  /** `first` and `follow` are the names of fields. */
  rows: { nonterminal: string; first: string; follow: string }[];
  /** What a set may hold. Members are parted by spaces. */
  members: { first: Choice[]; follow: Choice[] };
}

export interface CykForm {
  editor: "cyk";
  grammar: GivenGrammar;
  tokens: string[];
  /** Shortest stretches first. A cell covers the tokens `from` to `to`, counted from 1. */
  cells: { field: string; from: number; to: number }[];
  members: Choice[];
}

export interface LlTableForm {
  editor: "ll-table";
  grammar: GivenGrammar;
  /** The terminals, and last the end of input. */
  columns: string[];
  /** `fields` has one for each column. Several `choices` in a cell are parted by ` | `. */
  rows: { nonterminal: string; fields: string[]; choices: Choice[] }[];
}

export interface LrTableForm {
  editor: "lr-table";
  method: Method;
  grammar: GivenGrammar;
  /** S′ → S, with the number 0. */
  addedRule: FormRule;
  /** Whether items are written with lookaheads. */
  hasLookaheads: boolean;
  /** The terminals, and last the end of input. */
  actionColumns: string[];
  gotoColumns: string[];
  /**
   * The states that the answer has filled in or leads to, by rising number, and last a blank one
   * while there is room. `items`, `actions` and `gotos` are the names of fields.
   */
  states: { number: number; items: string; actions: string[]; gotos: string[] }[];
  /** Every rule with the dot in every place. */
  items: Choice[];
}

export interface TraceForm {
  editor: "trace";
  field: "moves";
  method: Method;
  grammar: GivenGrammar;
  tokens: string[];
  endMark: string;
  /** Present where the problem gives it. Each row has a heading, and a text for each column. */
  table?: { columns: string[]; rows: { heading: string; cells: string[] }[] };
  /** The parser at the start, and after each typed move that can be carried out, right or not. */
  steps: TraceRow[];
  /** Whether the last of those moves is `accept` or `error`. */
  ended: boolean;
  /** Every move that could be carried out next. To take one, add `append` to the field's text. */
  next: { label: string; append: string }[];
  stop?: Stop;
}

export interface TraceRow {
  /** The move that led here, and where it was typed. The first row has none. */
  move?: { label: string; from: number; to: number };
  /** From the bottom up, without an end mark. */
  stack: string[];
  /** With an LR table on show: state 0, and the state after each symbol, as far as there is one. */
  states?: number[];
  /** How many tokens have been read. */
  position: number;
}

/** Membership, where students find the strings: `count` in each field, one a line. */
export interface MembershipForm {
  editor: "membership";
  grammar: GivenGrammar;
  fields: { in: "in"; out: "out" };
  count: number;
}

/** Membership, where the problem lists the strings. Each field takes `yes` or `no`. */
export interface SortingForm {
  editor: "sorting";
  grammar: GivenGrammar;
  strings: { field: string; tokens: string[] }[];
}

/** `holds` takes `yes` or `no`. After `no`, the other fields name a conflict. */
export interface ClassifyForm {
  editor: "classify";
  method: Method;
  grammar: GivenGrammar;
  /** Null for LL(1). */
  addedRule: FormRule | null;
  fields: { holds: "holds"; first: "first"; second: "second"; lookahead: "lookahead" | null };
  /** For `first` and `second`: the rules in LL(1), and otherwise the items. */
  rivals: Choice[];
  lookaheads: Choice[];
}
