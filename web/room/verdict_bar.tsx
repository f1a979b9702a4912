import "./verdict_bar.css";
import type { ComponentChildren, VNode } from "preact";
import { engineIsAway } from "../engine/script.ts";
import { classes } from "../ui/classes.ts";
import { Icon } from "../ui/icon.tsx";
import { lazy } from "../ui/lazy.tsx";
import { PrecedenceText, VerdictText } from "../ui/verdict_text.tsx";
import type { Session } from "../session/session.ts";

const SIGNS = { ambiguous: "logo", unambiguous: "check", unknown: "search" } as const;

/** There is nothing to add until there is a verdict, so the first paint need not wait for this. */
const VerdictNote = lazy(() => import("./verdict_note.tsx"));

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
      <p class="verdict-note">
        <VerdictNote session={session} obstacle={obstacle(session)} />
      </p>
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
