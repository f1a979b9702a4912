import { digest } from "../base/cache.ts";
import type { Role } from "../protocol.ts";
import type { RoomRecords } from "./access.ts";
import { roomInfo } from "./class_rules.ts";
import { twintreeMessage } from "./wire.ts";

interface RoomMessage {
  bytes: Uint8Array;
  digest: string;
}

const made = new WeakMap<RoomRecords, Partial<Record<Role, RoomMessage>>>();

/** Made once for each reading of the records: it may be a megabyte, and have a thousand readers. */
export function roomMessage(records: RoomRecords, role: Role): RoomMessage {
  const byRole = made.get(records) ?? {};
  made.set(records, byRole);
  if (byRole[role]) return byRole[role];
  const room = roomInfo(records, role);
  const bytes = twintreeMessage({ type: "room", room });
  return byRole[role] = { bytes, digest: digest(JSON.stringify(room)) };
}
