import { newId } from "../base/keys.ts";
import { logFailure } from "../base/log.ts";
import type { Fanout } from "./fanout.ts";
import { Listeners } from "./listeners.ts";

/** One editor's presence: their Yjs client id, their own clock, and their state as JSON. */
export type PresenceEntry = [client: number, clock: number, state: string];

/** The hints of each kind of channel. None holds a key. */
export interface Hint {
  room:
    /** The log has a new entry, here in base64. */
    | { type: "appended"; sequence: number; update: string }
    /** The room's record changed. */
    | { type: "changed" }
    /** Everyone who is in the room through the sending node. */
    | { type: "present"; editors: PresenceEntry[]; watchers: number }
    | { type: "whoIsPresent" };
  /** For the class's rooms. */
  class: { type: "changed" } | { type: "whoIsPresent" };
  /** For the class's boards. */
  board:
    | { type: "classChanged" }
    /** The room's record or card changed, or the room is gone. */
    | { type: "cardChanged"; roomId: string }
    | { type: "present"; roomId: string; names: string[] };
}

type Listener<Kind extends keyof Hint> = (hint: Hint[Kind], node: string) => void | Promise<void>;

/** Typed messages over a fan-out. Those to this node's own listeners are never lost. */
export class Hints {
  readonly #node = newId();
  readonly #local = new Listeners<(hint: never, node: string) => void | Promise<void>>();

  constructor(private readonly fanout: Fanout) {}

  tellOthers<Kind extends keyof Hint>(kind: Kind, id: string, hint: Hint[Kind]): void {
    this.fanout.publish(`${kind}:${id}`, `${this.#node} ${JSON.stringify(hint)}`);
  }

  /** Resolves when this node has acted on the hint. */
  async tellAll<Kind extends keyof Hint>(kind: Kind, id: string, hint: Hint[Kind]): Promise<void> {
    this.tellOthers(kind, id, hint);
    const listeners = this.#local.of(`${kind}:${id}`);
    await Promise.all(listeners.map((listener) => listener(hint as never, this.#node)))
      .catch(logFailure("hint_failed"));
  }

  /** Gives the function that stops listening. */
  listen<Kind extends keyof Hint>(kind: Kind, id: string, listener: Listener<Kind>): () => void {
    const stopLocal = this.#local.add(`${kind}:${id}`, listener);
    const stopRemote = this.fanout.subscribe(`${kind}:${id}`, async (message) => {
      if (message.startsWith(this.#node)) return;
      const space = message.indexOf(" ");
      try {
        await listener(JSON.parse(message.slice(space + 1)), message.slice(0, space));
      } catch (error) {
        logFailure("hint_failed")(error);
      }
    });
    return () => {
      stopLocal();
      stopRemote();
    };
  }
}
