import { toast } from "../ui/toast.tsx";
import type { Session } from "./session.ts";

/**
 * Sets any of the room's texts by name, on show or not, and says `done` with a way to undo it. A text
 * that somebody has edited since is not undone, for their edit would go with it.
 */
export function replaceFields(
  { doc, canType }: Pick<Session, "doc" | "canType">,
  texts: Record<string, string>,
  done: string,
): void {
  if (!canType.value) return toast("This room cannot be edited from here.");
  const before = doc.fields;
  doc.setFields(texts);

  function undo(): void {
    const now = doc.fields;
    const untouched = Object.keys(texts).filter((name) => (now[name] ?? "") === texts[name]);
    const earlier = Object.fromEntries(untouched.map((name) => [name, before[name] ?? ""]));
    if (canType.value) doc.setFields(earlier);
  }
  toast(done, { label: "Undo", run: undo });
}
