import "./join.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { PAGES } from "../../../server/protocol.ts";
import { recentRooms } from "../../session/recent_rooms.ts";
import { TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { findClass, type Invitation } from "./invitation.ts";
import { type Entry, readEntry } from "./read_entry.ts";

interface EntryBoxProps {
  /** A room code that has come without its join code. */
  roomCode?: string;
  autofocus?: boolean;
  embedded?: boolean;
  onClass(invitation: Invitation): void;
}

/** Takes a join code, a room code, both, or any link. */
export function EntryBox({ roomCode = "", autofocus, embedded, onClass }: EntryBoxProps): VNode {
  const typed = useSignal(roomCode);
  /** Null until a room code is found to need it. */
  const typedJoinCode = useSignal(roomCode ? "" : null);
  const elsewhere = useSignal<URL | null>(null);
  const box = useRef<HTMLDivElement>(null);
  const needsJoinCode = typedJoinCode.value !== null;
  useLayoutEffect(() => {
    if (needsJoinCode && document.hasFocus()) box.current!.querySelectorAll("input")[1].focus();
  }, [needsJoinCode]);

  function openRoom(id: string, key: string, query = ""): void {
    if (!key) throw new Error("This link is cut short: the part after its # is missing.");
    const path = (embedded ? PAGES.embeddedRoom : PAGES.room)(id, key);
    location.assign(path.replace("#", `${query}#`));
  }

  async function follow(entry: Entry): Promise<void> {
    if (entry.kind === "page") {
      if (embedded || entry.url.origin !== location.origin) elsewhere.value = entry.url;
      else location.assign(entry.url);
    } else if (entry.kind === "room") {
      const known = recentRooms().find(({ id }) => id === entry.id);
      openRoom(entry.id, entry.key || (known?.key ?? ""), entry.query);
    } else if (entry.joinCode) onClass(await findClass(entry.joinCode, entry.roomCode));
    else if (typedJoinCode.value) {
      const second = readEntry(typedJoinCode.value, location.origin);
      if (second.kind !== "codes") return follow(second);
      if (!second.joinCode) throw new Error("This is a room code too. The join code is longer.");
      await follow({ ...entry, joinCode: second.joinCode });
    } else {
      // The server takes no room code alone: among all its classes one would be too easy to guess.
      const known = recentRooms().find(({ roomCode }) => roomCode === entry.roomCode);
      if (known) openRoom(known.id, known.key);
      else typedJoinCode.value = "";
    }
  }

  return (
    <div class="entry-box" ref={box}>
      <Form
        action="Continue"
        onSubmit={async () => await follow(readEntry(typed.value, location.origin))}
      >
        <TextField
          label="Code or link"
          hint="Your class's join code, a room code, or a link that you were sent."
          value={typed.value}
          required
          autofocus={autofocus}
          onChange={(text) => {
            typed.value = text;
            typedJoinCode.value = elsewhere.value = null;
          }}
        />
        {needsJoinCode && (
          <TextField
            label="Join code"
            hint="A room code works together with its class's join code. Your teacher has that."
            value={typedJoinCode.value!}
            required
            onChange={(text) => typedJoinCode.value = text}
          />
        )}
        {elsewhere.value && (
          <p class="note" role="alert">
            This link leads {elsewhere.value.origin === location.origin
              ? "out of this frame"
              : `to another server, ${elsewhere.value.host}`}.{" "}
            <a href={elsewhere.value.href} target="_blank">Open it in a new tab</a>
          </p>
        )}
      </Form>
    </div>
  );
}
