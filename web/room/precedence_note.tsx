import type { VNode } from "preact";
import type { PrecedenceReport } from "../../core/report.ts";
import type { Session } from "../session/session.ts";
import type { Judged } from "../session/verdicts.ts";
import { counted, tokensText } from "../ui/wording.ts";

const MOST_TOKENS = 16;

interface PrecedenceNoteProps {
  session: Session;
  judged: Judged;
  precedence: PrecedenceReport;
}

/** The line under a headline that leads with precedence. It has the witness that would have led. */
export function PrecedenceNote(
  { session: { view }, judged: { verdict, trees }, precedence: { settled, witness } }:
    PrecedenceNoteProps,
): VNode {
  const said = witness
    ? `Two trees of ${tokensText(witness, MOST_TOKENS)} part at an unsettled one.`
    : verdict.kind === "ambiguous"
    ? `By the rules alone, ${tokensText(verdict.witness, MOST_TOKENS)} has ${
      trees === undefined ? "several trees" : counted(trees, "tree")
    }.`
    : settled > 0
    ? "The parser may reject strings that the rules derive."
    : "Proved for strings of every length.";
  return (
    <>
      {said} {view.panel.value !== "lr" && view.allows("lr") && (
        <button
          type="button"
          class="link"
          onClick={() => view.openPanel("lr")}
        >
          See the table
        </button>
      )}
    </>
  );
}
