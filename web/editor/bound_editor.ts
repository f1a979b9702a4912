import { EditorState, type Extension, type Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { signal } from "@preact/signals";
import { ySync, ySyncAnnotation, ySyncFacet } from "y-codemirror.next";
import type * as Y from "yjs";
import { setText } from "../session/room_doc.ts";

interface Binding {
  /** They include y-codemirror's. */
  extensions(): Extension;
  /** The editor holds this text, and cannot be brought into step without losing some. */
  onStranded(text: string): void;
}

interface Changes {
  /** The last edit that began in the editor. */
  typed?: Transaction;
  /** Whether the Y.Text was changed from elsewhere. */
  heard?: boolean;
  /** Whether the editor failed to take a change. */
  threw?: boolean;
}

/**
 * An editor that holds just what a Y.Text holds. y-codemirror carries each change across, but
 * CodeMirror silently drops a plugin once anything under it throws. So after every change, and
 * before the next paint, the two texts are compared, and whichever was left behind is mended.
 */
export class BoundEditor {
  readonly view: EditorView;
  /** How often the editor's state has been made anew. */
  readonly restarts = signal(0);
  /** What has happened since the last comparison, if anything has. */
  #since: Changes | null = null;
  #hasEnded = false;

  constructor(parent: Element, private readonly shared: Y.Text, private readonly binding: Binding) {
    this.view = new EditorView({
      parent,
      doc: shared.toString(),
      extensions: binding.extensions(),
      dispatchTransactions: (transactions) => this.#dispatch(transactions),
    });
    shared.observe(this.#hear);
    addEventListener("error", this.#redraw);
  }

  destroy(): void {
    this.#hasEnded = true;
    this.shared.unobserve(this.#hear);
    removeEventListener("error", this.#redraw);
    this.view.destroy();
  }

  readonly #hear = (_: unknown, { origin }: Y.Transaction): void => {
    if (origin !== this.view.state.facet(ySyncFacet)) this.#note().heard = true;
  };

  /** A keystroke that throws before it is a transaction would stay on the screen, and only there. */
  readonly #redraw = (): void =>
    queueMicrotask(() => {
      try {
        if (this.view.hasFocus && !this.view.composing) this.view.update([]);
      } catch {
        // To report this would call it again.
      }
    });

  #dispatch(transactions: readonly Transaction[]): void {
    for (const transaction of transactions.filter(({ docChanged }) => docChanged)) {
      const since = this.#note();
      const isCurrent = transactions[0].startState === this.view.state;
      if (isCurrent && !transaction.annotation(ySyncAnnotation)) since.typed = transaction;
    }
    try {
      this.view.update(transactions);
    } catch (error) {
      if (this.#since) this.#since.threw = true;
      reportError(error);
    }
  }

  #note(): Changes {
    if (!this.#since) queueMicrotask(() => this.#compare());
    return this.#since ??= {};
  }

  #compare(): void {
    const { view, shared, binding } = this;
    const { typed, heard, threw } = this.#since!;
    const { doc, selection } = threw && typed
      ? { doc: typed.newDoc, selection: typed.newSelection }
      : view.state;
    const own = doc.toString();
    const differs = own !== shared.toString();
    this.#since = null;
    if (this.#hasEnded || (!differs && !threw && view.plugin(ySync))) return;

    // When both have moved, nothing says which differences are this person's.
    if (differs && typed && heard) return this.#strand(own);
    try {
      if (differs && typed) this.#write(own);
      const text = shared.toString();
      const cursor = { anchor: Math.min(selection.main.head, text.length) };
      const extensions = binding.extensions();
      view.setState(EditorState.create({ doc: text, selection: cursor, extensions }));
    } catch (error) {
      reportError(error);
      return this.#strand(own);
    }
    this.restarts.value++;
  }

  #strand(text: string): void {
    this.#hasEnded = true;
    this.binding.onStranded(text);
  }

  #write(text: string): void {
    const { shared, view } = this;
    try {
      shared.doc!.transact(() => setText(shared, text), view.state.facet(ySyncFacet));
    } catch (error) {
      // An observer throws only once the edit is made.
      if (shared.toString() !== text) throw error;
    }
  }
}
