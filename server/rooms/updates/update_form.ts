// Reads Yjs's first update format. Y.decodeUpdate would build whatever it found, such as a million
// nested documents, before anything could be counted or refused.
import * as decoding from "lib0/decoding";
import * as Y from "yjs";
import { Refusal } from "../../base/refusal.ts";
import { GRAMMAR_FIELD, STRINGS_FIELD } from "../../protocol.ts";
import { ANSWER_FIELD } from "../../sheet_protocol.ts";
import { type Counts, type Limits, tooMany } from "./room_size.ts";

/** A run of one client's characters, present or deleted. A `GC` has no place in any text. */
export type Piece = Y.Item | Y.GC;

export interface Deletion {
  client: number;
  from: number;
  to: number;
}

export interface Update {
  pieces: Map<number, Piece[]>;
  /** In order, and none touches another. */
  deletions: Deletion[];
}

const KIND = { mask: 0x1f, collected: 0, deleted: 1, string: 4, skip: 10 };
const HAS = { origin: 0x80, rightOrigin: 0x40, mapKey: 0x20 };

/** Refuses an update that is damaged, too large, or anything but plain text for a room's fields. */
export function readUpdate(bytes: Uint8Array, doc: Y.Doc, most: Limits): Update {
  return reading("update", bytes, (decoder) => ({
    pieces: readPieces(decoder, doc, most),
    deletions: joined(readDeletions(decoder, most)),
  }));
}

/** A client lists its own authors beside the room's, so it may name more than a room holds. */
export function checkStateVector(bytes: Uint8Array, most: Counts): void {
  reading("state vector", bytes, (decoder) => {
    readCount(decoder, "clients", 2 * most.clients);
    Y.decodeStateVector(bytes);
  });
}

function reading<T>(name: string, bytes: Uint8Array, read: (decoder: decoding.Decoder) => T): T {
  try {
    return read(decoding.createDecoder(bytes));
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw new Refusal("bad_request", `The ${name} is cut off or damaged.`);
  }
}

function readCount(decoder: decoding.Decoder, what: keyof Counts, most: number): number {
  const count = decoding.readVarUint(decoder);
  if (count > decoder.arr.length - decoder.pos) throw new RangeError("Cut off");
  if (count > most) throw tooMany(what);
  return count;
}

function readId(decoder: decoding.Decoder): Y.ID {
  return Y.createID(decoding.readVarUint(decoder), decoding.readVarUint(decoder));
}

function endOf(clock: number, length: number): number {
  if (length > 0 && Number.isSafeInteger(clock + length)) return clock + length;
  throw new RangeError("No such length");
}

function readPieces(decoder: decoding.Decoder, doc: Y.Doc, most: Limits): Update["pieces"] {
  const pieces: Update["pieces"] = new Map();
  let total = 0;
  for (let clients = readCount(decoder, "clients", most.clients); clients > 0; clients--) {
    const count = readCount(decoder, "pieces", most.pieces - total);
    total += count;
    let { client, clock } = readId(decoder);
    const ofClient = pieces.get(client) ?? [];
    pieces.set(client, ofClient);
    for (let left = count; left > 0; left--) {
      const info = decoding.readUint8(decoder);
      const piece = info === KIND.skip ? null : readPiece(decoder, doc, info, client, clock);
      if (piece) ofClient.push(piece);
      if (doc.share.size > 2 * most.fields) throw tooMany("fields");
      clock = endOf(clock, piece?.length ?? decoding.readVarUint(decoder));
    }
  }
  return pieces;
}

function readPiece(
  decoder: decoding.Decoder,
  doc: Y.Doc,
  info: number,
  client: number,
  clock: number,
): Piece {
  const [id, kind] = [Y.createID(client, clock), info & KIND.mask];
  if (kind === KIND.collected) return new Y.GC(id, decoding.readVarUint(decoder));
  if (kind !== KIND.string && kind !== KIND.deleted) throw notText();
  const origin = info & HAS.origin ? readId(decoder) : null;
  const rightOrigin = info & HAS.rightOrigin ? readId(decoder) : null;
  const isLater = (other: Y.ID | null): boolean => other?.client === client && other.clock >= clock;
  if (isLater(origin) || isLater(rightOrigin)) throw new RangeError("It follows itself");
  // An item that names no field takes its neighbour's.
  const field = origin || rightOrigin ? null : doc.getText(readFieldName(decoder, info));
  const content = kind === KIND.string
    ? new Y.ContentString(decoding.readVarString(decoder))
    : new Y.ContentDeleted(decoding.readVarUint(decoder));
  return new Y.Item(id, null, origin, null, rightOrigin, field, null, content);
}

function readFieldName(decoder: decoding.Decoder, info: number): string {
  const name = decoding.readVarUint(decoder) === 1 ? decoding.readVarString(decoder) : "";
  const isField = name === GRAMMAR_FIELD || name === STRINGS_FIELD || ANSWER_FIELD.test(name);
  if (info & HAS.mapKey || !isField) throw notText();
  return name;
}

function notText(): Refusal {
  return new Refusal(
    "bad_request",
    'A room holds only plain text, in "grammar" and "strings" and in fields named "PROBLEM/FIELD".',
  );
}

function readDeletions(decoder: decoding.Decoder, most: Counts): Deletion[] {
  const deletions: Deletion[] = [];
  for (let clients = readCount(decoder, "clients", 2 * most.clients); clients > 0; clients--) {
    const client = decoding.readVarUint(decoder);
    const count = readCount(decoder, "pieces", most.pieces - deletions.length);
    for (let left = count; left > 0; left--) {
      const from = decoding.readVarUint(decoder);
      deletions.push({ client, from, to: endOf(from, decoding.readVarUint(decoder)) });
    }
  }
  return deletions;
}

/** Yjs would walk through a range as often as it is named. */
function joined(deletions: Deletion[]): Deletion[] {
  const apart: Deletion[] = [];
  for (const next of deletions.sort((a, b) => a.client - b.client || a.from - b.from)) {
    const last = apart.at(-1);
    if (last?.client === next.client && next.from <= last.to) last.to = Math.max(last.to, next.to);
    else apart.push(next);
  }
  return apart;
}
