import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { SeatControl } from "../../room/class/seat_control.ts";
import { ownName } from "../../session/own_name.ts";
import type { Session } from "../../session/session.ts";
import type { RequestFailed } from "../../ui/api.ts";
import { Segmented } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { useFrameResize } from "../../ui/frame.ts";
import { lazy } from "../../ui/lazy.tsx";
import { MessagePage, UnreachablePage, WaitingPage } from "../../ui/message_page.tsx";
import { JoinForm, PartnerButton } from "./pairing.tsx";
import { Seat } from "./seat.ts";

const RoomPage = lazy(() => import("../../room/room_page.tsx"));

const WAYS = [
  { value: "start", label: "Start my own room" },
  { value: "join", label: "I have a partner's code" },
] as const;

/** A student's own room, or the first time, the choice between starting one and joining one. */
export default function StudentPage({ ticket }: { ticket: string }): VNode {
  const seat = useMemo(() => new Seat(ticket), []);
  const control = useMemo(
    () => ({ session }: { session: Session }) => <PartnerButton {...{ seat, session }} />,
    [],
  );
  const failure = useSignal<RequestFailed | null>(null);
  useEffect(() => {
    seat.ask().then(() => ownName.value = seat.info.value!.name, (error) => failure.value = error);
  }, []);

  if (failure.value?.status === 0) return <UnreachablePage />;
  if (failure.value) {
    return (
      <MessagePage title="Your work cannot be opened">
        <p role="alert">{failure.value.message}</p>
      </MessagePage>
    );
  }
  if (!seat.info.value) return <WaitingPage doing="Finding your work…" />;
  const { room } = seat.info.value;
  if (!room) return <Welcome seat={seat} />;
  return (
    <SeatControl.Provider value={control}>
      <RoomPage id={room.id} fragment={room.editKey} embedded />
    </SeatControl.Provider>
  );
}

function Welcome({ seat }: { seat: Seat }): VNode {
  const way = useSignal<"start" | "join">("start");
  const { title, name } = seat.info.value!;
  useFrameResize(true);
  return (
    <div class="join-page">
      <MessagePage title={title}>
        <p>
          Welcome,{" "}
          <bdi>{name}</bdi>. Work alone or in a pair. From now on, this activity opens your room on
          any device.
        </p>
        <Segmented
          label="Which room"
          value={way.value}
          options={WAYS}
          onChange={(value) => way.value = value}
        />
        {way.value === "join"
          ? (
            <JoinForm
              seat={seat}
              hint="It stands at the top of their room. You both get its points."
            />
          )
          : (
            <Form action="Start" onSubmit={() => seat.ask({ move: "start" })}>
              <p class="muted small">
                In a pair, one of you starts, and gives the other the room's code. You can also pair
                up later.
              </p>
            </Form>
          )}
      </MessagePage>
    </div>
  );
}
