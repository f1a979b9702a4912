import type { Diagnostic, StringResult } from "../../core/report.ts";
import { isSame } from "../engine/plain_data.ts";

/** A result that is `awaited` is still being counted. Any count that it has is an earlier text's. */
export type ShownResult = StringResult & { awaited?: true };

/** The test strings' results for one text. */
export interface Counts {
  fingerprint: string;
  strings: StringResult[];
  diagnostics: Diagnostic[];
  /** Whether some line that could have a count lacks one. */
  hasGaps: boolean;
  /** The last count of each line that lacks one here. */
  earlier: StringResult[];
}

const lacksCount = ({ tokens, trees }: StringResult): boolean => tokens !== null && trees === null;

const gapsIn = ({ strings }: Pick<Counts, "strings">): number => strings.filter(lacksCount).length;

/** Of two results for one text the fuller is kept, and the server's if they are equally full. */
export function nextCounts(
  known: Counts | null,
  found: Omit<Counts, "hasGaps" | "earlier">,
  isFromServer: boolean,
): Counts {
  if (known?.fingerprint === found.fingerprint) {
    const gained = gapsIn(known) - gapsIn(found);
    if (gained < 0 || isSame(known.strings, found.strings)) return known;
    const addsRejection = found.strings.some(({ rejection }, i) =>
      rejection && !known.strings[i]?.rejection
    );
    if (gained === 0 && !isFromServer && !addsRejection) return known;
  }
  const before = [...known?.strings ?? [], ...known?.earlier ?? []];
  const earlier = found.strings.filter(lacksCount).flatMap(({ text, tokens }) =>
    before.find((old) => old.text === text && !lacksCount(old) && isSame(old.tokens, tokens)) ?? []
  );
  return { ...found, hasGaps: gapsIn(found) > 0, earlier };
}

/** While the counting goes on, a long string keeps its last count, and does not blink at each key. */
export function whileCounting({ strings, earlier }: Counts): ShownResult[] {
  return strings.map((result) =>
    lacksCount(result)
      ? { ...earlier.find(({ text }) => text === result.text) ?? result, awaited: true }
      : result
  );
}
