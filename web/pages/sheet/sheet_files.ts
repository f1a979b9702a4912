import { WIRE_LIMITS } from "../../../server/protocol.ts";
import { ask } from "../../engine/ask.ts";
import { download, fileName } from "../../ui/download.ts";
import { complain } from "../../ui/toast.tsx";

export function pickSheet(open: (text: string) => Promise<void>): void {
  async function read(file: File): Promise<void> {
    if (file.size > 2 * WIRE_LIMITS.httpBodyBytes) {
      throw new Error(
        `${file.name} is too large: a sheet can hold ${WIRE_LIMITS.httpBodyBytes / 2 ** 20} MiB.`,
      );
    }
    const text = await ask("sheetFileText", await file.arrayBuffer());
    if (text === null) throw new Error(`${file.name} is not in Unicode. Save it as UTF-8.`);
    if (text.includes("\0")) throw new Error(`${file.name} is not a text file.`);
    await open(text);
  }
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && read(input.files[0]).catch(complain));
  input.click();
}

export function saveSheet(title: string, text: string): void {
  download(fileName(title, "sheet", "md"), text, "text/markdown");
}
