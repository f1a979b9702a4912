import type { ComponentChildren, VNode } from "preact";
import { goToPanel } from "../panels/go_to_panel.ts";
import { panelById, PANELS } from "../panels/panels.ts";
import { PrecedenceNote } from "./precedence_note.tsx";
import type { Session } from "../session/session.ts";
import { VerdictText } from "../ui/verdict_text.tsx";

const CAUSES: Record<string, string> = {
  "unreachable": "Most rules are unreachable.",
  "empty-language": "No derivation comes to an end.",
  "several-grammars": "The text holds several grammars.",
};

/** What more there is to know or to do about the verdict, unless something keeps it from coming. */
export default function VerdictNote(
  { session, obstacle }: { session: Session; obstacle: ComponentChildren },
): VNode {
  return <>{obstacle ?? note(session)}</>;
}

function note(session: Session): ComponentChildren {
  const { results, view, connection } = session;
  const judged = results.judged.value;
  const { verdict, precedence } = judged ?? {};
  const { cause } = results.caveats.value;
  if (precedence && !cause && (precedence.witness || verdict!.kind !== "unknown")) {
    return <PrecedenceNote {...{ session, precedence }} judged={judged!} />;
  }
  const showPanel = (words: string) =>
    panelById(view.panel.value) !== PANELS[0] && (
      <button
        type="button"
        class="link"
        onClick={() => goToPanel(view, PANELS[0].id)}
      >
        {words}
      </button>
    );
  const search = results.searching.value
    ? <span class="searching">Searching…</span>
    : connection.synced.value && (
      <button
        type="button"
        class="link"
        onClick={() => connection.send({ type: "searchLonger" })}
      >
        Search longer
      </button>
    );
  if (cause) {
    return (
      <>
        {CAUSES[cause.code] ?? "The reading is in doubt."}{" "}
        <button
          type="button"
          class="link"
          onClick={() => {
            view.soughtSpan.value = { ...cause };
            document.querySelector(".source-notes .warning")?.scrollIntoView({ block: "nearest" });
          }}
        >
          See line {cause.line}
        </button>
        {verdict?.kind === "unknown" && <>{search}</>}
      </>
    );
  }
  switch (verdict?.kind) {
    case "ambiguous":
      if (verdict.witness.length === 0) {
        return <>That is the empty string. {showPanel("See the trees")}</>;
      }
      return verdict.shortest
        ? <>No shorter string has more than one. {showPanel("See the trees")}</>
        : <>A shorter such string may exist. {showPanel("See the trees")}</>;
    case "unambiguous":
      return <>Proved for strings of every length. {showPanel("See why")}</>;
    case "unknown":
      if (verdict.oversizedWitness) return <>A smaller such string may exist. {search}</>;
      return (
        <>{precedence ? <VerdictText verdict={verdict} /> : "A longer one may exist."} {search}</>
      );
  }
}
