import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Answer, Problem } from "../../../core/problems/problem.ts";
import { fieldName } from "../../../server/sheet_protocol.ts";
import { Workspace } from "../../answers/workspace.ts";
import type { Session } from "../../session/session.ts";

const ID = "~practice";
/** It holds the problem as a line of JSON. No kind has a field of this name. */
const PROBLEM_FIELD = "problem";

/**
 * A room's practice problem and the answer to it. Every problem uses the same id, so that the names
 * of fields recur: a room can hold only so many, emptied ones included.
 */
class Practice {
  readonly workspace: Workspace;
  /** The problem as stored, which any client may have written. */
  readonly stored: ReadonlySignal<string>;
  /** The last problem with any work on it that was replaced, by whomever, while this page was open. */
  readonly replaced = signal<Answer | null>(null);

  constructor({ watching, editable, connection, saving, doc }: Session) {
    const workspace = this.workspace = watching.peek() ? Workspace.local() : new Workspace({
      doc,
      nameOf: (field) => fieldName(ID, field, null),
      editable,
      awareness: connection.awareness,
      onStranded: (name, text) => saving.strand(name, text),
    });
    this.stored = computed(() => workspace.answer.value[PROBLEM_FIELD] ?? "");
    let before = workspace.answer.peek();
    effect(() => {
      const now = workspace.answer.value;
      if (now[PROBLEM_FIELD] !== before[PROBLEM_FIELD]) {
        if (Object.keys(before).length > 1) this.replaced.value = before;
        workspace.history.clear();
        workspace.places.own.value = null;
      }
      before = now;
    });
  }

  /** Sets a problem, with a blank answer or its starter. */
  begin(problem: Problem): void {
    this.#replace({
      // The time makes it a new problem even where it is the last one again.
      [PROBLEM_FIELD]: `${JSON.stringify({ ...problem, setAt: Date.now() })}\n`,
      ...problem.kind === "grammar" && { grammar: problem.grammar ?? "" },
    });
  }

  bringBack(): void {
    const fields = this.replaced.value!;
    // If there is work on the present problem, it takes this place in turn.
    if (this.#replace(fields)) this.replaced.value = null;
  }

  #replace(fields: Answer): boolean {
    const blanks = Object.keys(this.workspace.answer.peek()).map((field) => [field, ""]);
    return this.workspace.write({ ...Object.fromEntries(blanks), ...fields });
  }
}

const practices = new WeakMap<Session, Practice>();

/** It outlasts the panel, so that a watcher's work, and everyone's undoing, does too. */
export function practiceOf(session: Session): Practice {
  if (!practices.has(session)) practices.set(session, new Practice(session));
  return practices.get(session)!;
}
