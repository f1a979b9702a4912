import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Ll1Cell, Ll1Offer } from "../../../core/rewrites/ll1/offer.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { Nonterminal, RuleView, Symbols } from "../../ui/symbols.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { InWords, Section } from "../lesson.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Check } from "../rewrites/checks.tsx";
import { Trial } from "../rewrites/trial.tsx";
import { PANEL_CHOICES } from "./choices.ts";

const TITLES: Record<Ll1Offer["kind"], string> = {
  "left-recursion": "Remove the left recursion",
  "left-factoring": "Factor out the common beginning",
  "substitution": "Substitute the right sides",
};

/** The rewrites that are known for one conflict of the LL(1) table. */
export function TowardLl1({ session, grammar, cell }: PanelProps & { cell: Ll1Cell }): VNode {
  const answer = useAnswer("ll1Offers", { grammar, cell });
  // It stays open from one conflict to the next, and from one rewrite to the next.
  const open = useSignal<number | null>(null);
  const { texts } = session;
  const isStale = !answer.isCurrent || texts.unreadable.value || grammar !== texts.grammar.value;
  return (
    <Section title="Toward LL(1)">
      <AnswerView answer={answer}>
        {({ offers, complete }, { grammar }) => (
          <>
            {offers.map((offer, at) => (
              <div key={at} class="stack tight">
                <p class="prose">
                  <strong>{TITLES[offer.kind]}.</strong> {offerText(offer, grammar)}
                </p>
                <div>
                  <Button
                    aria-expanded={open.value === at}
                    onClick={() => open.value = open.value === at ? null : at}
                  >
                    {open.value === at ? "Hide the preview" : "Preview this rewrite"}
                  </Button>
                </div>
                {open.value === at && (
                  <Trial
                    {...{ session, isStale }}
                    rewrite={{ grammar, offer, levels: [] }}
                    onApply={() => PANEL_CHOICES.ll.spot.value = null}
                  >
                    <Gain {...{ grammar, offer }} />
                  </Trial>
                )}
              </div>
            ))}
            {offers.length === 0 && (
              <p class="prose">
                <strong>
                  {complete
                    ? "No rewrite is known for this conflict."
                    : "No rewrite was found in time."}
                </strong>{" "}
                The language may have an LL(1) grammar all the same.
              </p>
            )}
          </>
        )}
      </AnswerView>
    </Section>
  );
}

function offerText(offer: Ll1Offer, grammar: Grammar): VNode {
  const name = <Nonterminal name={offer.nonterminal} />;
  const rules = (
    <InWords items={offer.rules}>{(rule) => <RuleView rule={rule} grammar={grammar} />}</InWords>
  );
  if (offer.kind === "left-recursion") {
    return (
      <>
        By {rules}, {name} can begin with itself
        {offer.form === "hidden" && ", behind symbols that can vanish"}. The rewrite{" "}
        {offer.form !== "direct" && "brings that into the open, and "}
        lets a new nonterminal repeat on the right.
      </>
    );
  }
  if (offer.kind === "left-factoring") {
    return (
      <>
        Several rules of {name} begin with{" "}
        <span class="input-text">
          <Symbols symbols={offer.prefix} grammar={grammar} />
        </span>. The rewrite reads that once, and leaves the choice to a new nonterminal after it.
      </>
    );
  }
  return (
    <>
      In {rules}, <Nonterminal name={offer.rules[0].rhs[offer.at]} />{" "}
      gives way to each of its right sides. What they share then shows, and can be factored out.
    </>
  );
}

function Gain({ grammar, offer }: { grammar: Grammar; offer: Ll1Offer }): VNode {
  const { last, isCurrent, state } = useAnswer("ll1Gain", { grammar, offer });
  if (!isCurrent) {
    return state === "working"
      ? <Check tone="open">Filling the new table…</Check>
      : <Check tone="warn">The new table is too large to fill.</Check>;
  }
  const [before, after] = last!.value;
  if (after === 0) {
    return (
      <Check tone="good">
        <strong>LL(1):</strong> the new table has no conflict.
      </Check>
    );
  }
  return (
    <Check tone="warn">
      <strong>Not LL(1) yet:</strong> the new table has{" "}
      {counted(after, "conflict")}, where this one has {countText(before)}.
    </Check>
  );
}
