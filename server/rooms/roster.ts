import { Buffer } from "node:buffer";
import { type PresenceEntry, presenceIn } from "../fanout/hint_schema.ts";
import type { Hint } from "../fanout/hints.ts";
import { WIRE_LIMITS } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";

const GONE = "null";

/**
 * Clients ignore a state unless its clock is above the last that they saw, and a returning client
 * repeats its old clock. So states go out stamped with the time instead. That also marks the
 * echoes, which every client sends of all that it hears: no client's own clock gets this far.
 */
const EARLIEST_STAMP = 10 ** 12;

type NodePresence = Omit<Extract<Hint["room"], { type: "present" }>, "type">;

/** A move changes neither who is in the room nor their names. */
export type PresenceNews = "none" | "move" | "people";

/** Who is in a room, on this node and on others. A socket speaks for one Yjs client at most. */
export class Roster<Owner> {
  readonly #clientOf = new Map<Owner, number>();
  readonly #local = new Map<number, { owner: Owner; entry: PresenceEntry; name?: string }>();
  readonly #remote = new Map<string, NodePresence & { heardAt: number }>();
  #stamp = 0;

  /** `changed` gets the stamped entry of each client who came, went or changed. */
  constructor(private readonly changed: (entry: PresenceEntry) => void) {}

  get localEntries(): PresenceEntry[] {
    return [...this.#local.values()].map(({ entry }) => entry);
  }

  get localNames(): string[] {
    return [...this.#local.values()].flatMap(({ name }) => name ?? []);
  }

  /** Whether any other node has been heard to have the room. */
  get isSpread(): boolean {
    return this.#remote.size > 0;
  }

  get remoteWatchers(): number {
    return [...this.#remote.values()].reduce((sum, { watchers }) => sum + watchers, 0);
  }

  clientOf(owner: Owner): number | undefined {
    return this.#clientOf.get(owner);
  }

  /** Everyone but the owner, who must never be told of itself. */
  othersFor(owner: Owner): PresenceEntry[] {
    const remote = [...this.#remote.values()].flatMap(({ editors }) => editors);
    const states = new Map([...remote, ...this.localEntries].map(([id, , state]) => [id, state]));
    return [...states].filter(([client]) => client !== this.#clientOf.get(owner))
      .map(([client, state]) => this.#stamped(client, state));
  }

  /** Takes the entry that is the owner's own, if any. A new socket takes a client over from an old. */
  announce(owner: Owner, entries: PresenceEntry[]): PresenceNews {
    const claimed = this.#clientOf.get(owner);
    const entry = entries.find(([client, clock]) =>
      clock < EARLIEST_STAMP && client === (claimed ?? client)
    );
    if (!entry) return "none";
    const [client, , state] = entry;
    const name = checkedName(state);
    const before = this.#local.get(client);
    if (claimed !== undefined && (before?.owner ?? owner) !== owner) return "none";
    if (state === GONE) return this.#withdraw(owner) ? "people" : "none";
    this.#clientOf.set(owner, client);
    this.#local.set(client, { owner, entry, name });
    this.changed(this.#stamped(client, state));
    return before && before.name === name ? "move" : "people";
  }

  remove(owner: Owner): void {
    this.#withdraw(owner);
    this.#clientOf.delete(owner);
  }

  /** Replaces all that is known of another node. */
  hear(node: string, presence: NodePresence): void {
    const before = new Map(this.#remote.get(node)?.editors.map(([id, clock]) => [id, clock]));
    this.#remote.set(node, { ...presence, heardAt: performance.now() });
    for (const [client, clock, state] of presence.editors) {
      if (before.get(client) !== clock && !this.#local.has(client)) {
        this.changed(this.#stamped(client, state));
      }
      before.delete(client);
    }
    for (const client of before.keys()) this.#tellIfGone(client);
  }

  forgetNodesSilentFor(milliseconds: number): void {
    for (const [node, { heardAt, editors }] of this.#remote) {
      if (performance.now() - heardAt < milliseconds) continue;
      this.#remote.delete(node);
      for (const [client] of editors) this.#tellIfGone(client);
    }
  }

  #withdraw(owner: Owner): boolean {
    const client = this.#clientOf.get(owner);
    if (client === undefined || this.#local.get(client)?.owner !== owner) return false;
    this.#local.delete(client);
    this.#tellIfGone(client);
    return true;
  }

  #tellIfGone(client: number): void {
    const isElsewhere = [...this.#remote.values()]
      .some(({ editors }) => editors.some(([other]) => other === client));
    if (!isElsewhere && !this.#local.has(client)) this.changed(this.#stamped(client, GONE));
  }

  #stamped(client: number, state: string): PresenceEntry {
    this.#stamp = Math.max(this.#stamp + 1, Date.now());
    return [client, this.#stamp, state];
  }
}

/** Refuses a state that may not be passed on, and gives the name in any other that has one. */
function checkedName(state: string): string | undefined {
  if (Buffer.byteLength(state) > WIRE_LIMITS.presenceBytes) {
    const kibibytes = WIRE_LIMITS.presenceBytes / 1024;
    throw new Refusal("over_limit", `One person's presence may hold at most ${kibibytes} KiB.`);
  }
  if (state === GONE) return;
  const presence = presenceIn(state);
  if (!presence) throw new Refusal("bad_request", "Presence must be a JSON object.");
  const name = presence.user?.name;
  if (typeof name === "string") return name.slice(0, WIRE_LIMITS.nameLength).toWellFormed();
}
