import * as Y from "yjs";
import type { Random } from "../../core/base/random.ts";
import { type RoomLinks, TWINTREE_MESSAGE } from "../../server/protocol.ts";
import { Client } from "../support/client.ts";
import { openLink } from "./link.ts";

const PIECES = ["a", "b", " ", " | ", "S", "ε", "→", "\nS -> ", "\nT -> a T b", "(", ")"];
const LONGEST_TEXT = 400;

export type Writer = Awaited<ReturnType<typeof startWriter>>;

/** A stock client behind a link of its own. It knows which of its edits were called saved. */
export async function startWriter(serverUrl: string, room: RoomLinks, random: Random) {
  const link = await openLink(serverUrl);
  const doc = new Y.Doc();
  const edits: Uint8Array[] = [];
  // This listener comes before the provider's, so an edit is on the list by the time it is sent.
  doc.on("update", (update, _origin, _doc, { local }) => local && edits.push(update));
  const client = new Client(link.url, room.id, room.editKey, { doc });
  const { provider } = client;
  /** For each update sent on the present socket, how many edits are saved once it is. */
  let sent: number[] = [];
  let savedEdits = 0;

  // An update sent before the answer to the server's state vector leaves out offline edits.
  provider.on("status", ({ status }) => {
    if (status !== "connected") return;
    const socket = provider.ws!;
    const send = socket.send.bind(socket);
    let isCaughtUp = false;
    sent = [];
    socket.send = (bytes: Uint8Array<ArrayBuffer>) => {
      isCaughtUp ||= bytes[0] === 0 && bytes[1] === 1;
      if (bytes[0] === 0 && bytes[1] > 0) sent.push(isCaughtUp ? edits.length : 0);
      send(bytes);
    };
  });
  const hear = provider.messageHandlers[TWINTREE_MESSAGE];
  provider.messageHandlers[TWINTREE_MESSAGE] = (...args) => {
    hear(...args);
    const message = client.messages.pop();
    if (message?.type === "saved") savedEdits = Math.max(savedEdits, sent[message.count - 1] ?? 0);
  };

  return {
    room,
    link,
    client,
    get editCount(): number {
      return edits.length;
    },
    get savedEdits(): Uint8Array[] {
      return edits.slice(0, savedEdits);
    },
    edit(): void {
      const field: Y.Text = random(4) === 0 ? client.strings : client.grammar;
      const at = random(field.length + 1);
      const isDeletion = at < field.length && (random(3) === 0 || field.length > LONGEST_TEXT);
      if (isDeletion) field.delete(at, 1 + random(Math.min(8, field.length - at)));
      else field.insert(at, PIECES[random(PIECES.length)]);
    },
    [Symbol.dispose](): void {
      client[Symbol.dispose]();
      link[Symbol.dispose]();
    },
  };
}
