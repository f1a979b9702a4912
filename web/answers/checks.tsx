import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { Check } from "../../core/problems/problem.ts";
import { useFolded } from "../ui/folded.tsx";
import { Bracketings } from "./feedback/bracketing.tsx";
import { useCalm } from "./feedback/calm.ts";
import { Message } from "./feedback/message.tsx";
import { Sign } from "./sign.tsx";
import { type Graded, stillHolds } from "./graded.ts";
import type { Workspace } from "./workspace.ts";

const UNMET_SHOWN = 5;

const KIND_WORDS = {
  wrong: "Mistake",
  follows: "Follows from an earlier mistake",
  unfinished: "Still to do",
  open: "Not known",
  solved: "Right",
};

export interface ChecksProps {
  graded?: Graded;
  /** With it, a check leads to its place in the workspace's editor. */
  workspace?: Workspace;
  /** Tells the nonterminals in a message. */
  grammar?: Grammar | null;
  /** Goes to a check's place, in an editor other than the workspace's. `range` is there if it holds. */
  onJump?(field: string, range?: Check["range"]): void;
  /** Without it, no counterexample is offered to look at. */
  onExample?(example: NonNullable<Check["example"]>): void;
}

/** All that a grade says: first what to mend or to do, and then what is right. */
export function Checks(props: ChecksProps): VNode | null {
  const graded = useCalm(props.graded, props.workspace);
  const checks = graded?.grade.checks ?? [];
  const [unmet, more] = useFolded(checks.filter(({ status }) => status !== "met"), UNMET_SHOWN);
  if (checks.length === 0) return null;
  const items = (checks: readonly Check[]) =>
    checks.map((check, at) => (
      // A value that was asked for is not shown of whichever check comes to stand in its place.
      <Item key={`${at} ${check.name} ${check.value}`} {...props} {...{ check, graded }} />
    ));
  return (
    <ul class="grade-checks" aria-label="Feedback">
      {items(unmet)}
      {more && <li class="further">{more}</li>}
      {items(checks.filter(({ status }) => status === "met"))}
    </ul>
  );
}

function kindOf({ status, followsFromMistake, unfilled }: Check): keyof typeof KIND_WORDS {
  if (status !== "unmet") return status === "met" ? "solved" : "open";
  return followsFromMistake ? "follows" : unfilled ? "unfinished" : "wrong";
}

function Item(props: ChecksProps & { check: Check }): VNode {
  const { check, graded, workspace, grammar, onJump, onExample } = props;
  const { message, detail, notes, value, example, groupings, range, fields: [field] = [] } = check;
  const showsValue = useSignal(false);
  const kind = kindOf(check);
  // A grammar is one field, so without a line there is nowhere to go.
  const hasPlace = kind !== "solved" && field && (range || field !== "grammar");

  function jump(): void {
    const then = workspace?.answerOf(graded!.fingerprint);
    const holds = !workspace || (then && stillHolds(check, field, then, workspace.answer.peek()));
    if (onJump) onJump(field, holds ? range : undefined);
    else workspace!.places.reveal(field, holds ? range : undefined);
  }

  return (
    <li data-state={kind}>
      <Sign name={kind} />
      <div>
        <p>
          <span class="visually-hidden">{`${KIND_WORDS[kind]}: `}</span>
          <Message text={message} grammar={grammar} />{" "}
          <span class="check-actions">
            {hasPlace && (onJump || workspace) && (
              <button type="button" class="link" onClick={jump}>
                {range?.line && range.line > 1 ? `Go to line ${range.line}` : "Go there"}
              </button>
            )}
            {example && onExample && (
              <button
                type="button"
                class="link"
                onClick={() => onExample(example)}
              >
                Look at this string
              </button>
            )}
            {value && (
              <button
                type="button"
                class="link"
                aria-expanded={showsValue.value}
                onClick={() => showsValue.value = !showsValue.value}
              >
                {showsValue.value ? "Hide the value" : "Show the value"}
              </button>
            )}
          </span>
        </p>
        {groupings && <Bracketings {...groupings} />}
        {detail && (
          <p class="muted small">
            <Message text={detail} grammar={grammar} />
          </p>
        )}
        {notes?.map((note) => (
          <p key={note} class="check-note small">
            <Message text={note} grammar={grammar} />
          </p>
        ))}
        {value && showsValue.value && (
          <p class="check-value">
            <Message text={value} grammar={grammar} />
          </p>
        )}
      </div>
    </li>
  );
}
