import "./weights.css";
import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import type { Count } from "../../../core/base/count.ts";
import { type Grammar, ruleKey } from "../../../core/grammar/grammar.ts";
import type { WeightedRule } from "../../../core/grammar/weights.ts";
import type { Step } from "../../../core/normal_forms/step.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { StageInput } from "../../engine/answers/normal_forms/stage.ts";
import type { Cause, Weights } from "../../engine/answers/normal_forms/weights.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Excerpt } from "../../ui/excerpt.ts";
import { Reach, useFolded } from "../../ui/folded.tsx";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Nonterminal, RuleView } from "../../ui/symbols.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { exponent } from "../../ui/table/cell_text.ts";

const RULES_AT_FIRST = 3;

const MERGERS: Partial<Record<Step["kind"], string>> = {
  epsilon: "Removing ε-rules",
  unit: "Removing unit rules",
  substitute: "Substitution",
};

/** Stands after a rule whose weight is not 1. */
export function WeightMark({ weight }: { weight: Count }): VNode | null {
  return weight === 1 ? null : <span class="weight">×{exponent(weight)}</span>;
}

interface WeightedGrammarProps<R extends WeightedRule> {
  grammar: Excerpt<R>;
  classOf?(rule: R): string | false;
  limit?: number;
}

export function WeightedGrammarView<R extends WeightedRule>(props: WeightedGrammarProps<R>): VNode {
  return (
    <GrammarView limit={14} {...props} after={({ weight }) => <WeightMark weight={weight} />} />
  );
}

interface WeightReasonsProps {
  of: StageInput;
  /** Sets the list among its explanations. It is not called if there is nothing to list. */
  children(list: VNode): ComponentChildren;
}

/** The weighted rules of a stage, each with what lifted its weight above 1. */
export function WeightReasons({ of, children }: WeightReasonsProps): VNode | null {
  const reach = useSignal(1);
  const answer = useAnswer("weights", { ...of, most: RULES_AT_FIRST * reach.value });
  const hasFailed = answer.state !== "done" && answer.state !== "working";
  if (!hasFailed && !answer.last?.value.total) return null;
  return (
    <Reach.Provider value={reach}>
      <AnswerView answer={answer}>{(found) => children(<RuleList {...found} />)}</AnswerView>
    </Reach.Provider>
  );
}

function RuleList({ rules, total, names }: Weights): VNode {
  const [shown, more] = useFolded(rules, RULES_AT_FIRST, total);
  return (
    <>
      {shown.map(({ rule, causes }) => (
        <div key={ruleKey(rule)} class="small weight-reasons">
          <RuleView rule={rule} grammar={names} />
          <WeightMark weight={rule.weight} />
          <Causes causes={causes} names={names} />
        </div>
      ))}
      {more}
    </>
  );
}

function Causes({ causes, names }: { causes: Cause[]; names: Grammar }): VNode {
  const [shown, more] = useFolded(causes, 3);
  return (
    <p class="muted">
      {shown.flatMap((cause) => [causeText(cause, names), " "])}
      {more}
    </p>
  );
}

function causeText(cause: Cause, names: Grammar): VNode {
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
          Unit rules lead from <Nonterminal name={cause.from} /> to <Nonterminal name={cause.to} />
          {" "}
          in {counted(cause.paths, "way")}.
        </>
      );
    case "merged":
      return (
        <>
          {MERGERS[cause.step] ?? "One step"} gives <RuleView rule={cause.rule} grammar={names} />
          {" "}
          in {countText(cause.ways)} ways, from {cause.sources.slice(0, 4).flatMap((rule, i) => [
            i > 0 && " and ",
            <RuleView key={i} rule={rule} grammar={names} />,
          ])}
          {cause.sources.length > 4 && " and more"}.
        </>
      );
  }
}
