import type { VNode } from "preact";
import { useModule } from "./task/use_module.ts";

interface TaskTextProps {
  text: string;
  /** A problem's `taskFormat`. Without it the text is Markdown, with `$…$` maths. */
  format?: "text";
}

const loadMarkdown = () => import("./task/markdown.tsx");

/** A task or a sheet's introduction. It stands as typed until the code that sets it has come. */
export function TaskText({ text, format }: TaskTextProps): VNode | null {
  const isBlank = text.trim() === "";
  const Markdown = useModule(format === "text" || isBlank ? null : loadMarkdown)?.Markdown;
  if (isBlank) return null;
  return Markdown ? <Markdown text={text} /> : <div class="task-text">{text}</div>;
}
