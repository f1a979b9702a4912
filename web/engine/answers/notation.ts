// Reading and printing. All of it takes linear time, and so suits the typing lane.
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { type Decoded, decodeFile } from "../../../core/notation/decode_file.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { printJflap } from "../../../core/notation/print_jflap.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { printTokens, readStrings } from "../../../core/notation/read_strings.ts";
import type { GrammarReading, StringsReading } from "../../../core/notation/reading.ts";
import type { RoomText } from "../../../server/protocol.ts";
import { rememberLast } from "./remember_last.ts";

/** A reading's offsets hold only for the very text that was read. */
export type Read<Reading> = Reading & { text: string };

export const readGrammarText = rememberLast((text: string): Read<GrammarReading> => (
  { ...readGrammar(text), text }
));

export function readStringsText(
  { text, grammar }: { text: string; grammar: Grammar | null },
): Read<StringsReading> {
  return { ...readStrings(text, grammar), text };
}

export interface RoomEdit {
  text: RoomText;
  /** If not, the page has its reading already. */
  isGrammarNew: boolean;
  /** Reads the strings while the grammar cannot be read. */
  earlier: Grammar | null;
}

export interface RoomReading {
  grammar?: Read<GrammarReading>;
  strings: Read<StringsReading>;
}

export function readRoom({ text, isGrammarNew, earlier }: RoomEdit): RoomReading {
  const reading = readGrammarText(text.grammar);
  return {
    grammar: isGrammarNew ? reading : undefined,
    strings: readStringsText({ text: text.strings, grammar: reading.grammar ?? earlier }),
  };
}

export function readFile({ bytes, encoding }: { bytes: ArrayBuffer; encoding?: string }): Decoded {
  return decodeFile(new Uint8Array(bytes), encoding);
}

export function printGrammarText(grammar: Grammar): string {
  return printGrammar(grammar);
}

export function printJflapFile(text: string): ReturnType<typeof printJflap> {
  const { grammar } = readGrammarText(text);
  return grammar ? printJflap(grammar) : { reason: "The grammar cannot be read yet." };
}

export function printString({ tokens, grammar }: { tokens: string[]; grammar: Grammar }): string {
  return printTokens(tokens, grammar);
}
