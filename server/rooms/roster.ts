import { isPresenceState, type PresenceEntry } from "../fanout/hint_schema.ts";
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

/** Who is in a room, on this node and on others. A socket speaks for one Yjs client at most. */
export class Roster<Owner> {
  readonly #clientOf = new Map<Owner, number>();
  readonly #local = new Map<number, { owner: Owner; entry: PresenceEntry }>();
  readonly #remote = new Map<string, NodePresence & { heardAt: number }>();
  #stamp = 0;

  /** `changed` gets the stamped entry of each client who came, went or changed. */
  constructor(private readonly changed: (entry: PresenceEntry) => void) {}

  get localEntries(): PresenceEntry[] {
    return [...this.#local.values()].map(({ entry }) => entry);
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

  /** Gives whether any entry was the owner's own. A new socket takes a client over from an old. */
  announce(owner: Owner, entries: PresenceEntry[]): boolean {
    const claimed = this.#clientOf.get(owner);
    const entry = entries.find(([client, clock]) =>
      clock < EARLIEST_STAMP && client === (claimed ?? client)
    );
    if (!entry) return false;
    const [client, , state] = entry;
    checkState(state);
    if (claimed !== undefined && (this.#local.get(client)?.owner ?? owner) !== owner) return false;
    if (state === GONE) return this.#withdraw(owner);
    this.#clientOf.set(owner, client);
    this.#local.set(client, { owner, entry });
    this.changed(this.#stamped(client, state));
    return true;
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

function checkState(state: string): void {
  if (new TextEncoder().encode(state).length > WIRE_LIMITS.presenceBytes) {
    const kibibytes = WIRE_LIMITS.presenceBytes / 1024;
    throw new Refusal("over_limit", `One person's presence may hold at most ${kibibytes} KiB.`);
  }
  if (state === GONE || isPresenceState(state)) return;
  throw new Refusal("bad_request", "Presence must be a JSON object.");
}

/** The name in a presence state, if it has one. */
export function nameIn([, , state]: PresenceEntry): string | null {
  const name: unknown = JSON.parse(state).user?.name;
  return typeof name === "string" ? name.slice(0, WIRE_LIMITS.nameLength).toWellFormed() : null;
}
