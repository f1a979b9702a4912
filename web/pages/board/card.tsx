import "./card.css";
import { type ReadonlySignal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { pointsFor } from "../../../core/problems/problem.ts";
import type { SheetProblem } from "../../../core/problems/sheet.ts";
import type { MarkedCard } from "../../../server/protocol.ts";
import { markFor } from "../../../server/sheet_protocol.ts";
import { Message } from "../../answers/feedback/message.tsx";
import { IconButton } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { ShortCode } from "../../ui/short_code.tsx";
import { counted } from "../../ui/wording.ts";
import { Ago } from "./ago.tsx";
import { RemoveDialog } from "./dialogs/remove_dialog.tsx";
import type { Feed } from "./feed.ts";
import { standingOf, STANDINGS } from "./standing.ts";
import { TypedGrammar } from "./typed_grammar.tsx";
import { VisitLink } from "./visit_link.tsx";

const VISIT_WORDS = [["watch", "Watch"], ["help", "Help"], ["project", "Project"]] as const;

interface CardProps {
  card: ReadonlySignal<MarkedCard>;
  problem: SheetProblem;
  feed: Feed;
}

/** One room's answer to one problem, live. */
export function Card({ card: live, problem, feed }: CardProps): VNode {
  const card = live.value;
  const { id, name, roomCode, present } = card;
  const mark = markFor(card.marks, problem.id);
  const standing = standingOf(mark);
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
          problem={problem.id}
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
  ), [name, roomCode, problem.id]);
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
        {standing === "solved" && (
          <span class={classes("badge good", !mark.settled && "grading")}>
            Solved{mark.doubtLine && " as read"}
          </span>
        )}
        <IconButton icon="cross" label={`Remove ${name}`} onClick={() => isRemoving.value = true} />
      </div>
      <div class="card-line muted">
        <small class={classes("card-present", present.length > 0 && "occupied")}>
          {present.length > 0 ? `Here: ${present.join(", ")}` : "Nobody here"}
        </small>
        <small>
          {mark.editedAt === null ? "Not started" : (
            <>
              Edited <Ago feed={feed} at={mark.editedAt} />
            </>
          )}
        </small>
      </div>
      {problem.kind === "grammar"
        ? <TypedGrammar text={mark.preview} isInSight={isInSight.value} />
        : <p class="typed-grammar">{mark.preview}</p>}
      <div class={classes("card-checks", !mark.settled && "grading")}>
        <p class={`card-next ${standing}`}>
          {standing !== "untouched" && standing !== "solved" &&
            (mark.next ? <Message text={mark.next} /> : STANDINGS[standing])}
        </p>
        <small class="muted">
          {pointsFor(mark, problem.points)} of {counted(problem.points, "point")}
          {mark.attempts > 0 && ` · ${counted(mark.attempts, "attempt")}`}
          {mark.doubtLine && ` · as read: see line ${mark.doubtLine}`}
        </small>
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
