import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { findFork } from "../../../core/ambiguity/fork.ts";
import type { PrunedSearch } from "../../../core/ambiguity/pruned/search_tree.ts";
import { RuleView, Symbols } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import { ForkView } from "../ambiguity/fork_view.tsx";
import { Section } from "../lesson.tsx";
import type { PanelProps } from "../panel_props.ts";
import { derivationTo } from "./derivations.ts";

/** The first meeting: the ways to it, and the two trees that they make in the grammar as typed. */
export function Meeting(
  { session, grammar, search }: PanelProps & { search: PrunedSearch },
): VNode {
  const { greibach, levels, meetings: [place], witness } = search;
  const { arrivals } = levels[place.level][place.node].patterns[place.pattern];
  const fork = useMemo(() => witness && findFork(...witness.trees), [witness]);
  const weighted = arrivals.length === 1 && arrivals[0].rule;
  return (
    <Section title="Where two derivations meet">
      {arrivals.slice(0, 2).map((_, arrival) => (
        <p key={arrival} class="search-derivation">
          {derivationTo(search, place, arrival).flatMap((form, i, forms) => {
            const symbols = <Symbols symbols={form} grammar={greibach.grammar} limit={30} />;
            return [
              i > 0 && [" ", <span key="yields" class="operator">⇒&nbsp;</span>],
              i === forms.length - 1 ? <mark key={i}>{symbols}</mark> : symbols,
            ];
          })}
        </p>
      ))}
      {arrivals.length === 0 && <p>The start symbol derives ε in more than one way.</p>}
      {weighted && (
        <p class="prose">
          The last step, by <RuleView rule={weighted} grammar={greibach.grammar} />, stands for{" "}
          {counted(weighted.weight, "derivation")} in the grammar as typed.
        </p>
      )}
      {witness && fork
        ? (
          <div class="stack">
            <p class="prose">
              Finished alike, they give <Symbols symbols={witness.tokens} />{" "}
              two trees in the grammar as typed.
            </p>
            <ForkView {...{ session, grammar }} exhibit={{ ...witness, fork }} fork={fork} />
          </div>
        )
        : <p class="muted">Their trees are too large to draw.</p>}
    </Section>
  );
}
