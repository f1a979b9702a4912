import "./weights.css";
import type { VNode } from "preact";
import type { Count } from "../../../core/base/count.ts";
import type { WeightedGrammar, WeightedRule } from "../../../core/grammar/weights.ts";
import type { Conversion, Step } from "../../../core/normal_forms/step.ts";
import { type WeightCause, weightCauses } from "../../../core/normal_forms/weight_causes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Nonterminal, RuleView } from "../../ui/symbols.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { useWork, WorkView } from "../../ui/work.tsx";
import { exponent } from "../cyk/cell_text.ts";

const MERGERS: Partial<Record<Step["kind"], string>> = {
  epsilon: "Removing ε-rules",
  unit: "Removing unit rules",
  substitute: "Substitution",
};

/** Stands after a rule whose weight is not 1. */
export function WeightMark({ weight }: { weight: Count }): VNode | null {
  return weight === 1 ? null : <span class="weight">×{exponent(weight)}</span>;
}

interface WeightedGrammarProps {
  grammar: WeightedGrammar;
  classOf?(rule: WeightedRule): string | false;
}

export function WeightedGrammarView(props: WeightedGrammarProps): VNode {
  return (
    <GrammarView {...props} limit={14} after={({ weight }) => <WeightMark weight={weight} />} />
  );
}

/** A rule of the conversion's grammar, with what lifted its weight above 1. */
export function WeightReasons(
  { conversion, rule }: { conversion: Conversion; rule: WeightedRule },
): VNode {
  const work = useWork(
    (budget) => ({ conversion, causes: weightCauses(conversion, rule, budget) }),
    [conversion, rule],
  );
  return (
    <div class="small weight-reasons">
      <RuleView rule={rule} grammar={conversion.grammar} />
      <WeightMark weight={rule.weight} />
      <WorkView work={work}>{(found) => <Causes {...found} />}</WorkView>
    </div>
  );
}

function Causes({ conversion, causes }: { conversion: Conversion; causes: WeightCause[] }): VNode {
  // A symbol that is left out in several places is explained once.
  const distinct = new Map(
    causes.map((cause) => [cause.kind === "empty-trees" ? cause.symbol : cause, cause]),
  );
  const [shown, more] = useFolded([...distinct.values()], 3);
  return (
    <p class="muted">
      {shown.flatMap((cause) => [causeText(cause, conversion), " "])}
      {more}
    </p>
  );
}

function causeText(cause: WeightCause, { steps }: Conversion): VNode {
  switch (cause.kind) {
    case "empty-trees":
      return (
        <>
          <Nonterminal name={cause.symbol} /> derives ε in {counted(cause.trees, "way")}.
        </>
      );
    case "unit-paths":
      return (
        <>
          Unit rules lead from <Nonterminal name={cause.rule.lhs} /> to{" "}
          <Nonterminal name={cause.source.lhs} /> in {counted(cause.paths, "way")}.
        </>
      );
    case "merged": {
      const { kind, before, grammar } = steps[cause.step];
      const sources = new Set(
        cause.origins.flatMap((origin) => "source" in origin ? origin.source : []),
      );
      return (
        <>
          {MERGERS[kind] ?? "One step"} gives <RuleView rule={cause.rule} grammar={grammar} /> in
          {" "}
          {countText(cause.origins.length)} ways, from{" "}
          {[...sources].slice(0, 4).flatMap((rule, i) => [
            i > 0 && " and ",
            <RuleView key={i} rule={rule} grammar={before} />,
          ])}
          {sources.size > 4 && " and more"}.
        </>
      );
    }
  }
}
