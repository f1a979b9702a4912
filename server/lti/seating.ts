import { newId, newKey, newRoomCode, normalizeCode } from "../base/keys.ts";
import { waitAtMost } from "../base/pacing.ts";
import { RateLimit } from "../base/rate_limit.ts";
import { Refusal } from "../base/refusal.ts";
import { startRoom } from "../classes/new_class.ts";
import type { SeatChange, SeatInfo } from "../lti_protocol.ts";
import { noSuch } from "../rooms/access.ts";
import { isClosed } from "../rooms/class_rules.ts";
import type { Node } from "../rooms/node.ts";
import type { Rooms } from "../rooms/rooms.ts";
import type { RoomKeys, SeatRefusal } from "../storage/lti/store.ts";
import type { ClassRecord } from "../storage/store.ts";
import type { Ticket } from "./tickets.ts";

type Student = Ticket<"student">;

const SAVE_MS = 5000;

const REFUSALS: Record<SeatRefusal, string> = {
  seated: "That is the code of the room that you are in. Give it to your partner, or type theirs.",
  paired: "You have a partner. Leave that pair first.",
  full: "Two students work in that room already.",
  vacant: "Nobody works in that room now. Ask your partner for the code that they see.",
  too_many: "You have changed rooms too often. Let your partner join you instead.",
};

function newKeys(): RoomKeys {
  return { editKey: newKey(), viewKey: newKey(), roomCode: newRoomCode() };
}

/** Where a course's students work: alone, or two to a room. */
export class Seating {
  /** A right guess is worth points, so these are counted by student, and come back slowly. */
  readonly #wrongCodes = new RateLimit(10, 1 / 30, "Too many wrong codes. Wait half a minute.");

  constructor(private readonly node: Node, private readonly rooms: Rooms) {}

  async info(student: Student): Promise<SeatInfo> {
    const { rooms, lti } = this.node.store;
    const { title } = (await this.#classOf(student)).sheet;
    const info: SeatInfo = { title, name: student.name, room: null, partner: null, setAside: [] };
    for (const { roomId, userId, name, isCurrent } of await lti.seats.around(student)) {
      const room = await rooms.get(roomId);
      if (!room) continue;
      if (userId !== student.userId) info.partner = name;
      else if (isCurrent) info.room = { id: room.id, editKey: room.editKey };
      else info.setAside.push({ roomCode: room.roomCode!, editedAt: room.editedAt });
    }
    return info;
  }

  async change(student: Student, change: SeatChange): Promise<SeatInfo> {
    const record = await this.#classOf(student);
    if (change.move !== "start" && isClosed(record)) {
      throw new Refusal("conflict", "The class is closed, so pairs stay as they are.");
    }
    const before = (await this.info(student)).room;
    // A room is copied, or found untouched, as the store has it.
    if (before) await waitAtMost(SAVE_MS, (await this.rooms.open(before.id)).log.saved());
    if (change.move === "join") await this.#join(student, change.roomCode);
    else if (change.move === "leave") await this.#leave(student);
    else if (!before) await this.#start(student, record);

    const info = await this.info(student);
    for (const { id } of [before, info.room].filter((room) => room !== null)) {
      await this.node.hints.tellAll("room", id, { type: "changed" });
      await this.node.hints.tellAll("board", record.id, { type: "cardChanged", roomId: id });
    }
    return info;
  }

  async #start(student: Student, record: ClassRecord): Promise<void> {
    const { store } = this.node;
    const { id } = await startRoom(store, this.rooms, record, student.name);
    // Their other device was quicker.
    if (await store.lti.seats.start(student, id)) await store.rooms.delete(id);
  }

  async #join(student: Student, typed: string): Promise<void> {
    const { rooms, lti } = this.node.store;
    const caller = `${student.classId} ${student.userId}`;
    const room = await rooms.findByCode(student.classId, normalizeCode(typed));
    if (!room) {
      this.#wrongCodes.take(caller);
      throw new Refusal("wrong_code", "No room of this activity has this code. Ask your partner.");
    }
    this.#wrongCodes.check(caller);
    const refusal = await lti.seats.join(student, room.id);
    if (refusal) throw new Refusal("conflict", REFUSALS[refusal]);
  }

  async #leave(student: Student): Promise<void> {
    await this.node.store.lti.seats.leave(student, { id: newId(), ...newKeys() }, newKeys());
  }

  async #classOf({ classId }: Student): Promise<ClassRecord> {
    const record = await this.node.store.classes.get(classId);
    if (!record) throw noSuch("class");
    return record;
  }
}
