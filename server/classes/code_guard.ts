import { Cache } from "../base/cache.ts";
import { RateLimit } from "../base/rate_limit.ts";
import { normalizeCode } from "../base/keys.ts";
import { Refusal } from "../base/refusal.ts";
import type { ClassRecord, RoomRecord, Store } from "../storage/store.ts";

const TOO_MANY = "Too many wrong codes came from your network. Wait a few seconds and try again.";

/**
 * Looks codes up, and slows guessing. Only wrong codes are counted. Once they run out a right code
 * is refused too, or a guesser would still learn from each answer; but a join code that has worked
 * from an address goes on working there, so one guesser cannot shut out a lecture hall.
 */
export class CodeGuard {
  readonly #wrongJoinCodes = new RateLimit(20, 1, TOO_MANY);
  readonly #wrongRoomCodes = new RateLimit(30, 2, TOO_MANY);
  readonly #proven = new Cache<true>(2 ** 21);

  constructor(private readonly store: Store) {}

  /** Notes that this address knows the code. */
  trust(address: string, joinCode: string): void {
    this.#proven.set(`${address} ${joinCode}`, true);
  }

  async findClass(address: string, typed: string, id?: string): Promise<ClassRecord> {
    const code = normalizeCode(typed);
    const record = await this.store.classes.findByCode(code);
    if (!record || record.id !== (id ?? record.id)) {
      this.#wrongJoinCodes.take(address);
      throw new Refusal("wrong_code", "No class has this join code. Check it and try again.");
    }
    if (!this.#proven.get(`${address} ${code}`)) this.#wrongJoinCodes.check(address);
    if (record.sheet.inCourse) {
      throw new Refusal("wrong_code", "This class is part of a course. Open it from there.");
    }
    this.trust(address, code);
    this.store.expiry.markUsed("classes", record.id);
    return record;
  }

  /** Guesses count against one class, and never stop anyone from starting a room in it. */
  async findRoom(address: string, classId: string, typed: string): Promise<RoomRecord> {
    const room = await this.store.rooms.findByCode(classId, normalizeCode(typed));
    const caller = `${address} ${classId}`;
    if (!room) {
      this.#wrongRoomCodes.take(caller);
      throw new Refusal("wrong_code", "No room in this class has this code. Ask your partner.");
    }
    this.#wrongRoomCodes.check(caller);
    return room;
  }
}
