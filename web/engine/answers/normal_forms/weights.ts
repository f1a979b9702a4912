import type { Budget } from "../../../../core/base/budget.ts";
import type { Count } from "../../../../core/base/count.ts";
import type { Grammar, Rule } from "../../../../core/grammar/grammar.ts";
import type { WeightedRule } from "../../../../core/grammar/weights.ts";
import type { Step } from "../../../../core/normal_forms/step.ts";
import { type WeightCause, weightCauses } from "../../../../core/normal_forms/weight_causes.ts";
import { namesOf } from "../portions.ts";
import { mergesOf } from "./changes.ts";
import { conversionOf } from "./conversion.ts";
import type { StageInput } from "./stage.ts";
import { stageIn, stagesOf } from "./stages.ts";

/** One more than are named, so that the page can tell that there are more. */
const MOST_SOURCES = 5;

/** Something that lifted a rule's weight above 1. */
export type Cause =
  | { kind: "empty-trees"; symbol: string; trees: Count }
  | { kind: "unit-paths"; from: string; to: string; paths: Count }
  | { kind: "merged"; step: Step["kind"]; rule: Rule; ways: number; sources: Rule[] };

export interface Weights {
  rules: { rule: WeightedRule; causes: Cause[] }[];
  total: number;
  names: Grammar;
}

/** The first `most` rules in which a step merges derivations; at the last stage, that have a weight. */
export function weights(input: StageInput & { most: number }, budget: Budget): Weights {
  const stages = stagesOf(conversionOf(input, budget));
  const stage = stageIn(stages, input.stage);
  const { steps, grammar } = stage;
  const all = stage === stages.at(-1)
    ? grammar.rules.filter(({ weight }) => weight !== 1)
    : mergesOf(steps.at(-1)!, budget);
  const rules = all.slice(0, input.most).map((rule) => {
    // A symbol that is left out in several places is explained once.
    const distinct = new Map(
      weightCauses(stage, rule, budget)
        .map((cause) => [cause.kind === "empty-trees" ? cause.symbol : cause, cause]),
    );
    return { rule, causes: [...distinct.values()].map((cause) => inBrief(cause, steps)) };
  });
  const names = namesOf(grammar, ...steps.map(({ before }) => before));
  return { rules, total: all.length, names };
}

function inBrief(cause: WeightCause, steps: Step[]): Cause {
  const { kind, rule } = cause;
  if (kind === "empty-trees") return { kind, symbol: cause.symbol, trees: cause.trees };
  if (kind === "unit-paths") {
    return { kind, from: rule.lhs, to: cause.source.lhs, paths: cause.paths };
  }
  const sources = new Set(
    cause.origins.flatMap((origin) => "source" in origin ? origin.source : []),
  );
  const [step, ways] = [steps[cause.step].kind, cause.origins.length];
  return { kind, step, rule, ways, sources: [...sources].slice(0, MOST_SOURCES) };
}
