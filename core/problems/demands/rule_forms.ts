import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import { findCommonPrefix } from "../../determinism/common_prefixes.ts";
import { findLeftRecursion } from "../../determinism/left_recursion.ts";
import type { Grammar, Rule } from "../../grammar/grammar.ts";
import { generating, usefulPart } from "../../grammar/symbol_sets.ts";
import { startIsOnRightSide } from "../../normal_forms/fresh_start.ts";
import { met, open, unmet } from "../exercise.ts";
import { code, counted, listed, ruleCode, symbolsCode } from "../message.ts";
import { type Requirement, REQUIREMENT_TITLES } from "../problem.ts";
import type { Demand } from "./demand.ts";

/** A rule that breaks a requirement, and why, in a clause. */
export interface Offence {
  rule: Rule;
  because: string;
}

type Finder = (grammar: Grammar, budget: Budget) => Offence | undefined;
/** Says what is wrong with a rule that is not an ε-rule, in words that follow the rule. */
type RuleTest = (rhs: string[], isTerminal: (symbol: string) => boolean) => string | undefined;

const FORM_MS = 300;

function eachRule(test: RuleTest, epsilon: "anywhere" | "at the start"): Finder {
  return (grammar) => {
    const terminals = new Set(grammar.terminals);
    const faultOf = ({ lhs, rhs }: Rule): string | undefined => {
      if (rhs.length > 0) return test(rhs, (symbol) => terminals.has(symbol));
      if (epsilon === "anywhere") return;
      if (lhs !== grammar.start) return "is an ε-rule, which only the start symbol may have";
      if (startIsOnRightSide(grammar)) {
        return `is allowed only if ${code(lhs)} stands on no right side`;
      }
    };
    const rule = grammar.rules.find(faultOf);
    return rule && { rule, because: `${ruleCode(rule)} ${faultOf(rule)}` };
  };
}

const unitRule: RuleTest = (rhs, isTerminal) =>
  rhs.length === 1 && !isTerminal(rhs[0]) ? "has a lone nonterminal on the right" : undefined;

const chomskyRule: RuleTest = (rhs, isTerminal) => {
  if (rhs.length > 2) return `has ${counted(rhs.length, "symbol")} on the right`;
  if (rhs.length === 1) return unitRule(rhs, isTerminal);
  const terminal = rhs.find(isTerminal);
  return terminal && `has the terminal ${code(terminal)} beside another symbol`;
};

const greibachRule: RuleTest = ([first, ...rest], isTerminal) => {
  if (!isTerminal(first)) return "does not begin with a terminal";
  const later = rest.find(isTerminal);
  return later && `has the terminal ${code(later)} after its first symbol`;
};

const rightLinearRule: RuleTest = (rhs, isTerminal) => {
  const early = rhs.slice(0, -1).find((symbol) => !isTerminal(symbol));
  return early && `has the nonterminal ${code(early)} before its last symbol`;
};

function uselessRule(grammar: Grammar): Offence | undefined {
  const useful = new Set(usefulPart(grammar).rules);
  const rule = grammar.rules.find((rule) => !useful.has(rule));
  if (!rule) return;
  const productive = new Set([...generating(grammar), ...grammar.terminals]);
  const barren = rule.rhs.find((symbol) => !productive.has(symbol));
  const because = barren
    ? `${ruleCode(rule)} needs ${code(barren)}, which derives no string of terminals`
    : `no derivation of a string of terminals comes to ${code(rule.lhs)}`;
  return { rule, because };
}

export function leftRecursion(grammar: Grammar, budget: Budget): Offence | undefined {
  const group = findLeftRecursion(grammar, budget);
  if (!group) return;
  const direct = group.rules.find(({ lhs, rhs }) => rhs[0] === lhs);
  if (direct) return { rule: direct, because: `${ruleCode(direct)} begins with its own left side` };
  const [rule] = group.rules;
  const way = listed(group.rules.map(ruleCode), "and", 3);
  const vanishing = group.form === "hidden" ? ", once what stands before it has vanished" : "";
  const because = `by ${way}, ${code(rule.lhs)} derives a form that begins with itself${vanishing}`;
  return { rule, because };
}

function commonPrefix(grammar: Grammar, budget: Budget): Offence | undefined {
  const found = findCommonPrefix(grammar, budget);
  if (!found) return;
  const [first, rule] = found.rules;
  const both = `${ruleCode(first)} and ${ruleCode(rule)}`;
  return { rule, because: `${both} both begin with ${symbolsCode(found.prefix)}` };
}

const FINDERS = {
  "cnf": eachRule(chomskyRule, "at the start"),
  "gnf": eachRule(greibachRule, "at the start"),
  "no-epsilon": eachRule(() => undefined, "at the start"),
  "no-unit": eachRule(unitRule, "anywhere"),
  "right-linear": eachRule(rightLinearRule, "anywhere"),
  "no-useless": uselessRule,
  "no-left-recursion": leftRecursion,
  "left-factored": commonPrefix,
} satisfies Partial<Record<Requirement, Finder>>;

/** These speak of every rule as typed, useful or not. */
export function ruleFormDemand(name: keyof typeof FINDERS): Demand {
  return offenceDemand(name, FINDERS[name]);
}

/** The demand that is met where `find` finds nothing. */
export function offenceDemand(name: Requirement, find: Finder): Demand {
  const title = REQUIREMENT_TITLES[name];
  return {
    name,
    about: "form",
    test({ grammar, at }) {
      const offence = attempt(() => find(grammar, new Budget(FORM_MS)));
      if (offence instanceof OutOfBudget) {
        return open(name, `Your grammar is too large to tell whether it is ${title}.`);
      }
      if (!offence) return met(name, `Your grammar is ${title}.`);
      return unmet(name, `Your grammar is not ${title}: ${offence.because}.`, at(offence.rule));
    },
  };
}
