import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type ClassLinks, type NewClass, PAGES } from "../../../server/protocol.ts";
import { Button } from "../../ui/button.tsx";
import { useFolded } from "../../ui/folded.tsx";
import { useTitle } from "../../ui/message_page.tsx";
import { request } from "../../ui/api.ts";
import { whileLeaving } from "../../ui/form.tsx";
import type { PageProps } from "../../ui/page_props.ts";
import { complain, toast } from "../../ui/toast.tsx";
import {
  forgetClass,
  keepClass,
  type KnownClass,
  knownClasses,
} from "../../session/known_classes.ts";
import { BLANK, type Content, Draft } from "./draft.ts";
import { SheetEditor } from "./sheet_editor.tsx";
import { SheetPage } from "./sheet_page.tsx";
import { shippedText } from "./shipped.ts";

export default function NewClassPage({ fragment }: PageProps): VNode {
  useTitle("New class");
  const draft = useMemo(() => new Draft("new", BLANK), []);
  useEffect(() => {
    const name = new URLSearchParams(fragment).get("sheet");
    if (!name) return;
    // A reload must bring back the draft, and not the sheet that it began as.
    history.replaceState(null, "", PAGES.newClass());
    shippedText(name).then((text) => draft.open(text)).catch(complain);
  }, []);

  async function start({ title, intro, problems }: Content): Promise<void> {
    const body: NewClass = { title, intro, problems };
    const { id, staffKey } = await request<ClassLinks>("POST", "/api/classes", { body });
    // Until the board has opened, this is the only record of the key.
    keepClass({ id, title, staffKey, openedAt: Date.now(), isLinkSaved: false });
    draft.discard();
    location.assign(PAGES.board(id, staffKey));
    await whileLeaving();
  }

  return (
    <SheetPage
      title="New class"
      lead={
        <>
          Set a sheet of problems, and watch every pair work on it live. You can correct anything
          later. Students go to <a href="/join">the join page</a>.
        </>
      }
    >
      <KnownClasses />
      <SheetEditor draft={draft} action="Start the class" onSend={start} />
    </SheetPage>
  );
}

function KnownClasses(): VNode | null {
  const all = useSignal(knownClasses());
  const [shown, more] = useFolded(all.value, 3);

  function forget(known: KnownClass): void {
    forgetClass(known.id);
    all.value = knownClasses();
    toast("This browser has forgotten the class. Its staff link still opens it.", {
      label: "Undo",
      run() {
        keepClass(known);
        all.value = knownClasses();
      },
    });
  }

  if (shown.length === 0) return null;
  return (
    <section class="note known-classes" aria-labelledby="known-heading">
      <h2 class="eyebrow" id="known-heading">Your classes in this browser</h2>
      {shown.map((known) => (
        <p key={known.id} class="row">
          <a href={PAGES.board(known.id, known.staffKey)}>{known.title}</a>
          <span class="muted small">
            opened {new Date(known.openedAt).toLocaleDateString([], { dateStyle: "medium" })}
          </span>
          <Button kind="quiet" aria-label={`Forget ${known.title}`} onClick={() => forget(known)}>
            Forget
          </Button>
        </p>
      ))}
      {more}
    </section>
  );
}
