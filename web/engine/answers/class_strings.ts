import { terminalSpellings } from "../../../core/grammar/grammar.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { readStrings } from "../../../core/notation/read_strings.ts";
import type { Expectation } from "../../../core/notation/reading.ts";
import type { ClassInfo } from "../../../server/protocol.ts";

export interface ClassString {
  text: string;
  /** Its terminals, as a comparison spells them. */
  spelled: string[];
  expectation?: Expectation;
}

/** A class's strings as its reference reads them, or else split at their spaces. */
export function classStrings(info: Pick<ClassInfo, "strings" | "reference">): ClassString[] {
  const reference = info.reference === null ? null : readGrammar(info.reference).grammar;
  const spellings = reference && terminalSpellings(reference);
  const { strings } = readStrings(info.strings.join("\n"), reference);
  return strings.map(({ text, tokens, expectation }) => {
    const spelled = tokens?.map((name) => spellings?.get(name) ?? name) ??
      text.split(/\s+/).filter((word) => word !== "ε");
    return { text, spelled, expectation };
  });
}
