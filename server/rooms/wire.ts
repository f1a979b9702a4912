// y-websocket's binary messages, and ours among them.
import { Buffer } from "node:buffer";
import * as decoding from "lib0/decoding";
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
      // A copy, since lib0 would read past the end of a view into whatever shares its buffer.
      return { type, bytes: new Uint8Array(readBytes(decoder)) };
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

function readBytes(decoder: decoding.Decoder): Uint8Array {
  const length = decoding.readVarUint(decoder);
  if (length > decoder.arr.length - decoder.pos) throw new RangeError("Cut off");
  return decoding.readUint8Array(decoder, length);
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

/** A number is written as a varuint, and the others after their length in bytes. */
type Part = number | string | Uint8Array;

function varUintSize(value: number): number {
  return value < 0x80 ? 1 : 1 + varUintSize(Math.floor(value / 0x80));
}

/** lib0's encoding, into one pooled buffer: its own encoder allocates several for each message. */
function encode(parts: Part[]): Uint8Array {
  const heads = parts.map((part) => typeof part === "number" ? part : Buffer.byteLength(part));
  let size = 0;
  heads.forEach((head, at) => size += varUintSize(head) + (head === parts[at] ? 0 : head));
  const bytes = Buffer.allocUnsafe(size);
  let end = 0;
  parts.forEach((part, at) => {
    let head = heads[at];
    for (; head >= 0x80; head = Math.floor(head / 0x80)) bytes[end++] = head % 0x80 | 0x80;
    bytes[end++] = head;
    if (typeof part === "number") return;
    if (typeof part === "string") bytes.write(part, end);
    else bytes.set(part, end);
    end += heads[at];
  });
  return bytes;
}

export function syncMessage(type: SyncType, bytes: Uint8Array): Uint8Array {
  return encode([SYNC, SYNC_TYPES.indexOf(type), bytes]);
}

export function presenceMessage(entries: PresenceEntry[]): Uint8Array {
  return encode([PRESENCE, encode([entries.length, ...entries.flat()])]);
}

export function twintreeMessage(message: ServerMessage): Uint8Array {
  return encode([TWINTREE_MESSAGE, deepJson(message)]);
}
