import { insertNewline, standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import { effect, type ReadonlySignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import type { Awareness } from "y-protocols/awareness";
import type * as Y from "yjs";
import type { Span } from "../../core/notation/reading.ts";
import type { Session } from "../session/session.ts";
import type { Field } from "../session/texts.ts";
import { BoundEditor } from "./bound_editor.ts";
import { cursors } from "./cursors.ts";
import { inputGuard } from "./input_guard.ts";

interface EditorOptions {
  label: string;
  hint: string;
  extensions: Extension;
  /** Each runs as an effect: at once, and again whenever a signal that it reads changes. */
  effects: ((view: EditorView) => void)[];
}

/** A Y.Text, and all that an editor needs to know of it. */
interface EditedText {
  shared: Y.Text;
  history: Y.UndoManager;
  editable: ReadonlySignal<boolean>;
  awareness?: Awareness;
  guard: Extension;
  onStranded(text: string): void;
}

interface Mounting {
  host: RefObject<HTMLDivElement | null>;
  editor: RefObject<EditorView | null>;
}

/** Puts an editor of one of the room's texts into the element that takes `host`. */
export function useSharedEditor(
  session: Session,
  field: Field,
  options: () => EditorOptions,
): Mounting {
  return useTextEditor(() => ({
    shared: field.shared,
    history: field.history,
    editable: session.editable,
    awareness: session.connection.awareness,
    guard: inputGuard(field.name),
    onStranded: (text) => session.saving.strand(field.key, text),
    ...options(),
  }));
}

/** `options` is read once, when the editor is made. */
export function useTextEditor(options: () => EditedText & EditorOptions): Mounting {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  useLayoutEffect(() => {
    const { shared, history, editable, awareness, guard, onStranded, ...rest } = options();
    const { label, hint, extensions, effects } = rest;
    const access = new Compartment();
    const readOnly = () => EditorState.readOnly.of(!editable.value);
    const lasting = [
      EditorView.cspNonce.of(
        document.querySelector<HTMLMetaElement>("meta[name=nonce]")!.content,
      ),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.lineWrapping,
      highlightSpecialChars(),
      placeholder(hint),
      guard,
      // Undo changes the shared text directly, so it has to be stopped before it starts.
      EditorView.domEventHandlers({ beforeinput: (_, view) => view.state.readOnly }),
      keymap.of(yUndoManagerKeymap.map((binding) => ({
        ...binding,
        run: (view) => view.state.readOnly || binding.run!(view),
      }))),
      // Tab is left unbound, so that it always leaves the editor.
      keymap.of([{ key: "Enter", run: insertNewline }, ...standardKeymap]),
      yCollab(shared, null, { undoManager: history }),
      awareness ? cursors(shared, awareness) : [],
      extensions,
    ];
    const bound = new BoundEditor(host.current!, shared, {
      extensions: () => [access.of(readOnly()), lasting],
      onStranded,
    });
    const view = editor.current = bound.view;
    const followAccess = () => view.dispatch({ effects: access.reconfigure(readOnly()) });
    const stops = [followAccess, ...effects].map((run) =>
      effect(() => {
        // A state that is made anew has lost what the effects put in it.
        bound.restarts.value;
        run(view);
      })
    );
    return () => {
      for (const stop of stops) stop();
      bound.destroy();
    };
  }, []);
  return { host, editor };
}

/** A reading's offsets hold only for the very text that was read. */
export function holds(view: EditorView, reading: { text: string }): boolean {
  return view.state.doc.toString() === reading.text;
}

/** Moves the cursor to a problem. */
export function reveal(view: EditorView, { from, to }: Span): void {
  const [anchor, head] = [from, to].map((offset) => Math.min(offset, view.state.doc.length));
  view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  view.focus();
}
