import { terminalSpellings } from "../../../core/grammar/grammar.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { readStrings } from "../../../core/notation/read_strings.ts";
import type { Comparison } from "../../../core/report.ts";
import type { ClassInfo, RoomCard } from "../../../server/protocol.ts";

/** One way to be wrong on one string. */
export interface Fault {
  kind: "missed" | "accepted" | "miscounted" | "ambiguous";
  string: string[];
}

export interface FaultGroup extends Fault {
  key: string;
  roomIds: string[];
}

const KINDS = { accept: "missed", reject: "accepted", trees: "miscounted" } as const;

export function faultIn({ onlyIn, string }: Comparison & { kind: "different" }): Fault {
  return { kind: onlyIn === "first" ? "accepted" : "missed", string };
}

/**
 * Gives a function that groups rooms by their faults, the commonest first. The teacher's strings
 * are read by the reference, so that failing `aab` and missing `a a b` count as one fault.
 */
export function faultGrouper(
  info: Pick<ClassInfo, "strings" | "reference" | "mustBeUnambiguous">,
): (cards: RoomCard[]) => FaultGroup[] {
  const reference = info.reference === null ? null : readGrammar(info.reference).grammar;
  const spellings = reference && terminalSpellings(reference);
  const byText = new Map<string, Fault>();
  for (const test of readStrings(info.strings.join("\n"), reference).strings) {
    const string = test.tokens?.map((name) => spellings?.get(name) ?? name) ??
      test.text.split(/\s+/).filter((word) => word !== "ε");
    if (test.expectation) byText.set(test.text, { kind: KINDS[test.expectation.kind], string });
  }

  function faultsOf({ tests, comparison, verdict }: RoomCard): Fault[] {
    const faults = tests.failing.flatMap((text) => byText.get(text) ?? []);
    if (comparison?.kind === "different") faults.push(faultIn(comparison));
    if (info.mustBeUnambiguous && verdict?.kind === "ambiguous") {
      faults.push({ kind: "ambiguous", string: verdict.witness });
    }
    return faults;
  }

  return (cards) => {
    const groups = new Map<string, FaultGroup>();
    for (const card of cards) {
      for (const fault of faultsOf(card)) {
        const key = JSON.stringify([fault.kind, fault.string]);
        if (!groups.has(key)) groups.set(key, { ...fault, key, roomIds: [] });
        const { roomIds } = groups.get(key)!;
        if (roomIds.at(-1) !== card.id) roomIds.push(card.id);
      }
    }
    return [...groups.values()].sort((a, b) =>
      b.roomIds.length - a.roomIds.length || a.string.length - b.string.length ||
      (a.key < b.key ? -1 : 1)
    );
  };
}
