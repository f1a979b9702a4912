import type { Budget } from "../../base/budget.ts";
import { type Grammar, makeGrammar } from "../../grammar/grammar.ts";
import type { Tree } from "../../grammar/tree.ts";
import type { Span } from "../../notation/reading.ts";
import type { Order } from "../../parsing/derivation.ts";
import type { Stop } from "../form.ts";
import { code, ruleCode, symbolsCode } from "../message.ts";
import { smallestTree } from "../../parsing/smallest_tree.ts";
import { readEntries, stopAt } from "./entries.ts";
import { Misread } from "./pieces.ts";
import type { Symbols } from "./symbols.ts";

/** `rule` is an index. */
export interface Step {
  position: number;
  rule: number;
}

export interface TypedForm extends Span {
  symbols: string[];
  /** The step that is taken to have made it, among all the `ways` that could have. */
  step?: Step;
  ways: Step[];
}

/** As far as each form follows from the one before. */
export interface TypedDerivation {
  forms: TypedForm[];
  stop?: Stop;
}

export const LONGEST_FORM = 100;
const ARROWS = /(?:[-=]{1,2}>|[⇒⟹→]|\\(?:Rightarrow|implies|to)\b)(?:_?\{?[lr]m\b\}?)?/;

/** Where the forms leave open which symbol was rewritten, `order` is preferred, then leftmost. */
export function readDerivation(text: string, symbols: Symbols, order?: Order): TypedDerivation {
  const hasArrow = symbols.grammar.terminals.some((name) => ARROWS.test(name));
  const syntax = hasArrow ? { orElse: [/⇒/, /=>/, ARROWS] } : { always: ARROWS, orElse: [] };
  const forms: TypedForm[] = [];
  let stop: Stop | undefined;
  const entries = readEntries(text, syntax, (part) => readMarkedForm(part, symbols));
  for (const [at, { value, ...span }] of entries.entries()) {
    const last = forms.at(-1);
    const ways = value instanceof Misread ? value : waysTo(value, last?.symbols, symbols);
    if (!(ways instanceof Misread)) {
      forms.push({ ...span, symbols: (value as MarkedForm).form, ways });
      continue;
    }
    // "S ⇒ aS" on one line, and "aS ⇒ ab" on the next.
    const next = entries[at + 1];
    const isRestated = last && next && !(value instanceof Misread) &&
      areSame(value.form, last.symbols) &&
      /[\r\n]/.test(text.slice(entries[at - 1].to, span.from)) &&
      !/[\r\n]/.test(text.slice(span.to, next.from));
    if (isRestated) continue;
    stop = stopAt(text, span, ways.message);
    break;
  }
  chooseSteps(forms, symbols, order);
  return { forms, ...stop && { stop } };
}

interface MarkedForm {
  form: string[];
  /** Of the symbol that was rewritten, where the line says so. */
  position?: number;
}

function readMarkedForm(text: string, symbols: Symbols): MarkedForm | Misread {
  const mark = /\s@(\d{1,3})$/.exec(text);
  const form = symbols.readForm(text.slice(0, mark?.index));
  if (form instanceof Misread) return form;
  if (form.length > LONGEST_FORM) return new Misread(`A form may have ${LONGEST_FORM} symbols.`);
  return { form, ...mark && { position: Number(mark[1]) - 1 } };
}

export function areSame(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((symbol, at) => symbol === b[at]);
}

/** The places at which one nonterminal's replacement turns one form into another. */
function replacements(before: string[], after: string[], symbols: Symbols) {
  const length = after.length - before.length + 1;
  symbols.budget.spend(before.length ** 2 >> 3);
  return before.flatMap((lhs, position) => {
    if (length < 0 || !symbols.isNonterminal(lhs)) return [];
    const rhs = after.slice(position, position + length);
    return areSame(before.toSpliced(position, 1, ...rhs), after) ? { position, lhs, rhs } : [];
  });
}

export function stepsBetween(before: string[], after: string[], symbols: Symbols): Step[] {
  return replacements(before, after, symbols).flatMap(({ position, lhs, rhs }) => {
    const rule = symbols.grammar.rules.findIndex((it) => it.lhs === lhs && areSame(it.rhs, rhs));
    return rule < 0 ? [] : { position, rule };
  });
}

function waysTo(
  { form, position }: MarkedForm,
  before: string[] | undefined,
  symbols: Symbols,
): Step[] | Misread {
  const { start } = symbols.grammar;
  if (!before) {
    if (areSame(form, [start])) return [];
    return new Misread(`A derivation begins with the start symbol, ${code(start)}.`);
  }
  const ways = stepsBetween(before, form, symbols);
  const marked = ways.filter((way) => position === undefined || way.position === position);
  if (marked.length > 0) return marked;
  const [from, to] = [before, form].map(symbolsCode);
  if (ways.length > 0) {
    return new Misread(`Rewriting symbol ${position! + 1} of ${from} does not give ${to}.`);
  }
  if (areSame(before, form)) return new Misread(`${to} repeats the form before it.`);
  if (!before.some((symbol) => symbols.isNonterminal(symbol))) {
    return new Misread(`${from} has no nonterminal left to rewrite.`);
  }
  if (treeBetween(symbols.grammar, before, form, symbols.budget)) {
    return new Misread(
      `From ${from} to ${to} is more than one step. Rewrite one nonterminal at a time.`,
    );
  }
  const [replaced] = replacements(before, form, symbols);
  return new Misread(
    replaced
      ? `Going from ${from} to ${to} needs the rule ${ruleCode(replaced)}, which the grammar lacks.`
      : `${to} does not come from ${from}: a step replaces one nonterminal, and leaves the rest as it is.`,
  );
}

/** A smallest tree with the symbols of one form under its root, and those of another as leaves. */
export function treeBetween(
  grammar: Grammar,
  from: string[],
  to: string[],
  budget: Budget,
): Tree | null {
  const left = grammar.nonterminals.filter((name) => to.includes(name));
  const rules = [
    { lhs: "\n", rhs: from },
    ...grammar.rules,
    ...left.map((lhs) => ({ lhs, rhs: [`\n${lhs}`] })),
  ];
  const tokens = to.map((symbol) => left.includes(symbol) ? `\n${symbol}` : symbol);
  return smallestTree(makeGrammar("\n", rules, grammar.nonterminals), tokens, budget);
}

/** The place of the nonterminal that a derivation in this order rewrites next. */
export function placeFor(order: Order, form: string[], symbols: Symbols): number {
  const isOpen = (symbol: string) => symbols.isNonterminal(symbol);
  return order === "leftmost" ? form.findIndex(isOpen) : form.findLastIndex(isOpen);
}

function chooseSteps(forms: TypedForm[], symbols: Symbols, wanted?: Order): void {
  const stepIn = (order: Order, at: number) =>
    forms[at].ways.find(({ position }) =>
      position === placeFor(order, forms[at - 1].symbols, symbols)
    );
  const keeps = (order: Order) => forms.every((_, at) => at === 0 || stepIn(order, at));
  const order = wanted ?? (!keeps("leftmost") && keeps("rightmost") ? "rightmost" : "leftmost");
  for (let at = 1; at < forms.length; at++) forms[at].step = stepIn(order, at) ?? forms[at].ways[0];
}
