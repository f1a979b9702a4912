import type { EditorView } from "@codemirror/view";
import type { RefObject, VNode } from "preact";
import type { Fix } from "../../core/notation/reading.ts";
import { Problems } from "../ui/problems.tsx";
import { holds, reveal } from "./shared_editor.ts";
import type { Reading } from "./underlines.ts";

interface EditorProblemsProps {
  label: string;
  reading: Reading;
  editor: RefObject<EditorView | null>;
  editable: boolean;
}

/** The problems of an editor's text. */
export function ProblemList({ label, reading, editor, editable }: EditorProblemsProps): VNode {
  function apply({ edits }: Fix): void {
    const view = editor.current!;
    if (holds(view, reading)) view.dispatch({ changes: edits, userEvent: "input.fix" });
    view.focus();
  }
  return (
    <Problems
      label={label}
      text={reading.text}
      problems={reading.problems}
      onSelect={(problem) => reveal(editor.current!, problem)}
      onFix={editable ? apply : undefined}
    />
  );
}
