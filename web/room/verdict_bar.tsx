import "./verdict_bar.css";
import type { ComponentChildren, VNode } from "preact";
import { engineIsAway } from "../engine/script.ts";
import { goToPanel } from "../panels/go_to_panel.ts";
import { panelById, PANELS } from "../panels/panels.ts";
import { classes } from "../ui/classes.ts";
import { Icon } from "../ui/icon.tsx";
import { PrecedenceText, VerdictText } from "../ui/verdict_text.tsx";
import type { Session } from "../session/session.ts";
import { PrecedenceNote } from "./precedence_note.tsx";

const SIGNS = { ambiguous: "logo", unambiguous: "check", unknown: "search" } as const;

const CAUSES: Record<string, string> = {
  "unreachable": "Most rules are unreachable.",
  "empty-language": "No derivation comes to an end.",
  "several-grammars": "The text holds several grammars.",
};

/** The verdict in a sentence, and under it what more there is to know or to do. */
export function VerdictBar({ session }: { session: Session }): VNode {
  const { results } = session;
  const judged = results.judged.value;
  // The explanation is too long for the bar; the first panel gives it.
  const verdict = judged && { ...judged.verdict, explanation: undefined };
  const stale = verdict && results.verdictStale.value && "stale";
  const precedence = judged?.precedence;
  const kind = precedence?.witness ? "ambiguous" : verdict?.kind;
  const { asRead, isEmpty, cause } = results.caveats.value;
  // A proof about a grammar that may not be the one meant earns no tick.
  const isMuted = cause && kind !== "ambiguous";
  return (
    <section
      class={classes("verdict", !isMuted && kind, precedence && "declared")}
      aria-label="Verdict"
    >
      <span class={classes("verdict-sign", stale)}>
        <Icon name={isMuted ? "warning" : SIGNS[kind ?? "unknown"]} />
      </span>
      <p
        class={classes("verdict-sentence", stale)}
        role="status"
        aria-busy={results.searching.value}
      >
        {isEmpty
          ? (
            <>
              <strong>Empty language{asRead}:</strong> the grammar derives no string.
            </>
          )
          : precedence
          ? <PrecedenceText kind={kind!} {...{ precedence, asRead }} />
          : verdict
          ? (
            <VerdictText
              verdict={verdict}
              trees={judged.trees}
              asRead={asRead}
            />
          )
          : "No verdict yet."}
      </p>
      <p class="verdict-note">{obstacle(session) ?? note(session)}</p>
    </section>
  );
}

/** Why no verdict on the present text is coming, if none is. */
function obstacle({ results, texts, connection }: Session): ComponentChildren {
  const last = results.judged.value ? " These are the last results." : "";
  if (texts.grammarField.text.value.trim() === "") return `The grammar is empty.${last}`;
  if (texts.unreadable.value) return `The grammar cannot be read yet.${last}`;
  const isOpen = results.verdictStale.value || results.judged.value?.verdict.kind === "unknown";
  const failure = results.served.failure.value;
  if (failure && isOpen) return <span role="alert">{failure}</span>;
  if (engineIsAway.value && !connection.synced.value && results.verdictStale.value) {
    return "The verdict returns with the connection.";
  }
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
            document.querySelector(".source-notes")?.scrollTo(0, 0);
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
