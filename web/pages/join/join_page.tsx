import "./join.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { PAGES } from "../../../server/protocol.ts";
import { useFrameResize } from "../../ui/frame.ts";
import { setOwnName } from "../../session/own_name.ts";
import { Disclosure } from "../../ui/folded.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { MessagePage, WaitingPage } from "../../ui/message_page.tsx";
import type { PageProps } from "../../ui/page_props.ts";
import { EntryBox } from "./entry_box.tsx";
import { findClass, type Invitation } from "./invitation.ts";
import { readFragment } from "./read_entry.ts";
import { RoomForm } from "./room_form.tsx";
import { keepSeat, type Seat, seats } from "../../session/seats.ts";

const RoomPage = lazy(() => import("../../room/room_page.tsx"));

export default function JoinPage({ fragment, embedded }: PageProps): VNode {
  const invitation = useSignal<Invitation | null>(null);
  const linkFailure = useSignal("");
  const loneRoomCode = useSignal<string | undefined>(undefined);
  const entered = useSignal<Seat | null>(null);
  useFrameResize(embedded && !entered.value);

  async function followLink(): Promise<void> {
    const { joinCode, roomCode } = readFragment(fragment);
    if (joinCode) invitation.value = await findClass(joinCode, roomCode);
    else loneRoomCode.value = roomCode;
  }

  useEffect(() => {
    if (fragment) followLink().catch((error: Error) => linkFailure.value = error.message);
  }, []);

  function enter(seat: Seat): void {
    const address = (embedded ? PAGES.embeddedRoom : PAGES.room)(seat.roomId, seat.editKey);
    setOwnName(seat.name);
    if (keepSeat(seat)) return embedded ? location.replace(address) : location.assign(address);
    // With no storage the name would not outlive this page, so the room opens within it.
    entered.value = seat;
    try {
      history.replaceState(null, "", address);
    } catch {
      // Some browsers fix a sandboxed frame's path. Reloading it then leads back to the form.
    }
  }

  if (entered.value) {
    return (
      <RoomPage id={entered.value.roomId} fragment={entered.value.editKey} {...{ embedded }} />
    );
  }
  if (fragment && !invitation.value && !linkFailure.value && !loneRoomCode.value) {
    return <WaitingPage doing="Finding the class…" />;
  }
  return (
    <div class="join-page">
      {invitation.value
        ? <Welcome invitation={invitation.value} onEnter={enter} />
        : (
          <MessagePage title="Join a class or a room">
            {linkFailure.value && (
              <p class="note warn" role="alert">This link did not work. {linkFailure.value}</p>
            )}
            <EntryBox
              roomCode={loneRoomCode.value}
              autofocus={self === top}
              embedded={embedded}
              onClass={(found) => invitation.value = found}
            />
            <Seats onEnter={enter} />
          </MessagePage>
        )}
    </div>
  );
}

interface StepProps {
  onEnter(seat: Seat): void;
}

function Seats({ onEnter }: StepProps): VNode | null {
  const known = seats();
  if (known.length === 0) return null;
  return (
    <section class="stack tight ruled-off">
      <h2 class="eyebrow">Your rooms</h2>
      {known.map((seat) => (
        <button
          key={seat.classId}
          type="button"
          class="link"
          onClick={() => onEnter(seat)}
        >
          {seat.title}, as {seat.name}
        </button>
      ))}
    </section>
  );
}

function Welcome({ invitation, onEnter }: StepProps & { invitation: Invitation }): VNode {
  const seat = seats().find(({ classId }) => classId === invitation.id);
  const form = <RoomForm invitation={invitation} knownName={seat?.name} onJoined={onEnter} />;
  return (
    <MessagePage title={invitation.title}>
      {invitation.task && (
        <p class="task-text" role="region" aria-label="Task" tabIndex={0}>{invitation.task}</p>
      )}
      {seat && !invitation.roomCode
        ? (
          <>
            <p class="note accent row">
              Welcome back, {seat.name}.
              <button type="button" class="button primary end" onClick={() => onEnter(seat)}>
                Return to your room
              </button>
            </p>
            <Disclosure summary="Not you, or changing rooms?">{form}</Disclosure>
          </>
        )
        : form}
    </MessagePage>
  );
}
