import "../../editor/editor.css";
import { history, historyKeymap, standardKeymap } from "@codemirror/commands";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { ComponentChildren, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Highlight, Problem } from "../../../core/notation/reading.ts";
import type { RoomText } from "../../../server/protocol.ts";
import { inputGuard } from "../../editor/input_guard.ts";
import { layer, marks } from "../../editor/layer.ts";
import { ownTyping } from "../../editor/own_typing.ts";
import { ProblemList } from "../../editor/problems.tsx";
import { underlines } from "../../editor/underlines.ts";
import { holds } from "../../editor/shared_editor.ts";

const colors = layer();

interface DraftEditorProps {
  label: string;
  hint: ComponentChildren;
  example: string;
  /** Whose limits apply, if any. */
  field?: keyof RoomText;
  /** The editor reads it only at the start. */
  text: string;
  onChange(text: string): void;
  /** Of the text as it was a moment ago, once there is one. */
  reading?: { text: string; problems: Problem[]; highlights?: Highlight[] };
}

/** A room's editor for a text that is in no room yet. */
export function DraftEditor(
  { label, hint, example, field, text, reading, onChange }: DraftEditorProps,
): VNode {
  const id = useId();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const changed = useRef(onChange);
  changed.current = onChange;
  // Text that is pasted over itself loses its marks, though the reading stays the same.
  const [edits, setEdits] = useState(0);

  useLayoutEffect(() => {
    const view = editor.current = new EditorView({
      parent: host.current!,
      doc: text,
      extensions: [
        EditorView.cspNonce.of(
          document.querySelector<HTMLMetaElement>("meta[name=nonce]")!.content,
        ),
        EditorView.contentAttributes.of({
          "aria-label": label,
          "aria-describedby": id,
          tabindex: "0",
        }),
        EditorView.lineWrapping,
        EditorView.updateListener.of(({ state, docChanged }) => {
          if (!docChanged) return;
          changed.current(state.doc.toString());
          setEdits((count) => count + 1);
        }),
        keymap.of([...historyKeymap, ...standardKeymap]),
        [
          history(),
          lineNumbers(),
          placeholder(example),
          field ? inputGuard(field) : ownTyping,
          colors.extension,
        ],
      ],
    });
    return () => view.destroy();
  }, []);

  useLayoutEffect(() => {
    if (!reading || !holds(editor.current!, reading)) return;
    const colored = reading.highlights?.flatMap((span) => marks([span], `as-${span.kind}`)) ?? [];
    colors.show(editor.current!, [...colored, ...underlines(reading)]);
  }, [reading, edits]);

  return (
    <div class="field">
      <strong onClick={() => editor.current!.focus()}>{label}</strong>
      <div class="editor" ref={host} />
      {reading?.text.trim() && (
        <ProblemList
          label={`Problems in the ${label.toLowerCase()}`}
          {...{ reading, editor }}
          editable
        />
      )}
      <div id={id} class="muted small">{hint}</div>
    </div>
  );
}
