import type { ComponentChildren, VNode } from "preact";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { SheetProblem } from "../../core/problems/sheet.ts";
import { gradedPart } from "../../server/sheet_protocol.ts";
import { classes } from "../ui/classes.ts";
import { useCalm } from "./feedback/calm.ts";
import { Message } from "./feedback/message.tsx";
import { Sign } from "./sign.tsx";
import { standingOf } from "./feedback/standing.ts";
import type { Graded } from "./graded.ts";
import type { Workspace } from "./workspace.ts";

interface HeadlineProps {
  /** Absent before the first grade, and while the teacher puts it off. */
  graded?: Graded;
  workspace: Workspace;
  /** "live" by default. */
  feedback?: SheetProblem["feedback"];
  /** Tells the nonterminals in a message. */
  grammar?: Grammar | null;
  /** What stands at its end, such as a button to check. */
  children?: ComponentChildren;
}

/** Whether the problem is solved, and what to look at next. Its height never changes. */
export function Headline(props: HeadlineProps): VNode {
  const { graded, workspace, feedback = "live", grammar, children } = props;
  const calm = useCalm(graded, workspace);
  const hasChanged = graded !== undefined && graded.fingerprint !== workspace.fingerprint.value;
  const { state, title, note } = standingOf({
    graded: feedback === "live" ? calm : graded,
    feedback,
    isBlank: Object.keys(gradedPart(workspace.answer.value)).length === 0,
    hasChanged,
  });
  const isStale = hasChanged && !["changed", "waiting", "empty"].includes(state);
  return (
    <div class="headline" data-state={state}>
      <div class={classes("headline-words", isStale && "stale")} role="status">
        <span class="headline-sign">
          <Sign name={state} />
        </span>
        <p class="headline-title">
          <strong>{title}</strong>
          {isStale && <small aria-hidden="true" data-note="before the last edit" />}
        </p>
        <p class="headline-note">
          <Message text={note} grammar={grammar} />
        </p>
      </div>
      {children}
    </div>
  );
}
