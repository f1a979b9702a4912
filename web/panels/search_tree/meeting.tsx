import type { VNode } from "preact";
import type { SearchOverview } from "../../engine/answers/search_tree/search.ts";
import { RuleView, Symbols } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import { ForkView } from "../ambiguity/fork_view.tsx";
import { Section } from "../lesson.tsx";
import type { PanelProps } from "../panel_props.ts";

/** The first meeting: the ways to it, and the two trees that they make in the grammar as typed. */
export function Meeting(
  { session, grammar, search }: PanelProps & { search: SearchOverview },
): VNode {
  const { searched, meeting } = search;
  const { ways, weighted, exhibit } = meeting!;
  return (
    <Section title="Where two derivations meet">
      {ways.map((way, arrival) => (
        <p key={arrival} class="search-derivation">
          {way.flatMap((form, i, forms) => {
            const symbols = <Symbols symbols={form} grammar={searched} limit={30} />;
            return [
              i > 0 && [" ", <span key="yields" class="operator">⇒&nbsp;</span>],
              i === forms.length - 1 ? <mark key={i}>{symbols}</mark> : symbols,
            ];
          })}
        </p>
      ))}
      {ways.length === 0 && <p>The start symbol derives ε in more than one way.</p>}
      {weighted && (
        <p class="prose">
          The last step, by <RuleView rule={weighted} grammar={searched} />, stands for{" "}
          {counted(weighted.weight, "derivation")} in the grammar as typed.
        </p>
      )}
      {exhibit?.fork
        ? (
          <div class="stack">
            <p class="prose">
              Finished alike, they give <Symbols symbols={exhibit.tokens} />{" "}
              two trees in the grammar as typed.
            </p>
            <ForkView {...{ session, grammar, exhibit }} fork={exhibit.fork} />
          </div>
        )
        : <p class="muted">Their trees are too large to draw.</p>}
    </Section>
  );
}
