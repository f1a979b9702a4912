import type { VNode } from "preact";
import type { SearchOverview } from "../../engine/answers/search_tree/search.ts";
import { countText } from "../../ui/wording.ts";

/** What the search has shown, and no more. */
export function Outcome(
  { search: { outcome, ending, lastLevel: last, meeting, meetingCount } }: {
    search: SearchOverview;
  },
): VNode {
  const cut = ending === "size" &&
    ` The tree grew too large to keep, and its last level, ${last}, may be incomplete.`;
  switch (outcome) {
    case "ambiguous":
      return (
        <p class="prose search-outcome">
          <strong>Two derivations meet on level {meeting!.level}</strong>, so the grammar is
          ambiguous.{meetingCount > 1 &&
            ` The tree holds ${countText(meetingCount)} such meetings.`}
          {cut}
        </p>
      );
    case "unambiguous":
      return (
        <p class="prose search-outcome">
          <strong>The search closes on level {last}.</strong>{" "}
          Nothing is left to expand and no two derivations have met. This is a proof that the
          grammar is unambiguous.
        </p>
      );
    case "unknown":
      return (
        <p class="prose search-outcome">
          <strong>The search is still open on level {last}.</strong>{" "}
          No two derivations have met so far, which proves nothing either way.{cut}
        </p>
      );
  }
}
