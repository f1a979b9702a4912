// y-websocket's binary messages, and ours among them.
import * as decoding from "lib0/decoding";
import * as encoding from "lib0/encoding";
import * as v from "valibot";
import type { PresenceEntry } from "../fanout/hint_schema.ts";
import {
  type ClientMessage,
  type ServerMessage,
  TWINTREE_MESSAGE,
  WIRE_LIMITS,
} from "../protocol.ts";
import { deepJson } from "../base/deep_json.ts";
import { Refusal } from "../base/refusal.ts";

const SYNC = 0;
const PRESENCE = 1;
const PRESENCE_QUERY = 3;

const LONGEST_OF_OURS = 2 ** 16;

/** In the order of their numbers on the wire. `missing` is the answer to a state vector. */
const SYNC_TYPES = ["stateVector", "missing", "update"] as const;
type SyncType = typeof SYNC_TYPES[number];

export type Incoming =
  | { type: SyncType; bytes: Uint8Array }
  | { type: "presence"; entries: PresenceEntry[] }
  | { type: "presenceQuery" }
  | ClientMessage
  /** From a later release of the page, or an extension of y-websocket. */
  | { type: "unknown" };

const UTF8 = new TextDecoder();

const Typed = v.looseObject({ type: v.string() });
const Ours = v.variant("type", [
  v.object({ type: v.literal("subscribe"), sheet: v.fallback(v.boolean(), false) }),
  v.object({ type: v.literal("check"), problem: v.string() }),
  v.object({ type: v.literal("searchLonger") }),
]);

export function decodeMessage(message: Uint8Array): Incoming {
  try {
    return decode(decoding.createDecoder(message));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("bad_request", "The message is not one of the y-websocket protocol.");
  }
}

function decode(decoder: decoding.Decoder): Incoming {
  switch (decoding.readVarUint(decoder)) {
    case SYNC: {
      const type = SYNC_TYPES[decoding.readVarUint(decoder)];
      if (!type) throw new RangeError("Unknown sync type");
      return { type, bytes: readBytes(decoder) };
    }
    case PRESENCE:
      return { type: "presence", entries: decodePresence(readBytes(decoder)) };
    case PRESENCE_QUERY:
      return { type: "presenceQuery" };
    case TWINTREE_MESSAGE: {
      // None that we know is long, and parsing megabytes of JSON is slow.
      if (decoder.arr.length > LONGEST_OF_OURS) return { type: "unknown" };
      const known = v.safeParse(Ours, v.parse(Typed, JSON.parse(readText(decoder))));
      return known.success ? known.output : { type: "unknown" };
    }
    default:
      return { type: "unknown" };
  }
}

/** A copy, since lib0 would read past the end of a view into whatever shares its buffer. */
function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  if (length > decoder.arr.length - decoder.pos) throw new RangeError("Cut off");
  return new Uint8Array(decoding.readUint8Array(decoder, length));
}

function readText(decoder: decoding.Decoder): string {
  return UTF8.decode(readBytes(decoder));
}

function decodePresence(bytes: Uint8Array): PresenceEntry[] {
  const decoder = decoding.createDecoder(bytes);
  const entries: PresenceEntry[] = [];
  const count = decoding.readVarUint(decoder);
  if (count > WIRE_LIMITS.presenceEntries && count < bytes.length) {
    const most = WIRE_LIMITS.presenceEntries.toLocaleString("en");
    throw new Refusal("over_limit", `A presence message may name at most ${most} clients.`);
  }
  for (let left = count; left > 0; left--) {
    entries.push([decoding.readVarUint(decoder), decoding.readVarUint(decoder), readText(decoder)]);
  }
  return entries;
}

export function syncMessage(type: SyncType, bytes: Uint8Array): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, SYNC);
    encoding.writeVarUint(encoder, SYNC_TYPES.indexOf(type));
    encoding.writeVarUint8Array(encoder, bytes);
  });
}

export function presenceMessage(entries: PresenceEntry[]): Uint8Array {
  const body = encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, entries.length);
    for (const [client, clock, state] of entries) {
      encoding.writeVarUint(encoder, client);
      encoding.writeVarUint(encoder, clock);
      encoding.writeVarString(encoder, state);
    }
  });
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, PRESENCE);
    encoding.writeVarUint8Array(encoder, body);
  });
}

export function twintreeMessage(message: ServerMessage): Uint8Array {
  return encoding.encode((encoder) => {
    encoding.writeVarUint(encoder, TWINTREE_MESSAGE);
    encoding.writeVarString(encoder, deepJson(message));
  });
}
