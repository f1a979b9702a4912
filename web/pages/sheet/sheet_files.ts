import { WIRE_LIMITS } from "../../../server/protocol.ts";
import { ask } from "../../engine/ask.ts";
import { download, fileName } from "../../ui/download.ts";
import type { GuessedFile } from "../../ui/encoding_note.tsx";

export function pickSheet(open: (file: File) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && open(input.files[0]));
  input.click();
}

export async function readSheetFile(
  file: File,
  encoding?: string,
): Promise<{ text: string; guessed?: GuessedFile }> {
  if (file.size > 2 * WIRE_LIMITS.httpBodyBytes) {
    throw new Error(
      `${file.name} is too large: a sheet can hold ${WIRE_LIMITS.httpBodyBytes / 2 ** 20} MiB.`,
    );
  }
  const { text, guesses } = await ask("readFile", { bytes: await file.arrayBuffer(), encoding });
  if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
  return { text, guessed: guesses && { file, guesses, encoding: encoding ?? guesses[0].encoding } };
}

export function saveSheet(title: string, text: string): void {
  download(fileName(title, "sheet", "md"), text, "text/markdown");
}
