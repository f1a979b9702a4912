import "../join/join.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { Session } from "../../session/session.ts";
import { Button } from "../../ui/button.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { TextField } from "../../ui/fields.tsx";
import { Form } from "../../ui/form.tsx";
import { ShortCode } from "../../ui/short_code.tsx";
import { complain } from "../../ui/toast.tsx";
import { whenText } from "../../ui/wording.ts";
import type { Seat } from "./seat.ts";

/** Takes a partner's room code, or leads back to a room that the student set aside. */
export function JoinForm({ seat, hint }: { seat: Seat; hint: string }): VNode {
  const typed = useSignal("");
  const join = (roomCode: string) => seat.ask({ move: "join", roomCode });
  return (
    <>
      <Form action="Join my partner" onSubmit={() => join(typed.value)}>
        <div class="code-field">
          <TextField
            label="Your partner's room code"
            hint={hint}
            value={typed.value}
            required
            onChange={(value) => typed.value = value}
          />
        </div>
      </Form>
      {seat.info.value!.setAside.map(({ roomCode, editedAt }) => (
        <p key={roomCode} class="note row">
          You set aside a room, last edited {whenText(editedAt)}.
          <Button onClick={() => join(roomCode).catch(complain)}>Go back to it</Button>
        </p>
      ))}
    </>
  );
}

/** In the room: pairing up, and parting. */
export function PartnerButton({ seat, session }: { seat: Seat; session: Session }): VNode {
  const isOpen = useSignal(false);
  useLayoutEffect(() => seat.follow(session), []);
  const { partner } = seat.info.value!;
  const { roomCode } = session.info.value!.class!;
  const open = () => seat.ask().then(() => isOpen.value = true, complain);

  return (
    <>
      <Button onClick={open}>Partner</Button>
      {isOpen.value && (
        <Dialog
          title={partner ? `You work with ${partner}` : "Work with a partner"}
          onClose={() => isOpen.value = false}
        >
          {partner
            ? (
              <Form
                action="Leave the pair"
                kind="danger"
                onSubmit={() => seat.ask({ move: "leave" })}
              >
                <p class="prose">
                  You both get this room's points. If you leave, each of you keeps a copy of the
                  work as it is now, with its points, and goes on alone.
                </p>
              </Form>
            )
            : (
              <>
                <p class="prose">
                  To work here together, give your partner the code{" "}
                  <ShortCode code={roomCode!} />. You both get this room's points. Or go to theirs:
                </p>
                <JoinForm
                  seat={seat}
                  hint="What you have done here is set aside, not lost. The better room counts."
                />
              </>
            )}
        </Dialog>
      )}
    </>
  );
}
