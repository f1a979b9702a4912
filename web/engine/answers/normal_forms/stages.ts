import type { Conversion, Step } from "../../../../core/normal_forms/step.ts";
import { STEP_NAMES } from "../../../ui/step_names.ts";

/** A page of the panel: the conversion up to and including one step, or all of it. */
interface Stage extends Conversion {
  /** Stays the same while edits add or drop other steps. */
  id: string;
  label: string;
}

export function stagesOf(conversion: Conversion): Stage[] {
  const stages = conversion.steps.map(({ kind, grammar }, at) => {
    const steps = conversion.steps.slice(0, at + 1);
    const id = `${kind} ${steps.filter((step) => step.kind === kind).length}`;
    return { id, label: `${at + 1}. ${STEP_NAMES[kind].short}`, steps, grammar };
  });
  return [...stages, { ...conversion, id: "result", label: "Result" }];
}

/** An id that names no stage of this conversion gives its first. */
export function stageIn(stages: Stage[], id: string | null): Stage {
  return stages.find((stage) => stage.id === id) ?? stages[0];
}

export function changesSomething({ added, removed, reweighted }: Step): boolean {
  return added.length + removed.length + reweighted.length > 0;
}
