import { LIMITS } from "../../core/base/limits.ts";
import { ask } from "../engine/ask.ts";
import { download } from "../ui/download.ts";
import { complain, toast } from "../ui/toast.tsx";
import type { Session } from "../session/session.ts";

/** UTF-16 takes two bytes for each that the limit counts. */
const LARGEST_FILE = 2 * LIMITS.grammarBytes + 2;

/** Puts a file's text in place of the grammar. */
async function openFile(session: Session, file: File): Promise<void> {
  if (file.size > LARGEST_FILE) {
    return toast(
      `${file.name} is too large: a grammar can hold ${LIMITS.grammarBytes / 1024} KiB.`,
    );
  }
  const bytes = await file.arrayBuffer().catch(() => null);
  if (!bytes) return toast(`${file.name} could not be read.`);
  const grammar = await ask("readFile", bytes, { lane: "typing" }).catch(complain);
  if (grammar === undefined) return;
  if (grammar.includes("\0")) return toast(`${file.name} is not a text file.`);
  session.replaceText({ grammar }, `Opened ${file.name}.`);
}

export function pickFile(session: Session): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && openFile(session, input.files[0]));
  input.click();
}

/** Opens a file that is dropped anywhere on the page, until `signal` aborts. */
export function acceptDrops(session: Session, signal: AbortSignal): void {
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) openFile(session, file);
  }
  // While capturing, or an editor would insert the file at its cursor.
  addEventListener("dragover", onDrag, { capture: true, signal });
  addEventListener("drop", onDrag, { capture: true, signal });
}

export function saveAsText({ texts }: Session): void {
  download("grammar.txt", texts.grammarField.text.value);
}

export async function saveAsJflap({ texts }: Session): Promise<void> {
  const text = texts.grammarField.text.value;
  const printed = await ask("printJflap", text, { lane: "typing" }).catch(complain);
  if (!printed) return;
  if ("jff" in printed) download("grammar.jff", printed.jff, "application/xml");
  else toast(`This cannot be saved for JFLAP. ${printed.reason}`);
}
