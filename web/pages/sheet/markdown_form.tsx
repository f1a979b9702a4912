import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Problem } from "../../../core/notation/reading.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Draft } from "./draft.ts";
import { DraftEditor } from "./draft_editor.tsx";

/** The whole sheet as its file, with each fault on its line. */
export function MarkdownForm({ draft }: { draft: Draft }): VNode {
  const text = draft.content.value.markdown!;
  const { last } = useAnswer("triedSheetIn", { text, earlier: draft.earlier });
  const reading = useMemo(() => {
    if (!last) return undefined;
    const lines = last.input.text.split("\n");
    const problems = last.value.faults.map(({ severity, line, column, message }): Problem => {
      const before = lines.slice(0, Math.min(line, lines.length) - 1);
      const start = before.reduce((sum, { length }) => sum + length + 1, 0);
      const to = start + lines[before.length].length;
      return {
        severity,
        code: "sheet",
        message: message.replaceAll("`", ""),
        from: Math.min(start + column - 1, to),
        to,
      };
    });
    return { text: last.input.text, problems };
  }, [last?.input, last?.value]);
  return (
    <div class="markdown-form">
      <DraftEditor
        label="Sheet"
        hint="A # title, then a ## heading for each problem, with its settings as a list and its grammars in fenced blocks."
        example="# Week 1"
        text={text}
        reading={reading}
        onChange={(markdown) => draft.change({ markdown })}
      />
    </div>
  );
}
