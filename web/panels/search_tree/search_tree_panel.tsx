import "./search_tree.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { prunedSearch } from "../../../core/ambiguity/pruned/search.ts";
import type { Place, PrunedSearch } from "../../../core/ambiguity/pruned/search_tree.ts";
import { OutOfBudget } from "../../../core/base/budget.ts";
import type { Conversion } from "../../../core/normal_forms/step.ts";
import { Checkbox, Segmented, Select } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/folded.tsx";
import { counted } from "../../ui/wording.ts";
import { useWork, WorkView } from "../../ui/work.tsx";
import { Section } from "../lesson.tsx";
import { WeightedGrammarView } from "../normal_forms/weights.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Counts } from "./counts.tsx";
import { LevelTable } from "./level_table.tsx";
import { Meeting } from "./meeting.tsx";
import { Outcome } from "./outcome.tsx";
import { TreeMap } from "./tree_map.tsx";

const MOST_RULES_UNFOLDED = 40;
const DEPTHS = [5, 10, 15, 20];

/** Patterns, cores and pairs: what is found within a pause in the typing. */
const MAX_SIZE = 30_000;

export default function SearchTreePanel({ session, grammar }: PanelProps): VNode {
  const settings = useSignal({ pruning: true, stopAtAmbiguity: true, maxLevel: 10 });
  const options = settings.value;
  const work = useWork((budget) => {
    const search = prunedSearch(grammar, { ...options, maxSize: MAX_SIZE }, budget);
    // A tree cut short by time would differ from run to run, so a longer attempt takes it over.
    const lacksTrees = search.meetings.length > 0 && !search.witness && budget.remainingMs === 0;
    if (search.ending === "time" || lacksTrees) throw new OutOfBudget("time");
    return { grammar, search, maxLevel: options.maxLevel };
  }, [grammar, options]);

  return (
    <>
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
      <WorkView work={work}>
        {({ grammar, search, maxLevel }) => (
          <>
            <Outcome search={search} />
            <Terms />
            <Levels search={search} />
            {search.meetings.length > 0 && <Meeting {...{ session, grammar, search }} />}
            <Counts grammar={search.greibach.grammar} maxLevel={maxLevel} />
          </>
        )}
      </WorkView>
    </>
  );
}

function Levels({ search }: { search: PrunedSearch }): VNode {
  const { greibach, levels, meetings, ending } = search;
  const wanted = useSignal<{ level: number; sought?: Place } | null>(null);
  const last = levels.length - 1;
  const telling = meetings[0]?.level ?? (ending === "closed" ? last : 1);
  const level = Math.min(wanted.value?.level ?? telling, last);
  const choose = (level: number) => wanted.value = { level };
  return (
    <>
      <div class="search-overview">
        <Searched {...greibach} />
        <Section title="The tree of prefixes">
          <TreeMap levels={levels} level={level} onChoose={choose} />
        </Section>
      </div>
      <div class="row">
        <span class="eyebrow" aria-hidden="true">Level</span>
        <Segmented
          label="Level"
          value={String(level)}
          options={levels.map((_, at) => ({ value: String(at), label: at }))}
          onChange={(value) => choose(Number(value))}
        />
      </div>
      <LevelTable
        key={level}
        search={search}
        level={level}
        sought={wanted.value?.sought}
        onSeek={(sought) => wanted.value = { level: sought.level, sought }}
      />
    </>
  );
}

/** A large grammar is folded away, or it would push the tree out of sight. */
function Searched({ grammar, steps }: Conversion): VNode {
  const rules = <WeightedGrammarView grammar={grammar} />;
  const hasEmptyRule = grammar.rules.some(({ rhs }) => rhs.length === 0);
  return (
    <Section title="The grammar searched">
      {grammar.rules.length > MOST_RULES_UNFOLDED
        ? <Disclosure summary={counted(grammar.rules.length, "rule")}>{rules}</Disclosure>
        : rules}
      <p class="muted small">
        {steps.length === 0 ? "The grammar as typed" : "A Greibach form"}: every rule begins with a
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
