import type { Budget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { toChomsky } from "../../../../core/normal_forms/chomsky.ts";
import { toClean } from "../../../../core/normal_forms/clean.ts";
import { toGreibach } from "../../../../core/normal_forms/greibach.ts";
import type { Conversion } from "../../../../core/normal_forms/step.ts";
import { rememberLast } from "../remember_last.ts";

const FORMS = { clean: toClean, chomsky: toChomsky, greibach: toGreibach };

type Form = keyof typeof FORMS;

export interface ConversionInput {
  grammar: Grammar;
  form: Form;
}

const convert = rememberLast(({ grammar, form }: ConversionInput, budget: Budget) =>
  FORMS[form](grammar, budget)
);

export function conversionOf({ grammar, form }: ConversionInput, budget: Budget): Conversion {
  return convert({ grammar, form }, budget);
}
