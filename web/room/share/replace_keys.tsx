import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { RoomLinks } from "../../../server/protocol.ts";
import { request, type RequestFailed } from "../../ui/api.ts";
import { Button } from "../../ui/button.tsx";
import type { Session } from "../../session/session.ts";

export function ReplaceKeys({ session }: { session: Session }): VNode {
  const outcome = useSignal("");

  async function replace(which: "edit" | "view"): Promise<void> {
    // The server shuts out this very socket, perhaps before its answer brings the new key.
    const isOwnKey = which === "edit" && session.info.value!.role === "editor";
    let key = session.key.value;
    if (isOwnKey) session.connection.disconnect();
    try {
      const path = `/api/rooms/${session.id}/keys`;
      const links = await request<RoomLinks>("POST", path, { key, body: { key: which } });
      key = links.editKey;
      outcome.value = `The ${which} link is new. The old one no longer opens this room.`;
    } catch (error) {
      outcome.value = (error as RequestFailed).message;
    }
    if (isOwnKey) session.changeKey(key);
  }

  return (
    <div class="stack tight">
      <p class="small">
        Replacing a link shuts out everyone who uses it, and every course page that embeds it.
      </p>
      <div class="row">
        <Button kind="danger" onClick={() => replace("edit")}>Replace the edit link</Button>
        <Button kind="danger" onClick={() => replace("view")}>Replace the view link</Button>
      </div>
      <p class="small" role="status">{outcome.value}</p>
    </div>
  );
}
