import "./rewrites.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { OutOfBudget } from "../../../core/base/budget.ts";
import { type Grammar, ruleKey } from "../../../core/grammar/grammar.ts";
import type { Offer } from "../../../core/rewrites/offer.ts";
import { applyOffer, findOffers } from "../../../core/rewrites/offers.ts";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Pager } from "../../ui/pager.tsx";
import { VerdictText } from "../../ui/verdict_text.tsx";
import { useWork, WorkView } from "../../ui/work.tsx";
import { Section } from "../lesson.tsx";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { Checks } from "./checks.tsx";
import { Explanation } from "./explanation.tsx";
import { PrecedenceTable } from "./precedence_table.tsx";
import { levelsOf, type Standing, standingsOf } from "./standings.ts";

/** With less time than this, a search for offers that was cut short is worth another try. */
const FAIR_TRY_MS = 100;

export default function RewritesPanel({ session, grammar }: PanelProps): VNode {
  const work = useWork((budget) => {
    const isFairTry = budget.remainingMs >= FAIR_TRY_MS;
    const found = findOffers(grammar, budget);
    if (!found.complete && !isFairTry) throw new OutOfBudget("time");
    return { grammar, ...found };
  }, [grammar]);
  const wanted = useSignal(0);
  const { judged, verdictStale } = session.results;
  const verdict = verdictStale.value ? undefined : judged.value?.verdict;
  const isStale = work.state !== "done" || session.texts.unreadable.value;

  if (verdict?.kind === "unambiguous") {
    return (
      <p class="prose">
        <VerdictText verdict={verdict} /> There is nothing to remove.
      </p>
    );
  }
  return (
    <WorkView work={work}>
      {({ grammar, offers, complete }) => {
        const at = wanted.value < offers.length ? wanted.value : 0;
        return (
          <>
            {offers.length > 1 && (
              <Pager
                label="Rewrite"
                index={BigInt(at)}
                total={offers.length}
                onChange={(index) => wanted.value = Number(index)}
              />
            )}
            {offers.length > 0
              ? <OfferView {...{ session, grammar, isStale }} offer={offers[at]} />
              : (
                <p class="prose">
                  <strong>No rewrite is known for this grammar.</strong>{" "}
                  {verdict?.kind === "unknown" && "Nor is it known to be ambiguous. "}
                  An unambiguous grammar for its language may exist all the same. But some languages
                  have no unambiguous grammar at all: they are{" "}
                  <em>inherently ambiguous</em>, as is that of the strings a<sup>
                    <i>i</i>
                  </sup>b<sup>
                    <i>j</i>
                  </sup>c<sup>
                    <i>k</i>
                  </sup>{" "}
                  with <i>i</i>&nbsp;=&nbsp;<i>j</i> or <i>j</i>&nbsp;=&nbsp;<i>k</i>.
                </p>
              )}
            {!complete && (
              <p class="muted small">
                The grammar is too large to be searched for every known cause of ambiguity.
              </p>
            )}
          </>
        );
      }}
    </WorkView>
  );
}

function OfferView(
  { session, grammar, offer, isStale }: PanelProps & { offer: Offer; isStale: boolean },
): VNode {
  useMarkedRules(session, offer.rules);
  // A choice outlives edits to the grammar for as long as the operators stay the same.
  const chosen = useSignal<{ operators: string; standings: Standing[] } | null>(null);
  const operators = offer.kind === "operators" ? JSON.stringify(offer.operators) : "";
  const standings = chosen.value?.operators === operators
    ? chosen.value.standings
    : offer.kind === "operators"
    ? standingsOf(offer.levels)
    : [];
  const work = useWork((budget) => {
    const after = applyOffer(grammar, offer, { levels: levelsOf(standings) }, budget);
    return { before: grammar, after };
  }, [offer, JSON.stringify(standings)]);
  return (
    <>
      <Explanation offer={offer} grammar={grammar} />
      {offer.kind === "operators" && (
        <PrecedenceTable
          {...{ offer, grammar, standings }}
          onChange={(standings) => chosen.value = { operators, standings }}
        />
      )}
      <WorkView work={work}>
        {(rewrite) => (
          <>
            <Preview {...rewrite} />
            <Checks {...rewrite} session={session} isStale={isStale || work.state !== "done"} />
          </>
        )}
      </WorkView>
    </>
  );
}

/** In a larger grammar, only the nonterminals whose rules change are shown. */
const MOST_SHOWN_WHOLE = 10;

function Preview({ before, after }: { before: Grammar; after: Grammar }): VNode {
  const isLarge = before.nonterminals.length > MOST_SHOWN_WHOLE;
  const sides = useMemo(() => {
    const [removed, added] = [[before, after], [after, before]].map(([own, other]) => {
      const others = new Set(other.rules.map(ruleKey));
      return new Set(own.rules.filter((rule) => !others.has(ruleKey(rule))));
    });
    const changed = new Set([...removed, ...added].map(({ lhs }) => lhs));
    const shown = (grammar: Grammar) => (
      { ...grammar, rules: grammar.rules.filter(({ lhs }) => !isLarge || changed.has(lhs)) }
    );
    return [
      { title: "Before", grammar: shown(before), own: removed, look: "removed" },
      { title: "After", grammar: shown(after), own: added, look: "marked" },
    ];
  }, [before, after]);
  return (
    <div class="side-by-side">
      {sides.map(({ title, grammar, own, look }) => (
        <Section key={title} title={isLarge ? `${title}, where it changes` : title}>
          <GrammarView
            grammar={grammar}
            limit={14}
            classOf={(rule) =>
              own.size < grammar.rules.length && own.has(rule) && look}
          />
        </Section>
      ))}
    </div>
  );
}
