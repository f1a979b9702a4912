import type { ComponentChildren, VNode } from "preact";
import { ruleKey } from "../../../core/grammar/grammar.ts";
import type { Step } from "../../../core/normal_forms/step.ts";
import type { Change } from "../../engine/answers/normal_forms/changes.ts";
import type { StageInput, WorkedStep } from "../../engine/answers/normal_forms/stage.ts";
import { STEP_NAMES } from "../../ui/step_names.ts";
import { RuleView } from "../../ui/symbols.tsx";
import { FoldedTable, Section } from "../lesson.tsx";
import { Findings } from "./findings.tsx";
import { ChangeReason } from "./reasons.tsx";
import { WeightedGrammarView, WeightMark, WeightReasons } from "./weights.tsx";

const RECIPES: Record<Step["kind"], ComponentChildren> = {
  "start": "The language holds ε, so the start symbol will keep an ε-rule. No other rule may use " +
    "that symbol, and so a new one goes on top.",
  "split-nullable": "A rule gets a variant for every choice of its nullable symbols. Halving the " +
    "rules that have many keeps those variants few.",
  "epsilon": "Find the nullable symbols, which derive ε. Add each rule again for every way of " +
    "leaving some of them out, and drop the ε-rules.",
  "unit": "Follow the unit rules from each nonterminal. Give it the other rules of all that it " +
    "reaches, and drop the unit rules.",
  "useless": "First drop the symbols that derive no string of terminals, and then those that the " +
    "start no longer reaches. The other order can leave some behind.",
  "terminals": "Replace each terminal that stands beside another symbol by a new nonterminal, " +
    "which derives only that terminal.",
  "long": "Keep the first symbol of each rule of three or more, and let a new nonterminal derive " +
    "the rest. Equal rests share one.",
  "left-recursion": (
    <>
      Turn <i>A</i> → <i>A</i> α | β into <i>A</i> → β | β <i>Z</i> and <i>Z</i> → α | α{" "}
      <i>Z</i>. Nonterminals that begin with each other are turned together.
    </>
  ),
  "left-corner": "Plain substitution would write too many rules here. Instead each nonterminal " +
    "begins with a rule that has a terminal in front, and a new nonterminal derives the rest.",
  "substitute": "Where a rule begins with a nonterminal, put each of that one’s right sides in " +
    "its place. Those are finished first, so they begin with a terminal.",
};

const GREIBACH_TERMINALS = "Replace each terminal that is not first in its rule by a new " +
  "nonterminal, which derives only that terminal.";

const VERBS: Record<Change["kind"], string> = {
  removed: "Remove",
  added: "Add",
  again: "Add again",
};

/** A step, worked as in a homework answer. */
export function StepView({ step, of }: { step: WorkedStep; of: StageInput }): VNode {
  const { kind, number, before, grammar, changes, changeCount } = step;
  return (
    <>
      <div>
        <h2 class="lesson-title">Step {number}. {STEP_NAMES[kind].title}</h2>
        <p class="muted prose">
          {kind === "terminals" && of.form === "greibach" ? GREIBACH_TERMINALS : RECIPES[kind]}
        </p>
      </div>
      <Findings step={step} />
      {changes.length === 0 ? <p>This step changes nothing here.</p> : (
        <FoldedTable
          class="wordy changes"
          columns={["Change", "Rule", "Why"]}
          items={changes}
          total={changeCount}
          limit={16}
        >
          {(change) => (
            <tr key={ruleKey(change.rule)} class={change.kind}>
              <td>{VERBS[change.kind]}</td>
              <td>
                <RuleView
                  rule={change.rule}
                  grammar={change.kind === "removed" ? before : grammar}
                />
                <WeightMark weight={change.rule.weight} />
              </td>
              <td class="muted small">
                <ChangeReason change={change} step={step} />
              </td>
            </tr>
          )}
        </FoldedTable>
      )}
      <WeightReasons of={of}>
        {(list) => (
          <div class="merges">
            <Section title="Where derivations merge">{list}</Section>
          </div>
        )}
      </WeightReasons>
      <div class="side-by-side">
        {changes.length > 0 && (
          <Section title="Before">
            <WeightedGrammarView
              grammar={before}
              classOf={({ change }) => change !== undefined && "removed"}
            />
          </Section>
        )}
        <Section title={changes.length > 0 ? "After" : "The grammar"}>
          <WeightedGrammarView
            grammar={grammar}
            classOf={({ change }) => change === "added" && "marked"}
          />
        </Section>
      </div>
    </>
  );
}
