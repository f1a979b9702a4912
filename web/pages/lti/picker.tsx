import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { LTI_PATHS } from "../../../server/lti_protocol.ts";
import { request } from "../../ui/api.ts";
import { useTitle, WaitingPage } from "../../ui/message_page.tsx";
import { BLANK, type Content, Draft } from "../sheet/draft.ts";
import { SheetEditor } from "../sheet/sheet_editor.tsx";

function postTo(action: string, jwt: string): void {
  const form = Object.assign(document.createElement("form"), { method: "post", action });
  form.append(
    Object.assign(document.createElement("input"), { type: "hidden", name: "JWT", value: jwt }),
  );
  document.body.appendChild(form).submit();
}

/** A teacher picks, imports or writes the sheet of a new activity. */
export default function Picker(
  { ticket, returnUrl }: { ticket: string; returnUrl: string },
): VNode {
  useTitle("Add a sheet");
  const draft = useMemo(() => new Draft("course", BLANK), []);
  const isSent = useSignal(false);

  async function add({ title, intro, problems }: Content): Promise<void> {
    const { jwt } = await request<{ jwt: string }>("POST", LTI_PATHS.sheet, {
      key: ticket,
      body: { title, intro, problems },
    });
    isSent.value = true;
    // The platform may yet refuse it, so it stays among the earlier drafts.
    draft.replace(BLANK);
    draft.isKept.value = true;
    postTo(returnUrl, jwt);
  }

  if (isSent.value) return <WaitingPage doing="Adding the sheet…" />;
  return (
    <main class="sheet-page picker stack">
      <h1 class="visually-hidden">Add a sheet</h1>
      <p class="muted">
        Begin with one of our sheets, import a file, or write your own. You can correct it later.
      </p>
      <SheetEditor draft={draft} action="Add to the course" onSend={add} />
    </main>
  );
}
