import type { Rule } from "../../grammar/grammar.ts";
import type { FormRule, GivenGrammar } from "../form.ts";
import { code, counted, ruleCode } from "../message.ts";
import { areSame } from "./derivation.ts";
import { Misread } from "./pieces.ts";
import type { Symbols } from "./symbols.ts";

const ARROW = /[-–—=]{1,3}>|[→⇒⟶]|::=|:=|\\to\b|\\rightarrow\b|[:=]/;

export function formRule(rule: Rule, number: number, symbols: Symbols): FormRule {
  const { lhs, rhs } = rule;
  return { number, lhs, rhs, text: symbols.spellRule(rule), rhsText: symbols.spellForm(rhs) };
}

export function givenGrammar(symbols: Symbols): GivenGrammar {
  const { start, nonterminals, terminals, rules } = symbols.grammar;
  const numbered = rules.map((rule, index) => formRule(rule, index + 1, symbols));
  return { start, nonterminals, terminals, rules: numbered };
}

/** The texts on either side of a rule's arrow. */
export function sidesOf(text: string): [left: string, right: string] | undefined {
  const named = /^\s*<[^>]+>/.exec(text)?.[0] ?? "";
  const arrow = ARROW.exec(text.slice(named.length));
  if (!arrow) return;
  const at = named.length + arrow.index;
  return [text.slice(0, at).trim(), text.slice(at + arrow[0].length)];
}

export function readNonterminal(text: string, symbols: Symbols): string | Misread {
  const form = symbols.readForm(text);
  if (!(form instanceof Misread) && form.length === 1 && symbols.isNonterminal(form[0])) {
    return form[0];
  }
  return new Misread(`${code(text)} is not a nonterminal of the grammar.`);
}

export function findRule({ lhs, rhs }: Rule, symbols: Symbols): number | Misread {
  const index = symbols.grammar.rules.findIndex((rule) =>
    rule.lhs === lhs && areSame(rule.rhs, rhs)
  );
  return index >= 0 ? index : new Misread(`The grammar has no rule ${ruleCode({ lhs, rhs })}.`);
}

/** The index of a rule that is written out, or given by its number from 1. */
export function readRule(text: string, symbols: Symbols): number | Misread {
  const { length } = symbols.grammar.rules;
  const number = /^\s*(?:rule\s*|r|#|\()?(\d{1,6})\)?\s*$/i.exec(text)?.[1];
  if (number !== undefined) {
    if (Number(number) >= 1 && Number(number) <= length) return Number(number) - 1;
    return new Misread(`There is no rule ${number}: the grammar has ${counted(length, "rule")}.`);
  }
  const sides = sidesOf(text);
  if (!sides) return new Misread(`${code(text)} is not a rule. Write one out, or give its number.`);
  const [lhs, rhs] = [readNonterminal(sides[0], symbols), symbols.readForm(sides[1])];
  if (lhs instanceof Misread) return lhs;
  return rhs instanceof Misread ? rhs : findRule({ lhs, rhs }, symbols);
}
