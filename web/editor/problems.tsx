import type { Range } from "@codemirror/state";
import { Decoration, type EditorView } from "@codemirror/view";
import type { RefObject, VNode } from "preact";
import type { Fix, Problem } from "../../core/notation/reading.ts";
import { Problems } from "../ui/problems.tsx";
import { holds, reveal } from "./shared_editor.ts";

interface Reading {
  text: string;
  problems: Problem[];
}

/** A problem with something missing has no width, so the character before it stands in. */
export function underlines({ text, problems }: Reading): Range<Decoration>[] {
  return problems.flatMap(({ from, to, severity, message }) => {
    if (from === to) {
      if (from > 0 && text[from - 1] !== "\n") from -= text.codePointAt(from - 2)! > 0xffff ? 2 : 1;
      else to = Math.min(text.length, to + 1);
    }
    const attributes = { title: message };
    return from < to
      ? Decoration.mark({ class: `problem ${severity}`, attributes }).range(from, to)
      : [];
  });
}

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
