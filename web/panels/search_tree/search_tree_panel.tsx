import css from "./search_tree.css" with { type: "text" };
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Place } from "../../../core/ambiguity/pruned/search_tree.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { SearchInput, SearchOverview } from "../../engine/answers/search_tree/search.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Checkbox, Segmented, Select } from "../../ui/fields.tsx";
import { Disclosure, Reach } from "../../ui/folded.tsx";
import { counted } from "../../ui/wording.ts";
import { ConclusionOf } from "../conclusion.tsx";
import { Section } from "../lesson.tsx";
import { WeightedGrammarView } from "../normal_forms/weights.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Counts } from "./counts.tsx";
import { LevelTable } from "./level_table.tsx";
import { Meeting } from "./meeting.tsx";
import { OutcomeDetails, outcomeOf } from "./outcome.tsx";
import { TreeMap } from "./tree_map.tsx";

adoptStyle(css);

const MOST_RULES_UNFOLDED = 40;
const DEPTHS = [5, 10, 15, 20];

export default function SearchTreePanel({ session, grammar }: PanelProps): VNode {
  const settings = useSignal({ pruning: true, stopAtAmbiguity: true, maxLevel: 10 });
  const options = settings.value;
  const reach = useSignal(1);
  const answer = useAnswer("searchOverview", { grammar, options, reach: reach.value });

  return (
    <>
      <ConclusionOf answer={answer}>{outcomeOf}</ConclusionOf>
      <div class="row">
        <Checkbox
          label="Prune"
          value={options.pruning}
          onChange={(pruning) => settings.value = { ...options, pruning }}
        />
        <Checkbox
          label="Stop at the first meeting"
          value={options.stopAtAmbiguity}
          onChange={(stopAtAmbiguity) => settings.value = { ...options, stopAtAmbiguity }}
        />
        <Select
          label="Depth"
          value={String(options.maxLevel)}
          options={DEPTHS.map((depth) => ({ value: String(depth), label: `To level ${depth}` }))}
          onChange={(depth) => settings.value = { ...options, maxLevel: Number(depth) }}
        />
      </div>
      <AnswerView answer={answer}>
        {(search, { grammar, options }) => (
          <Reach.Provider value={reach}>
            <OutcomeDetails search={search} />
            <Terms />
            <Levels search={search} of={{ grammar, options }} />
            {search.meeting && <Meeting {...{ session, grammar, search }} />}
            <Counts of={{ grammar, options }} />
          </Reach.Provider>
        )}
      </AnswerView>
    </>
  );
}

function Levels({ search, of }: { search: SearchOverview; of: SearchInput }): VNode {
  const { searched, map, lastLevel: last, meeting, ending } = search;
  const wanted = useSignal<{ level: number; sought?: Place } | null>(null);
  const telling = meeting?.level ?? (ending === "closed" ? last : 1);
  const level = Math.min(wanted.value?.level ?? telling, last);
  const choose = (level: number) => wanted.value = { level };
  return (
    <>
      <div class="search-overview">
        <Searched grammar={searched} />
        <Section title="The tree of prefixes">
          <TreeMap map={map} lastLevel={last} level={level} onChoose={choose} />
        </Section>
      </div>
      <div class="row">
        <span class="eyebrow" aria-hidden="true">Level</span>
        <Segmented
          label="Level"
          value={String(level)}
          options={Array.from({ length: last + 1 }, (_, at) => ({ value: String(at), label: at }))}
          onChange={(value) => choose(Number(value))}
        />
      </div>
      <LevelTable
        of={of}
        level={level}
        sought={wanted.value?.sought}
        onSeek={(sought) => wanted.value = { level: sought.level, sought }}
      />
    </>
  );
}

/** A large grammar is folded away, or it would push the tree out of sight. */
function Searched({ grammar }: { grammar: SearchOverview["searched"] }): VNode {
  const rules = <WeightedGrammarView grammar={grammar} />;
  const { ruleCount, isAsTyped, hasEmptyRule } = grammar;
  return (
    <Section title="The grammar searched">
      {ruleCount > MOST_RULES_UNFOLDED
        ? <Disclosure summary={counted(ruleCount, "rule")}>{rules}</Disclosure>
        : rules}
      <p class="muted small">
        {isAsTyped ? "The grammar as typed" : "A Greibach form"}: every rule begins with a
        terminal{hasEmptyRule && ", but for the start symbol’s ε-rule"}.
      </p>
    </Section>
  );
}

function Terms(): VNode {
  return (
    <div class="muted small prose">
      <Disclosure summary="How does the search work?">
        <div class="stack tight">
          <p>
            It follows all leftmost derivations, one terminal a level. A node is a <em>prefix</em>
            {" "}
            of terminals, and its <em>patterns</em>{" "}
            are what follows that prefix in a sentential form. Where a node gets one pattern twice,
            two derivations <em>meet</em>, and the grammar is ambiguous.
          </p>
          <p>
            A pattern’s <em>core</em>{" "}
            runs from its first nonterminal to its last. Two patterns of a node that might derive
            the same string, less the terminals that they share at either end, are a{" "}
            <em>primitive pair</em>. Applying rules to a pattern records its core and its pairs. A
            later pattern that brings none that is new is{" "}
            <em>terminated</em>: any ambiguity below it lies below an earlier pattern too.
          </p>
        </div>
      </Disclosure>
    </div>
  );
}
