import { Buffer } from "node:buffer";
import { randomBytes, randomInt, timingSafeEqual } from "node:crypto";

/** No two of these look alike, as 0 and O, 1 and I, 2 and Z, 5 and S, 8 and B, or U and V do. */
const CODE_ALPHABET = "ACDEFGHJKMPQRTWXY34679";

/** Names a room, a class or a node. It gives no right. */
export function newId(): string {
  return randomBytes(8).toString("hex");
}

export function isId(text: string): boolean {
  return /^[0-9a-f]{16}$/.test(text);
}

export function newKey(): string {
  return randomBytes(16).toString("hex");
}

/** Takes the same time wherever the two differ. */
export function isSameKey(given: string, expected: string): boolean {
  const [first, second] = [Buffer.from(given), Buffer.from(expected)];
  return first.length === second.length && timingSafeEqual(first, second);
}

function newCode(length: number): string {
  return Array.from({ length }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");
}

export function newJoinCode(): string {
  return newCode(8);
}

export function newRoomCode(): string {
  return newCode(6);
}

/** A code as it is stored, from one typed in any case and with any spaces or dashes. */
export function normalizeCode(typed: string): string {
  return typed.toUpperCase().replace(/[^A-Z0-9]/g, "");
}
