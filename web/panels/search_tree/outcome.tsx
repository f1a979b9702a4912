import type { VNode } from "preact";
import type { SearchOverview } from "../../engine/answers/search_tree/search.ts";
import { countText } from "../../ui/wording.ts";

/** What the search has shown, and no more. */
export function outcomeOf({ outcome, lastLevel: last, meeting }: SearchOverview): VNode {
  switch (outcome) {
    case "ambiguous":
      return (
        <>
          Two derivations meet on level {meeting!.level}, so the grammar is{" "}
          <strong>ambiguous</strong>.
        </>
      );
    case "unambiguous":
      return (
        <>
          The search closes on level {last}, which proves the grammar <strong>unambiguous</strong>.
        </>
      );
    case "unknown":
      return (
        <>
          The search is <strong>still open</strong> on level{" "}
          {last}, which proves nothing either way.
        </>
      );
  }
}

export function OutcomeDetails(
  { search: { outcome, ending, lastLevel: last, meetingCount } }: { search: SearchOverview },
): VNode | null {
  const details = [
    outcome === "unambiguous" && "Nothing is left to expand and no two derivations have met.",
    outcome === "unknown" && "No two derivations have met so far.",
    meetingCount > 1 && `The tree holds ${countText(meetingCount)} meetings.`,
    ending === "size" &&
    `The tree grew too large to keep, and its last level, ${last}, may be incomplete.`,
  ].filter(Boolean);
  return details.length > 0 ? <p class="prose">{details.join(" ")}</p> : null;
}
