import type { Tree } from "../../grammar/tree.ts";
import {
  derivationOf,
  type Order,
  partialTree,
  sententialForms,
} from "../../parsing/derivation.ts";
import type { DerivationView } from "../form.ts";
import { type Answer, PROBLEM_LIMITS } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { LONGEST_FORM, readDerivation, stepsBetween, type TypedDerivation } from "./derivation.ts";
import { appended } from "./entries.ts";
import type { Symbols } from "./symbols.ts";

export function treeOf({ forms }: TypedDerivation, { grammar }: Symbols): Tree {
  const steps = forms.flatMap(({ step }) =>
    step ? { ...step, rule: grammar.rules[step.rule] } : []
  );
  return partialTree({ start: grammar.start, steps }).tree;
}

export function derivationView(
  field: string,
  text: string,
  symbols: Symbols,
  order?: Order,
): DerivationView {
  const { start, rules } = symbols.grammar;
  const derivation = readDerivation(text, symbols, order);
  const { forms, stop } = derivation;
  const last = forms.at(-1)?.symbols ?? [start];
  const opening = forms.length === 0 ? `${symbols.spell(start)}\n` : "";
  const next = (stop ? [] : last).flatMap((symbol, position) =>
    rules.flatMap(({ lhs, rhs }, index) => {
      if (lhs !== symbol || last.length + rhs.length > LONGEST_FORM + 1) return [];
      const form = last.toSpliced(position, 1, ...rhs);
      const mark = stepsBetween(last, form, symbols).length > 1 ? ` @${position + 1}` : "";
      const append = appended(text, `${opening}${symbols.spellForm(form)}${mark}`);
      return { position, rule: index + 1, append };
    })
  );
  return {
    field,
    forms: forms.map(({ symbols, from, to, step }) => (
      { symbols, from, to, ...step && { step: { ...step, rule: step.rule + 1 } } }
    )),
    tree: treeOf(derivation, symbols),
    next,
    ...stop && { stop },
  };
}

export function spellDerivation(tree: Tree, order: Order, symbols: Symbols): string {
  const lines: string[] = [];
  for (const form of sententialForms(derivationOf(tree, order))) {
    symbols.budget.spend(form.length);
    lines.push(symbols.spellForm(form));
  }
  return lines.join("\n");
}

/** Refuses a problem whose own solution is more than a field takes. */
export function vetDerivations(solution: Answer, symbols: Symbols, setting: Setting): void {
  const isTooLong = (text: string) =>
    text.length > PROBLEM_LIMITS.fieldText || readDerivation(text, symbols).stop;
  if (Object.values(solution).some(isTooLong)) {
    setting.refuse("string", "Even the shortest derivation is too long to set.");
  }
}
