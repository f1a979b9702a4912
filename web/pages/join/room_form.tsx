import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { type JoinedRoom, WIRE_LIMITS } from "../../../server/protocol.ts";
import { cleanName } from "../../session/person.ts";
import { request } from "../../ui/api.ts";
import { Segmented, TextField } from "../../ui/fields.tsx";
import { Form, whileLeaving } from "../../ui/form.tsx";
import type { Seat } from "../../session/seats.ts";
import type { Invitation } from "./invitation.ts";

const WAYS = [
  { value: "start", label: "Start a room" },
  { value: "join", label: "I have a room code" },
] as const;

interface RoomFormProps {
  invitation: Invitation;
  knownName?: string;
  onJoined(seat: Seat): void;
}

/** Takes a student's name, and starts a room or joins one by its code. */
export function RoomForm({ invitation, knownName = "", onJoined }: RoomFormProps): VNode {
  const typedName = useSignal(knownName);
  const way = useSignal<"start" | "join">(invitation.roomCode ? "join" : "start");
  const typedCode = useSignal(invitation.roomCode ?? "");
  const fields = useRef<HTMLDivElement>(null);
  const isPairing = way.value === "join";

  // In a frame, taking the focus would scroll the course page.
  useEffect(() => {
    if (self === top || document.hasFocus()) fields.current!.querySelector("input")!.focus();
  }, []);

  async function join(): Promise<void> {
    const { id: classId, title, joinCode } = invitation;
    const name = cleanName(typedName.value);
    const roomCode = isPairing ? typedCode.value.trim() : undefined;
    if (name === "") throw new Error("Give your name, so that your teacher knows who you are.");
    if (roomCode === "") throw new Error("Give the room code.");
    const { id, editKey } = await request<JoinedRoom>("POST", `/api/classes/${classId}/rooms`, {
      body: { joinCode, name, roomCode },
    });
    onJoined({ classId, title, name, roomId: id, editKey });
    await whileLeaving();
  }

  return (
    <Form action={isPairing ? "Join the room" : "Start"} onSubmit={join}>
      <div class="stack" ref={fields}>
        <TextField
          label="Your name"
          value={typedName.value}
          maxLength={WIRE_LIMITS.nameLength}
          required
          onChange={(typed) => typedName.value = typed}
        />
        <Segmented
          label="Which room"
          value={way.value}
          options={WAYS}
          onChange={(value) => way.value = value}
        />
        {isPairing
          ? (
            <div class="code-field">
              <TextField
                label="Room code"
                hint="It stands at the top of your partner's room, or of the one that you left."
                value={typedCode.value}
                required
                onChange={(typed) => typedCode.value = typed}
              />
            </div>
          )
          : (
            <p class="muted small">
              In a pair, only one of you starts a room. It shows a room code. With that and the join
              code, the other joins and either of you can come back.
            </p>
          )}
      </div>
    </Form>
  );
}
