import type { VNode } from "preact";
import type { Guess } from "../../core/notation/decode_file.ts";
import { IconButton } from "./button.tsx";
import { Select } from "./fields.tsx";

/** A file that is not in Unicode, and the encoding in which it has been read. */
export interface GuessedFile {
  file: File;
  guesses: Guess[];
  encoding: string;
}

interface EncodingNoteProps extends GuessedFile {
  onChoose(encoding: string): void;
  onClose(): void;
}

export function EncodingNote(
  { file, guesses, encoding, onChoose, onClose }: EncodingNoteProps,
): VNode {
  const options = guesses.map(({ encoding, name, sample }) => (
    { value: encoding, label: `${name}: ${sample}` }
  ));
  return (
    <div class="note small encoding-note" role="status">
      <span>{file.name} is not in Unicode. It is read as</span>
      <Select label="Encoding" value={encoding} options={options} onChange={onChoose} />
      <IconButton icon="cross" label="Keep this encoding" onClick={onClose} />
    </div>
  );
}
