import type { Range } from "@codemirror/state";
import { Decoration } from "@codemirror/view";
import type { Problem } from "../../core/notation/reading.ts";

export interface Reading {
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
