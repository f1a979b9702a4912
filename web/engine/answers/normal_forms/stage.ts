import type { Budget } from "../../../../core/base/budget.ts";
import type { WeightedRule } from "../../../../core/grammar/weights.ts";
import type { Step, StepFacts } from "../../../../core/normal_forms/step.ts";
import { printGrammar } from "../../../../core/notation/print_grammar.ts";
import type { Excerpt } from "../../../ui/excerpt.ts";
import { excerptOf, portion } from "../portions.ts";
import { type Change, changesOf } from "./changes.ts";
import { type ConversionInput, conversionOf } from "./conversion.ts";
import { changesSomething, stageIn, stagesOf } from "./stages.ts";

export interface StageInput extends ConversionInput {
  /** A stage's id; null for the first. */
  stage: string | null;
}

type ChangedRule = WeightedRule & { change?: Change["kind"] };

export type WorkedStep = StepFacts & {
  /** From 1. */
  number: number;
  before: Excerpt<ChangedRule>;
  grammar: Excerpt<ChangedRule>;
  changes: Change[];
  changeCount: number;
};

/** One page of the Normal forms panel. */
export interface ShownStage {
  id: string;
  all: { id: string; label: string }[];
  /** The step that leads to it; at the last stage, the form itself. */
  content: { step: WorkedStep } | { result: Excerpt<WeightedRule> };
  ruleCount: number;
  /** Of the last stage. */
  finalRuleCount: number;
  hasWeights: boolean;
  /** Whether its grammar differs from the one typed. */
  isChanged: boolean;
}

export function stage(input: StageInput & { reach: number }, budget: Budget): ShownStage {
  const stages = stagesOf(conversionOf(input, budget));
  const { id, steps, grammar } = stageIn(stages, input.stage);
  return {
    id,
    all: stages.map(({ id, label }) => ({ id, label })),
    content: id === stages.at(-1)!.id
      ? { result: excerptOf(grammar, input.reach) }
      : { step: worked(steps, input.reach) },
    ruleCount: grammar.rules.length,
    finalRuleCount: stages.at(-1)!.grammar.rules.length,
    hasWeights: grammar.rules.some(({ weight }) => weight !== 1),
    isChanged: steps.some(changesSomething),
  };
}

function worked(steps: Step[], reach: number): WorkedStep {
  const step = steps.at(-1)!;
  const { before, grammar, added: _a, removed: _r, reweighted: _w, origins: _o, ...facts } = step;
  const changes = changesOf(step);
  const kinds = new Map(changes.map(({ rule, kind }) => [rule, kind]));
  const marked = (rule: WeightedRule): ChangedRule => ({ ...rule, change: kinds.get(rule) });
  return {
    ...facts,
    number: steps.length,
    before: excerptOf(before, reach, marked),
    grammar: excerptOf(grammar, reach, marked),
    changes: portion(changes, reach),
    changeCount: changes.length,
  };
}

export function printStage(input: StageInput, budget: Budget): string {
  return printGrammar(stageIn(stagesOf(conversionOf(input, budget)), input.stage).grammar);
}
