import { digest } from "../base/cache.ts";
import type { Role } from "../protocol.ts";
import type { RoomRecords } from "./access.ts";
import { isClosed, roomInfo } from "./class_rules.ts";
import { twintreeMessage } from "./wire.ts";

interface RoomMessage {
  bytes: Uint8Array;
  digest: string;
}

const made = new WeakMap<RoomRecords, Record<string, RoomMessage>>();

/** Made once for each reading of the records: it may be a megabyte, and have a thousand readers. */
export function roomMessage(records: RoomRecords, role: Role): RoomMessage {
  const byRole = made.get(records) ?? {};
  made.set(records, byRole);
  // A class closes by the clock, with no change in its records.
  const reader = `${role} ${records.class && isClosed(records.class)}`;
  if (byRole[reader]) return byRole[reader];
  const room = roomInfo(records, role);
  const bytes = twintreeMessage({ type: "room", room });
  return byRole[reader] = { bytes, digest: digest(JSON.stringify(room)) };
}
