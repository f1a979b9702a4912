import { insertNewline, standardKeymap } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, placeholder } from "@codemirror/view";
import { effect } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { yCollab, yUndoManagerKeymap } from "y-codemirror.next";
import type { Problem } from "../../core/notation/reading.ts";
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

/** Puts an editor of one of the room's texts into the element that takes `host`. */
export function useSharedEditor(
  session: Session,
  field: Field,
  options: () => EditorOptions,
): { host: RefObject<HTMLDivElement | null>; editor: RefObject<EditorView | null> } {
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  useLayoutEffect(() => {
    const { label, hint, extensions, effects } = options();
    const access = new Compartment();
    const readOnly = () => EditorState.readOnly.of(!session.editable.value);
    const lasting = [
      EditorView.cspNonce.of(
        document.querySelector<HTMLMetaElement>("meta[name=nonce]")!.content,
      ),
      EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
      EditorView.lineWrapping,
      highlightSpecialChars(),
      placeholder(hint),
      inputGuard(field.name),
      // Undo changes the shared text directly, so it has to be stopped before it starts.
      EditorView.domEventHandlers({ beforeinput: (_, view) => view.state.readOnly }),
      keymap.of(yUndoManagerKeymap.map((binding) => ({
        ...binding,
        run: (view) => view.state.readOnly || binding.run!(view),
      }))),
      // Tab is left unbound, so that it always leaves the editor.
      keymap.of([{ key: "Enter", run: insertNewline }, ...standardKeymap]),
      yCollab(field.shared, null, { undoManager: field.history }),
      cursors(field.shared, session.connection.awareness),
      extensions,
    ];
    const bound = new BoundEditor(host.current!, field.shared, {
      extensions: () => [access.of(readOnly()), lasting],
      onStranded: (text) => session.saving.strand(field.name, text),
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
export function reveal(view: EditorView, { from, to }: Problem): void {
  const [anchor, head] = [from, to].map((offset) => Math.min(offset, view.state.doc.length));
  view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
  view.focus();
}
