import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import type { Awareness } from "y-protocols/awareness";
import { messageYjsSyncStep2 } from "y-protocols/sync";
import { messageAwareness, messageSync, WebsocketProvider } from "y-websocket";
import type * as Y from "yjs";
import { type ClientMessage, type ServerMessage, TWINTREE_MESSAGE } from "../../server/protocol.ts";
import { socketUrl } from "../ui/api.ts";

export type LinkState = "connecting" | "offline" | "saving" | "saved";

/** The room's socket, and how much of the Y.Doc the server has confirmed. */
export class Connection {
  /** Why the server has closed the socket for good. */
  readonly refusal = signal<{ code: number; reason: string } | null>(null);
  /** Why the server cannot store edits at present. */
  readonly storeFault = signal<string | null>(null);
  /** Whether this socket has brought the room's text. */
  readonly synced = signal(false);
  /** How many of this socket's updates are committed. */
  readonly saved = signal(0);
  readonly awareness: Awareness;

  readonly #provider: WebsocketProvider;
  readonly #hasFailed = signal(false);
  /** Counted as the Y.Doc makes them, so that one which never left is missed too. */
  readonly #owed = signal(0);
  /** Whether this socket has answered the server's greeting with all that was edited before. */
  readonly #hasAnswered = signal(false);

  readonly state: ReadonlySignal<LinkState> = computed(() => {
    if (!this.synced.value) return this.#hasFailed.value ? "offline" : "connecting";
    return this.#hasAnswered.value && this.saved.value >= this.#owed.value ? "saved" : "saving";
  });

  readonly offline: ReadonlySignal<boolean> = computed(() =>
    this.state.value === "offline" && !this.refusal.value
  );

  constructor(id: string, key: string, doc: Y.Doc, receive: (message: ServerMessage) => void) {
    const provider = this.#provider = new WebsocketProvider(socketUrl("/sync"), id, doc, {
      params: { key },
      // Otherwise a watcher's tab could write through an editor's tab in the same browser.
      disableBc: true,
      WebSocketPolyfill: watchedSocket(doc.clientID, () => {
        this.#owed.value++;
        this.#hasAnswered.value = true;
      }),
    });
    doc.on("update", (_, origin) => {
      if (origin !== provider && provider.wsconnected) this.#owed.value++;
    });
    this.awareness = provider.awareness;
    provider.messageHandlers[TWINTREE_MESSAGE] = (_, decoder) => {
      const message: ServerMessage = JSON.parse(decoding.readVarString(decoder));
      if (message.type === "saved") {
        batch(() => {
          this.saved.value = message.count;
          this.storeFault.value = null;
        });
      } else if (message.type === "notSaved") this.storeFault.value = message.reason;
      else receive(message);
    };
    provider.on("status", ({ status }) => {
      if (status === "connected") this.send({ type: "subscribe", sheet: true });
    });
    provider.on("sync", (synced) => this.synced.value = synced);
    provider.on("connection-close", () =>
      batch(() => {
        this.#hasFailed.value = true;
        this.synced.value = this.#hasAnswered.value = false;
        this.#owed.value = this.saved.value = 0;
        this.storeFault.value = null;
      }));
    provider.on("closed", (refusal) => this.refusal.value = refusal);
    // A socket can outlive its network by half a minute. A new one tells the truth at once.
    addEventListener("offline", () => provider.shouldConnect && this.reconnect());
  }

  get isUploading(): boolean {
    return !!this.#provider.ws?.bufferedAmount;
  }

  send(message: ClientMessage): void {
    if (this.#provider.ws?.readyState !== WebSocket.OPEN) return;
    this.#provider.ws.send(encoding.encode((encoder) => {
      encoding.writeVarUint(encoder, TWINTREE_MESSAGE);
      encoding.writeVarString(encoder, JSON.stringify(message));
    }));
  }

  disconnect(): void {
    this.#provider.disconnect();
  }

  /** Opens a new socket, with another key if one is given. */
  reconnect(key: string = this.#provider.params.key): void {
    this.#provider.params = { key };
    this.disconnect();
    this.refusal.value = null;
    this.#provider.connect();
  }
}

/** Notes each answer to a greeting, and holds back y-websocket's echo of everyone else's presence. */
function watchedSocket(ownId: number, onAnswer: () => void): typeof WebSocket {
  return class extends WebSocket {
    override send(message: Uint8Array<ArrayBuffer>): void {
      const decoder = decoding.createDecoder(message);
      const next = () => decoding.readVarUint(decoder);
      const type = next();
      if (type === messageAwareness) {
        const [_bytes, people] = [next(), next()];
        if (people !== 1 || next() !== ownId) return;
      }
      super.send(message);
      if (type === messageSync && next() === messageYjsSyncStep2) onAnswer();
    }
  };
}
