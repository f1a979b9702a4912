import "./rewrites.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Offer } from "../../../core/rewrites/offer.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Pager } from "../../ui/pager.tsx";
import { counted } from "../../ui/wording.ts";
import { Conclusion, ConclusionOf } from "../conclusion.tsx";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { Explanation } from "./explanation.tsx";
import { OwnRewrite } from "./own_rewrite.tsx";
import { PrecedenceTable } from "./precedence_table.tsx";
import { levelsOf, type Standing, standingsOf } from "./standings.ts";
import { Trial } from "./trial.tsx";

export default function RewritesPanel({ session, grammar }: PanelProps): VNode {
  const answer = useAnswer("offers", grammar);
  const wanted = useSignal(0);
  const { judged, verdictStale } = session.results;
  const verdict = judged.value?.verdict;
  const isStale = !answer.isCurrent || session.texts.unreadable.value;

  if (verdict?.kind === "unambiguous") {
    return (
      <Conclusion isStale={verdictStale.value}>
        The grammar is <strong>unambiguous</strong>, so there is nothing to remove.
      </Conclusion>
    );
  }
  return (
    <>
      <ConclusionOf answer={answer}>
        {({ offers: { length } }) =>
          length > 0
            ? (
              <>
                <strong>{counted(length, "ready-made rewrite")}</strong>{" "}
                {length === 1 ? "fits" : "fit"} this grammar.
              </>
            )
            : (
              <>
                <strong>No ready-made rewrite fits</strong>, but one of your own may.
              </>
            )}
      </ConclusionOf>
      <AnswerView answer={answer}>
        {({ offers, complete }, grammar) => {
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
                : <OwnRewrite session={session} />}
              {!complete && (
                <p class="muted small">
                  The grammar is too large to be searched for every known cause of ambiguity.
                </p>
              )}
            </>
          );
        }}
      </AnswerView>
    </>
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
  return (
    <>
      <Explanation offer={offer} grammar={grammar} />
      {offer.kind === "operators" && (
        <PrecedenceTable
          {...{ offer, grammar, standings }}
          onChange={(standings) => chosen.value = { operators, standings }}
        />
      )}
      <Trial {...{ session, isStale }} rewrite={{ grammar, offer, levels: levelsOf(standings) }} />
    </>
  );
}
