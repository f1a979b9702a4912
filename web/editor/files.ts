import { signal } from "@preact/signals";

/** A file to open, or one to save for JFLAP. `FileWork` comes with the engine, and then does it. */
export const fileTask = signal<File | "jflap" | null>(null);

/** The content tells a file's format, so no extension is ruled out. */
export function pickFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => fileTask.value = input.files?.[0] ?? null);
  input.click();
}

/** Opens a file that is dropped anywhere on the page, until `signal` aborts. */
export function acceptDrops(signal: AbortSignal): void {
  function onDrag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    const [file] = event.dataTransfer.files;
    if (event.type === "drop" && file) fileTask.value = file;
  }
  // While capturing, or an editor would insert the file at its cursor.
  addEventListener("dragover", onDrag, { capture: true, signal });
  addEventListener("drop", onDrag, { capture: true, signal });
}
