import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { PAGES } from "../../../server/protocol.ts";
import { absoluteUrl } from "../../ui/api.ts";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy.tsx";
import type { Feed } from "./feed.ts";
import { keepClass, knownClass } from "../../session/known_classes.ts";

/** Keeps the staff key in the address and in this browser, and urges that it be kept elsewhere. */
export function KeyNote({ feed }: { feed: Feed }): VNode | null {
  const { id, key: { value: staffKey } } = feed;
  const known = knownClass(id);
  const isLinkSaved = useSignal(known?.staffKey === staffKey && known.isLinkSaved);
  const path = PAGES.board(id, staffKey);

  useLayoutEffect(() => {
    const { title } = feed.info.value!;
    keepClass({ id, title, staffKey, openedAt: Date.now(), isLinkSaved: isLinkSaved.value });
    history.replaceState(null, "", path);
  }, [isLinkSaved.value]);

  if (isLinkSaved.value) return null;
  return (
    <div class="note warn key-note">
      <p>
        <strong>This page's link is the only key to the class.</strong>{" "}
        Bookmark it or send it to yourself: nobody can recover it. Whoever has it is a teacher here,
        so keep this page off the projector.
      </p>
      <CopyButton text={absoluteUrl(path)}>Copy the link</CopyButton>
      <Button onClick={() => isLinkSaved.value = true}>I have saved it</Button>
    </div>
  );
}
