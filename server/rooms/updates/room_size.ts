import type * as Y from "yjs";
import { Refusal } from "../../base/refusal.ts";
import { WIRE_LIMITS } from "../../protocol.ts";

export type Store = Y.Doc["store"];

/** What Yjs's work grows with. Neither falls much when text is deleted. */
export interface Counts {
  clients: number;
  pieces: number;
}

export interface Limits extends Counts {
  fields: number;
}

export const MOST: Limits = {
  clients: WIRE_LIMITS.roomClients,
  pieces: WIRE_LIMITS.roomPieces,
  fields: WIRE_LIMITS.roomFields,
};

const LIMITS_IN_WORDS = {
  clients: `edits from at most ${MOST.clients.toLocaleString("en")} Yjs clients`,
  pieces: `at most ${MOST.pieces.toLocaleString("en")} pieces of text, deleted ones included`,
  fields: `at most ${MOST.fields.toLocaleString("en")} fields of answers`,
  bytes: `at most ${WIRE_LIMITS.roomBytes / 2 ** 20} MiB`,
};

export function tooMany(what: keyof typeof LIMITS_IN_WORDS): Refusal {
  const message = `A room may hold ${LIMITS_IN_WORDS[what]}. Copy the text to a new room.`;
  return new Refusal("over_limit", message);
}

export function countsOf({ clients }: Store): Counts {
  let pieces = 0;
  for (const ofClient of clients.values()) pieces += ofClient.length;
  return { clients: clients.size, pieces };
}

/** A room that was stored with more than a limit allows gets space to go on in. */
export function allowanceFor(stored: Counts): Limits {
  const allowed = (what: keyof Counts): number =>
    stored[what] > MOST[what] ? stored[what] + MOST[what] / 10 : MOST[what];
  return { ...MOST, clients: allowed("clients"), pieces: allowed("pieces") };
}
