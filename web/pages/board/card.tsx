import "./card.css";
import { type ReadonlySignal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Comparison } from "../../../core/report.ts";
import type { RoomCard, VerdictSummary } from "../../../server/protocol.ts";
import { ShortCode } from "../../ui/short_code.tsx";
import { Check } from "../../room/class/check.tsx";
import { agreementOutcome, unambiguityOutcome } from "../../room/class/outcomes.ts";
import { IconButton } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { Ago } from "./ago.tsx";
import { RemoveDialog } from "./dialogs/remove_dialog.tsx";
import { faultIn } from "./faults.ts";
import type { Feed } from "./feed.ts";
import { FaultText } from "./sidebar.tsx";
import { standingOf, testsOutcome } from "./standing.ts";
import { TypedGrammar } from "./typed_grammar.tsx";
import { VisitLink } from "./visit_link.tsx";

const VISIT_WORDS = [["watch", "Watch"], ["help", "Help"], ["project", "Project"]] as const;

/** One room, live. */
export function Card({ card: live, feed }: { card: ReadonlySignal<RoomCard>; feed: Feed }): VNode {
  const card = live.value;
  const { id, name, roomCode, present, verdict, comparison, tests } = card;
  const standing = standingOf(card, feed.info.value!);
  const isLetBe = verdict?.kind === "ambiguous" && !feed.info.value!.mustBeUnambiguous;
  const isWaiting = card.handRaisedAt !== null;
  const element = useRef<HTMLLIElement>(null);
  const isInSight = useSignal(true);
  const isRemoving = useSignal(false);
  useLayoutEffect(() => {
    element.current!.addEventListener("contentvisibilityautostatechange", (event) => {
      isInSight.value = !(event as ContentVisibilityAutoStateChangeEvent).skipped;
    });
  }, []);
  const footer = useMemo(() => (
    <div class="card-foot">
      {VISIT_WORDS.map(([visit, word]) => (
        <VisitLink
          key={visit}
          {...{ feed, visit }}
          roomId={id}
          look="button quiet"
          label={`${word} ${name}`}
        >
          {word}
        </VisitLink>
      ))}
      <span title="Room code">
        <ShortCode code={roomCode} />
      </span>
    </div>
  ), [name, roomCode]);
  return (
    <li
      ref={element}
      class={classes("room-card", isWaiting && "hand-up")}
      data-room={id}
      data-standing={standing}
    >
      <div class="card-line">
        <h3 title={name}>{name}</h3>
        {isWaiting && <span class="badge warn">Hand up</span>}
        {standing === "passing" && <span class="badge good">Passing</span>}
        <IconButton icon="cross" label={`Remove ${name}`} onClick={() => isRemoving.value = true} />
      </div>
      <div class="card-line muted">
        <small class={classes("card-present", present.length > 0 && "occupied")}>
          {present.length > 0 ? `Here: ${present.join(", ")}` : "Nobody here"}
        </small>
        <small>
          Edited <Ago feed={feed} at={card.editedAt} />
        </small>
      </div>
      <TypedGrammar text={card.grammar} isInSight={isInSight.value} />
      <div class="card-checks">
        {verdict
          ? (
            <Check outcome={isLetBe ? "noted" : unambiguityOutcome(verdict)}>
              {verdictWords(verdict)}
            </Check>
          )
          : <p class="muted">{card.grammar.trim() ? "Cannot be read yet" : "No grammar yet"}</p>}
        {verdict && comparison && (
          <Check outcome={agreementOutcome(comparison)}>{agreementWords(comparison)}</Check>
        )}
        {verdict && tests.total > 0 && (
          <Check outcome={testsOutcome(card)}>{tests.passed} of {tests.total} strings pass</Check>
        )}
      </div>
      {footer}
      {isRemoving.value && (
        <RemoveDialog
          {...{ feed, card }}
          onClose={() => isRemoving.value = false}
        />
      )}
    </li>
  );
}

function verdictWords(verdict: VerdictSummary): VNode | string {
  if (verdict.kind === "unambiguous") return "Unambiguous";
  if (verdict.kind === "ambiguous") return <FaultText kind="ambiguous" string={verdict.witness} />;
  return verdict.clearUpTo < 0
    ? "No verdict yet"
    : `No ambiguous string up to length ${verdict.clearUpTo}`;
}

function agreementWords(comparison: Comparison): VNode | string {
  if (comparison.kind === "different") return <FaultText {...faultIn(comparison)} />;
  return comparison.upTo < 0 ? "Not compared yet" : `Agrees up to length ${comparison.upTo}`;
}
