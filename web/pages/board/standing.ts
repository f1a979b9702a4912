import type { ClassInfo, RoomCard } from "../../../server/protocol.ts";
import { agreementOutcome, type Outcome, unambiguityOutcome } from "../../room/class/outcomes.ts";

export type Demands = Pick<ClassInfo, "reference" | "mustBeUnambiguous">;

/** A room is passing only when all that the class asks is known to hold, and it asks something. */
export type Standing = "passing" | "failing" | "unreadable" | "undecided";

export function testsOutcome({ tests }: RoomCard): Outcome {
  return tests.passed === tests.total ? "met" : tests.failing.length > 0 ? "unmet" : "open";
}

export function standingOf(card: RoomCard, demands: Demands): Standing {
  if (!card.verdict) return "unreadable";
  const outcomes = [
    card.tests.total > 0 && testsOutcome(card),
    demands.reference !== null && agreementOutcome(card.comparison),
    demands.mustBeUnambiguous && unambiguityOutcome(card.verdict),
  ];
  if (outcomes.includes("unmet")) return "failing";
  return outcomes.includes("met") && !outcomes.includes("open") ? "passing" : "undecided";
}
