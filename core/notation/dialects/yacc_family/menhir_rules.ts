import type { Named } from "../../draft.ts";
import type { Span } from "../../reading.ts";
import type { Cursor } from "../scanning/cursor.ts";
import { isSymbol, type Token } from "../scanning/scan.ts";

/** A symbol with its arguments, or a rule without a name, which can only be an argument. */
export type Term = Span & ({ head: Token; args: Term[] } | { branches: Branch[] });

export interface Branch {
  /** The bar, or whatever else stands before it. */
  opener: Named;
  terms: Term[];
  prec?: Token;
}

export interface Definition {
  lhs: Token;
  parameters: string[];
  branches: Branch[];
  isInline: boolean;
}

const MODIFIERS = new Map([["?", "option"], ["*", "list"], ["+", "nonempty_list"]]);

/** How many tokens a bracket with only names and commas in it takes, perhaps nested as a pattern. */
function namesInBrackets(cursor: Cursor, from: number, isPattern = false): number {
  if (!cursor.sees("(", from)) return 0;
  for (let at = from + 1, depth = 1;; at++) {
    const token = cursor.peek(at);
    if (cursor.sees(")", at) && --depth === 0) return at + 1 - from;
    if (isPattern && cursor.sees("(", at)) depth++;
    else if (token?.kind !== "name" && !/^[,~)]$/.test(token?.text ?? "")) return 0;
  }
}

/** Semicolons are optional, so a rule ends where the next one opens. */
export function opensRule(cursor: Cursor): boolean {
  if (cursor.sees("%inline") || cursor.sees("%public")) return true;
  const name = cursor.peek()?.text === "let" && cursor.peek(1)?.kind === "name" ? 1 : 0;
  if (cursor.peek(name)?.kind !== "name") return false;
  const after = name + 1 + namesInBrackets(cursor, name + 1);
  return name ? cursor.sees(":=", after) || cursor.sees("==", after) : cursor.sees(":", after);
}

/** Reads both of Menhir's syntaxes, of which the older includes that of ocamlyacc. */
export function readDefinitions(cursor: Cursor): Definition[] {
  const definitions: Definition[] = [];
  while (!cursor.isDone && !cursor.sees("%%")) {
    let isInline = false;
    while (cursor.sees("%inline") || cursor.sees("%public")) {
      if (cursor.take().text === "%inline") isInline = true;
    }
    if (!opensRule(cursor)) {
      cursor.fail("A rule starts with “name:”, and an alternative ends with its action.");
      break;
    }
    if (cursor.peek(1)!.kind === "name") cursor.notes.highlight("directive", cursor.take());
    const lhs = cursor.take();
    const parameters: string[] = [];
    while (!/^(?::|:=|==)$/.test(cursor.take().text)) {
      if (cursor.last.kind === "name") parameters.push(cursor.last.text);
    }
    isInline ||= cursor.last.text === "==";
    definitions.push({ lhs, parameters, isInline, branches: readBranches(cursor, 0) });
  }
  return definitions;
}

function readBranches(cursor: Cursor, depth: number): Branch[] {
  const branches: Branch[] = [];
  let awaitingAction: Branch[] = [];
  cursor.takeMark("|");
  do {
    const branch: Branch = { opener: cursor.last, terms: readTerms(cursor, depth) };
    branch.prec = cursor.takePrec();
    branches.push(branch);
    awaitingAction.push(branch);
    if (cursor.takeKind("action") ?? cursor.takeKind("type")) {
      // Alternatives without an action share the next one, and with it a `%prec` after it.
      const prec = cursor.takePrec();
      for (const sharing of awaitingAction) sharing.prec ??= prec;
      awaitingAction = [];
    }
    while (cursor.takeMark(";"));
  } while (cursor.takeMark("|"));
  return branches;
}

function readTerms(cursor: Cursor, depth: number): Term[] {
  const terms: Term[] = [];
  while (!opensRule(cursor)) {
    const pattern = namesInBrackets(cursor, 0, true) || 1;
    const binds = cursor.sees("=", pattern) &&
      (pattern > 1 || cursor.sees("~") || cursor.peek()!.kind === "name");
    for (let left = binds ? pattern + 1 : 0; left > 0; left--) {
      cursor.notes.highlight("comment", cursor.take());
    }
    if (!isSymbol(cursor.peek())) {
      if (binds) cursor.fail("A symbol must follow “=”.");
      break;
    }
    terms.push(readTerm(cursor, depth));
    while (cursor.takeMark(";"));
  }
  return terms;
}

function readTerm(cursor: Cursor, depth: number): Term {
  const head = cursor.take();
  const args: Term[] = [];
  if (cursor.takeMark("(") && cursor.allows(depth)) {
    do args.push(readArgument(cursor, depth + 1)); while (cursor.takeMark(","));
    if (!cursor.takeMark(")")) cursor.fail("A “)” must close the arguments.");
  }
  let term: Term = { head, args, from: head.from, to: cursor.last.to };
  for (
    let name;
    (name = MODIFIERS.get(cursor.peek()?.kind === "mark" ? cursor.peek()!.text : ""));
  ) {
    if (!cursor.allows(depth++)) break;
    const modifier: Token = { ...cursor.take(), kind: "name", text: name };
    term = { head: modifier, args: [term], from: head.from, to: modifier.to };
  }
  return term;
}

function readArgument(cursor: Cursor, depth: number): Term {
  const { from } = cursor.last;
  const branches = readBranches(cursor, depth);
  const [{ terms, prec }] = branches;
  const isOneSymbol = branches.length === 1 && terms.length === 1 && !prec &&
    terms[0].to === cursor.last.to;
  return isOneSymbol ? terms[0] : { branches, from, to: cursor.last.to };
}
