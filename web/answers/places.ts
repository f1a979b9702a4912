import { type ReadonlySignal, signal } from "@preact/signals";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import type { Span } from "../../core/notation/reading.ts";
import { type Person, readPerson } from "../session/person.ts";
import { stable } from "../session/stable.ts";

/** What shows a field on this page. */
interface Control {
  focus(range?: Span): void;
  /** Types at the caret. `joint` goes between this and any text before it on the line. */
  insert?(text: string, joint: string): void;
  /** Scrolls to the end of its text, and leaves the focus alone. */
  showEnd?(): void;
}

/**
 * Which field each person is in. A place travels as the `cursor` that every editor announces, so
 * going to any other editor of the room ends it.
 */
export class Places {
  /** The field that this person was last in. */
  readonly own = signal<string | null>(null);
  readonly #controls = new Map<string, Control>();
  readonly #changes = signal(0);

  readonly others: ReadonlySignal<{ field: string; person: Person }[]> = stable(() => {
    this.#changes.value;
    return [...this.awareness?.getStates() ?? []].flatMap(([id, state]) => {
      const person = id === this.awareness!.clientID ? null : readPerson(id, state);
      const name = state?.cursor?.head?.tname;
      const field = typeof name === "string" ? this.fieldOf(name) : null;
      return person && field !== null ? { field, person } : [];
    });
  });

  constructor(
    private readonly awareness: Awareness | undefined,
    private readonly fieldOf: (name: string) => string | null,
  ) {
    awareness?.on("change", this.#hear);
  }

  destroy(): void {
    this.awareness?.off("change", this.#hear);
  }

  /** Gives a function that takes the control away again. */
  register(field: string, control: Control): () => void {
    this.#controls.set(field, control);
    return () => {
      if (this.#controls.get(field) === control) this.#controls.delete(field);
    };
  }

  controlOf(field: string): Control | undefined {
    return this.#controls.get(field);
  }

  /** Moves the focus to a field, and selects a stretch of it. */
  reveal(field: string, range?: Span): void {
    this.#controls.get(field)?.focus(range);
  }

  /** For a control with no cursor of its own to announce. */
  announce(shared: Y.Text): void {
    const end = Y.createRelativePositionFromTypeIndex(shared, shared.length);
    this.awareness?.setLocalStateField("cursor", { anchor: end, head: end });
  }

  readonly #hear = (_: unknown, origin: unknown): void => {
    if (origin !== "local") this.#changes.value = this.#changes.peek() + 1;
  };
}
