/** Saves text or a blob as a file. */
export function download(name: string, content: string | Blob, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** A file's name from a title that anyone may have typed. */
export function fileName(title: string, otherwise: string, ending: string): string {
  return `${title.replace(/[^\p{L}\p{N}]+/gu, " ").trim() || otherwise}.${ending}`;
}
