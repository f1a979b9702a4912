import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { LIMITS } from "../../core/base/limits.ts";
import { ask } from "../engine/ask.ts";
import type { Session } from "../session/session.ts";
import { download } from "../ui/download.ts";
import { EncodingNote, type GuessedFile } from "../ui/encoding_note.tsx";
import { complain, toast } from "../ui/toast.tsx";
import { fileTask } from "./files.ts";

/** UTF-16 takes two bytes for each that the limit counts. */
const LARGEST_FILE = 2 * LIMITS.grammarBytes + 2;

/** Opens and saves files. It offers other encodings for as long as that would undo nobody's edit. */
export function FileWork({ session }: { session: Session }): VNode | null {
  const guessed = useSignal<GuessedFile & { text: string } | null>(null);

  async function open(file: File, encoding?: string): Promise<void> {
    if (file.size > LARGEST_FILE) {
      return toast(
        `${file.name} is too large: a grammar can hold ${LIMITS.grammarBytes / 1024} KiB.`,
      );
    }
    const bench = session.bench.value;
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return toast(`${file.name} could not be read.`);
    const { text, guesses } = await ask("readFile", { bytes, encoding }, { lane: "typing" });
    if (text.includes("\0")) return toast(`${file.name} is not a text file.`);
    session.replaceText({ grammar: text }, `Opened ${file.name}.`, bench);
    guessed.value = guesses
      ? { file, guesses, text, encoding: encoding ?? guesses[0].encoding }
      : null;
  }

  const task = fileTask.value;
  useEffect(() => {
    fileTask.value = null;
    if (task) (task === "jflap" ? saveAsJflap(session) : open(task)).catch(complain);
  }, [task]);

  const shown = guessed.value;
  const withoutPick = (text: string) => text.replace(/^%grammar \w+\n/, "");
  if (!shown || withoutPick(shown.text) !== withoutPick(session.texts.grammarField.text.value)) {
    return null;
  }
  return (
    <EncodingNote
      {...shown}
      onChoose={(encoding) => open(shown.file, encoding).catch(complain)}
      onClose={() => guessed.value = null}
    />
  );
}

async function saveAsJflap({ texts }: Session): Promise<void> {
  const printed = await ask("printJflap", texts.grammarField.text.value, { lane: "typing" });
  if ("jff" in printed) download("grammar.jff", printed.jff, "application/xml");
  else toast(`This cannot be saved for JFLAP. ${printed.reason}`);
}
