import type { VNode } from "preact";
import { PAGES, type RoomText } from "../../server/protocol.ts";
import type { KeptText } from "../session/offline_copy.ts";
import { Button } from "../ui/button.tsx";
import { CopyButton } from "../ui/copy.tsx";
import { download } from "../ui/download.ts";

/** A link to a new room that starts from this text. */
export function OwnCopyLink({ text: { grammar, strings } }: { text: RoomText }): VNode {
  return (
    <a class="button" href={PAGES.newRoom({ grammar, strings })} target="_blank">
      Make my own copy
    </a>
  );
}

/** The ways to take a text away. They are wanted when the server is not there, so are never lazy. */
export function KeepText({ text }: { text: KeptText }): VNode {
  const whole = text.fields
    ? Object.entries(text.fields).map(([name, typed]) => `// ${name}\n${typed}\n`).join("\n")
    : text.grammar + (text.strings && `\n\n// Test strings\n${text.strings}`);
  return (
    <>
      <CopyButton text={whole}>Copy my text</CopyButton>
      <Button onClick={() => download("grammar.txt", whole)}>Download</Button>
      <OwnCopyLink text={text} />
    </>
  );
}
