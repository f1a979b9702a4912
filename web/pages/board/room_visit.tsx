import "./room_visit.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import * as Y from "yjs";
import RoomPage from "../../room/room_page.tsx";
import { Connection } from "../../session/connection.ts";
import { ownName } from "../../session/own_name.ts";
import { classes } from "../../ui/classes.ts";
import { WaitingPage } from "../../ui/message_page.tsx";
import { recall, remember } from "../../ui/storage.ts";
import type { Visit } from "./visit_link.tsx";

interface RoomVisitProps {
  visit: Visit;
  roomId: string;
  staffKey: string;
}

/** A teacher in one of the class's rooms. Only helping uses the staff key; the rest can only read. */
export default function RoomVisit({ visit, roomId, staffKey }: RoomVisitProps): VNode {
  const key = useSignal<string | null>(null);
  useEffect(() => {
    if (visit === "help") {
      ownName.value = recall<string>("teacher") ?? "Teacher";
      ownName.subscribe((name) => remember("teacher", name));
      key.value = staffKey;
    } else viewKeyOf(roomId, staffKey).then((found) => key.value = found);
  }, []);
  if (key.value === null) return <WaitingPage doing="Opening the room…" />;
  return (
    <div class={classes(visit === "project" && "projector")}>
      <RoomPage id={roomId} fragment={key.value} embedded={false} />
    </div>
  );
}

/** A refused key comes back as it is, so that the room's page meets the refusal and explains it. */
async function viewKeyOf(roomId: string, staffKey: string): Promise<string> {
  const { promise, resolve } = Promise.withResolvers<string>();
  const doc = new Y.Doc();
  const connection = new Connection(roomId, staffKey, doc, (message) => {
    if (message.type === "room") resolve(message.room.viewKey);
  });
  connection.awareness.setLocalState(null);
  connection.refusal.subscribe((refusal) => refusal && resolve(staffKey));
  const key = await promise;
  connection.disconnect();
  doc.destroy();
  return key;
}
