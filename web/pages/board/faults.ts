import type { Comparison } from "../../../core/report.ts";
import type { ClassInfo, RoomCard } from "../../../server/protocol.ts";
import type { ClassString } from "../../engine/answers/class_strings.ts";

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
  strings: ClassString[],
  info: Pick<ClassInfo, "mustBeUnambiguous">,
): (cards: RoomCard[]) => FaultGroup[] {
  const byText = new Map<string, Fault>();
  for (const { text, spelled, expectation } of strings) {
    if (expectation) byText.set(text, { kind: KINDS[expectation.kind], string: spelled });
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
