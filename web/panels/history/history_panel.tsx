import css from "./history.css" with { type: "text" };
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { RoomText, Version } from "../../../server/protocol.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Button } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { VerdictText } from "../../ui/verdict_text.tsx";
import { counted } from "../../ui/wording.ts";
import { Conclusion } from "../conclusion.tsx";
import type { PanelProps } from "../panel_props.ts";
import { Scrubber, timeText } from "./scrubber.tsx";
import { type Subject, subjectOf } from "./subject.ts";
import { TextChanges } from "./text_changes.tsx";
import { isSameText, Versions } from "./versions.ts";

adoptStyle(css);

export default function HistoryPanel({ session }: PanelProps): VNode {
  const subject = useMemo(() => subjectOf(session), []);
  const versions = useMemo(() => new Versions(session, subject), []);
  useEffect(() => versions.follow(), []);
  const [list, chosen, shown] = [versions.list.value, versions.chosen.value, versions.shown.value];

  function restore(only?: keyof RoomText): void {
    versions.picked.value = shown!.id;
    subject.restore(shown!, `Restored from ${timeText(shown!.at)}.`, only);
  }

  return (
    <>
      <Conclusion>
        {list && (list.length === 0 ? "No earlier version yet." : (
          <>
            The room has <strong>{counted(list.length, "version")}</strong> to compare and restore.
          </>
        ))}
      </Conclusion>
      {versions.failure.value && (
        <p class="note warn" role="alert">The history is out of reach. {versions.failure.value}</p>
      )}
      {list?.length === 0 && (
        <p class="empty">
          A version is kept at each pause in the typing, and before anything large is deleted.
        </p>
      )}
      {list && chosen && (
        <Scrubber
          versions={list}
          index={list.indexOf(chosen)}
          onChange={(index) => versions.picked.value = list[index].id}
        />
      )}
      {shown && (
        <div class={classes("stack", shown.id !== chosen?.id && "stale")}>
          <VersionView
            version={{
              ...shown,
              ...list?.find(({ id }) => id === shown.id),
              ...subject.textIn(shown),
            }}
            subject={subject}
            onRestore={session.canType.value ? restore : undefined}
          />
        </div>
      )}
    </>
  );
}

interface VersionViewProps {
  version: Version;
  subject: Subject;
  onRestore?(only?: keyof RoomText): void;
}

function VersionView({ version, subject, onRestore }: VersionViewProps): VNode {
  const now = subject.now();
  const fields = [["grammar", subject.title], ["strings", "Test strings"]] as const;
  const { at, verdict, grammar, strings } = version;
  const bothDiffer = grammar !== now.grammar && strings !== now.strings;
  return (
    <>
      <div class="row">
        <div class="version-heading">
          <h2>{timeText(at)}</h2>
          {subject.hasVerdict && (
            <p>
              {verdict ? <VerdictText verdict={verdict} /> : <span class="muted">No verdict.</span>}
            </p>
          )}
        </div>
        {onRestore && (
          <Button kind="primary" onClick={() => onRestore()}>
            Restore this version
          </Button>
        )}
      </div>
      {fields.filter(([field]) => field === "grammar" || version[field] || now[field]).map((
        [field, title],
      ) => (
        <TextChanges
          key={field}
          title={title}
          then={version[field]}
          now={now[field]}
          action={onRestore && bothDiffer && (
            <button
              type="button"
              class="link"
              onClick={() => onRestore(field)}
            >
              Restore only the {title.toLowerCase()}
            </button>
          )}
        />
      ))}
      {!isSameText(version, now) && (
        <p class="muted small">
          Restoring brings back the lines marked + and takes out those marked −. It can be undone.
        </p>
      )}
    </>
  );
}
