import * as v from "valibot";
import { newId } from "../base/keys.ts";
import { logFailure } from "../base/log.ts";
import type { Fanout } from "./fanout.ts";
import { HINTS } from "./hint_schema.ts";
import { Listeners } from "./listeners.ts";

export type Hint = { [Kind in keyof typeof HINTS]: v.InferOutput<typeof HINTS[Kind]> };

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
        await listener(readHint(kind, message.slice(space + 1)), message.slice(0, space));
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

function readHint<Kind extends keyof Hint>(kind: Kind, json: string): Hint[Kind] {
  try {
    return v.parse(HINTS[kind], JSON.parse(json)) as Hint[Kind];
  } catch {
    // The parsers' own messages quote their input, which no log may hold.
    throw new Error(`A message on a ${kind}'s channel is not a hint.`);
  }
}
