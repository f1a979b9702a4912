import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { EXAMPLES } from "../../../core/grammar/examples.ts";
import { normalizeText } from "../../../core/notation/normalize_text.ts";
import { PAGES, type RoomLinks } from "../../../server/protocol.ts";
import { noteSamples } from "../../session/sample_strings.ts";
import { request, type RequestFailed } from "../../ui/api.ts";
import { CopyButton } from "../../ui/copy.tsx";
import { MessagePage, UnreachablePage, WaitingPage } from "../../ui/message_page.tsx";
import type { PageProps } from "../../ui/page_props.ts";

/** What the fragment asks for: a text of its own, one of the examples, or else the first of them. */
function startingText(fragment: string): { title?: string; grammar: string; strings: string[] } {
  const asked = new URLSearchParams(fragment);
  if (asked.has("grammar")) {
    const strings = normalizeText(asked.get("strings") ?? "");
    return {
      grammar: normalizeText(asked.get("grammar")!),
      strings: strings ? strings.split("\n") : [],
    };
  }
  const example = EXAMPLES.find(({ id }) => id === asked.get("example"));
  const { grammar, strings } = example ?? EXAMPLES[0];
  return { title: example?.title, grammar, strings };
}

/** Makes a room and goes there. */
export default function NewRoomPage({ fragment }: PageProps): VNode {
  const failure = useSignal<RequestFailed | null>(null);
  const body = startingText(fragment);
  useEffect(() => {
    request<RoomLinks>("POST", "/api/rooms", { body }).then(
      ({ id, editKey }) => {
        // A classic was chosen to be worked on, so its strings outlast a slip in its grammar.
        const misfits = body.title ? Math.floor(body.strings.length / 2) : 0;
        const isSample = !new URLSearchParams(fragment).has("grammar");
        if (isSample) noteSamples(id, { lines: body.strings, misfits });
        location.replace(PAGES.room(id, editKey));
      },
      (error) => failure.value = error,
    );
  }, []);
  if (!failure.value) return <WaitingPage doing="Making a room…" />;
  if (failure.value.status === 0) return <UnreachablePage />;
  return (
    <MessagePage title="The room could not be made">
      <p>{failure.value.message}</p>
      <div>
        <CopyButton text={body.grammar}>Copy the grammar</CopyButton>
      </div>
    </MessagePage>
  );
}
