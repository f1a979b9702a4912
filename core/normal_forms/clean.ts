import type { Budget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { continued, unconverted } from "./conversion.ts";
import { removeEpsilonRules } from "./epsilon_rules.ts";
import { FreshNames } from "./fresh_names.ts";
import { addFreshStart, needsFreshStart } from "./fresh_start.ts";
import { hasManyNullable, splitNullableRules } from "./nullable_rules.ts";
import type { Conversion } from "./step.ts";
import { removeUnitRules } from "./unit_rules.ts";
import { removeUselessSymbols } from "./useless_symbols.ts";

/**
 * Removes ε-rules, unit rules and useless symbols. If ε is in the language, the start keeps the one
 * ε-rule and stands on no right side.
 */
export function toClean(
  grammar: Grammar,
  budget: Budget,
  names = new FreshNames(grammar),
): Conversion {
  return continued(
    unconverted(grammar),
    (current) => needsFreshStart(current) ? addFreshStart(current, budget, names) : null,
    (current) => hasManyNullable(current) ? splitNullableRules(current, budget, names) : null,
    (current) => removeEpsilonRules(current, budget, names),
    (current) => removeUnitRules(current, budget),
    (current) => removeUselessSymbols(current, budget),
  );
}
