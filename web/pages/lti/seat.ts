import { signal } from "@preact/signals";
import { LTI_PATHS, type SeatChange, type SeatInfo } from "../../../server/lti_protocol.ts";
import { CLOSE } from "../../../server/protocol.ts";
import type { Session } from "../../session/session.ts";
import { request } from "../../ui/api.ts";
import { whileLeaving } from "../../ui/form.tsx";
import { complain, toast } from "../../ui/toast.tsx";

/** Where a course's student works, as the server last said. It lasts as long as the page. */
export class Seat {
  readonly info = signal<SeatInfo | null>(null);
  #session?: Session;

  constructor(private readonly ticket: string) {}

  /** Reads the seat, after this change if one is given. */
  async ask(change?: SeatChange): Promise<void> {
    // A room is copied, set aside or dropped as untouched by what the server has of it.
    if (change && this.#session && this.#session.saving.state.value !== "saved") {
      throw new Error("Your last edits are not saved yet. Wait for that first.");
    }
    const info = await request<SeatInfo>(change ? "POST" : "GET", LTI_PATHS.seat, {
      key: this.ticket,
      body: change,
    });
    const shown = this.info.value?.room;
    if (shown && shown.id !== info.room?.id) {
      // A page holds one room for its whole life.
      location.reload();
      await whileLeaving();
    } else this.info.value = info;
  }

  /** A room gets new keys when one of its pair leaves. The other goes on, with all that is unsaved. */
  follow(session: Session): void {
    if (this.#session) return;
    const { connection, key } = this.#session = session;
    const renew = async (): Promise<void> => {
      await this.ask();
      const { room, partner } = this.info.value!;
      if (room!.editKey === key.value) return;
      connection.reconnect(key.value = room!.editKey);
      if (!partner) toast("You work alone now, and the room has a new code.");
    };
    connection.refusal.subscribe((refusal) => {
      if (refusal?.code === CLOSE.wrongKey) renew().catch(complain);
    });
  }
}
