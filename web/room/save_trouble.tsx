import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { KeptText } from "../session/offline_copy.ts";
import { replaceFields } from "../session/replace_fields.ts";
import type { Session } from "../session/session.ts";
import { Button } from "../ui/button.tsx";
import { toast } from "../ui/toast.tsx";
import { KeepText } from "./keep_text.tsx";

type Props = { session: Session };

/** Says at length what has gone wrong with saving, and what becomes of one's edits. */
export function SaveTrouble({ session }: Props): VNode {
  return (
    <>
      {session.saving.hasStopped.value
        ? <Stopped session={session} />
        : <Delayed session={session} />}
      {session.canType.value && <SetAside session={session} />}
    </>
  );
}

function Stopped({ session }: Props): VNode {
  const { connection, offlineCopy, ownText, saving, watching } = session;
  const refusal = connection.refusal.value;
  function goOn(): void {
    if (offlineCopy.putAside(ownText.value)) saving.startOver();
    else toast("This browser cannot keep your text. Copy or download it, then discard your edits.");
  }
  return (
    <div class="note bad stack tight" role="alert">
      {refusal
        ? `The server has refused this page. ${refusal.reason}`
        : "The editor has fallen out of step with the room, so your last edit may not be saved."}
      {!watching.value && (
        <div class="row">
          <Button kind="primary" onClick={goOn}>Set my text aside and go on</Button>
          <KeepText text={ownText.value} />
          <Button kind="danger" onClick={() => saving.startOver()}>Discard my unsaved edits</Button>
        </div>
      )}
    </div>
  );
}

function Delayed({ session }: Props): VNode | null {
  const { connection, offlineCopy, saving, frozen, watching } = session;
  const state = saving.state.value;
  if (watching.value || (state !== "offline" && state !== "notSaved")) return null;
  const isKept = offlineCopy.store.isWhole.value;
  const whereKept = isKept
    ? "Your edits are kept in this browser, and"
    : "Keep this page open: this browser cannot store your edits. They";
  return (
    <p class={`note row ${state === "offline" ? "warn" : "bad"}`} role="alert">
      {connection.storeFault.value ??
        (connection.offline.value
          ? `${whereKept} will merge when the connection returns.`
          : frozen.value
          ? `${whereKept} will be saved if your teacher opens the class again.`
          : `The server is not answering. ${whereKept} will be sent again.`)}
      {state === "notSaved" || !isKept ? <KeepText text={session.ownText.value} /> : null}
    </p>
  );
}

function SetAside({ session }: Props): VNode | null {
  const { offlineCopy, ownText, saving } = session;
  const [text] = offlineCopy.setAside.value;
  const fieldsOf = ({ grammar, strings, fields }: KeptText): Record<string, string> =>
    fields ?? { grammar, strings };
  const isInRoom = text &&
    Object.entries(fieldsOf(text)).every(([name, typed]) =>
      typed === (fieldsOf(ownText.value)[name] ?? "")
    );
  function putBack(): void {
    const isOnShow = !text.fields && session.bench.value.source.kind === "plain";
    const done = "Put your text in place of the room's.";
    if (isOnShow) session.replaceText(text, done);
    else replaceFields(session, fieldsOf(text), done);
  }
  const isSaved = isInRoom && saving.state.value === "saved";
  useEffect(() => {
    if (isSaved) offlineCopy.dropAside(text);
  }, [isSaved]);
  if (!text || isInRoom) return null;
  return (
    <div class="note warn row" role="status">
      Your text that could not be saved is set aside.
      <Button onClick={putBack}>
        Put it in the room
      </Button>
      <KeepText text={text} />
      <Button kind="danger" onClick={() => offlineCopy.dropAside(text)}>Discard it</Button>
    </div>
  );
}
