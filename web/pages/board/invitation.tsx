import "./invitation.css";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { encode } from "uqr";
import { ShortCode } from "../../ui/short_code.tsx";
import { Icon } from "../../ui/icon.tsx";
import { useTitle } from "../../ui/message_page.tsx";
import { counted } from "../../ui/wording.ts";
import type { Feed } from "./feed.ts";
import { VisitLink } from "./visit_link.tsx";

function QrCode({ text }: { text: string }): VNode {
  const { size, data } = useMemo(() => encode(text, { ecc: "M", border: 3 }), [text]);
  const squares = data.flatMap((row, y) => row.map((dark, x) => dark ? `M${x} ${y}h1v1h-1z` : ""));
  return (
    <svg class="qr-code" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code to join">
      <path d={squares.join("")} />
    </svg>
  );
}

/** All that a student needs to get in: an address and a code to type, or a square to scan. */
export function Invitation({ feed }: { feed: Feed }): VNode {
  const { joinUrl, joinCode } = feed.info.value!;
  const { protocol, host, pathname } = new URL(joinUrl);
  return (
    <div class="invitation">
      <QrCode text={joinUrl} />
      <div>
        <p class="muted">Go to</p>
        <p class="invitation-address">{protocol === "http:" && "http://"}{host}{pathname}</p>
        <p class="muted">and enter</p>
        <ShortCode code={joinCode} />
      </div>
    </div>
  );
}

export function LoopbackWarning({ feed }: { feed: Feed }): VNode | null {
  const { hostname } = new URL(feed.info.value!.joinUrl);
  if (!/^(localhost$|127\.|\[::1\])/.test(hostname)) return null;
  return (
    <p class="note small">
      Students cannot reach this address: it is this computer's own. Start the server with{" "}
      <code>--host 0.0.0.0</code>, and open the board at the address that it prints.
    </p>
  );
}

export function ProjectInvitation({ feed }: { feed: Feed }): VNode {
  return (
    <VisitLink feed={feed} visit="invite" look="button primary">
      <Icon name="open" /> Show on the projector
    </VisitLink>
  );
}

/** The board until the first student joins. */
export function EmptyBoard({ feed }: { feed: Feed }): VNode {
  if (feed.info.value!.inCourse) {
    return (
      <section class="empty-board stack">
        <h2>Nobody has started yet</h2>
        <p class="muted">
          Students open this same activity in the course. Each room appears here as soon as it
          starts.
        </p>
      </section>
    );
  }
  return (
    <section class="empty-board stack">
      <h2>Invite your students</h2>
      <Invitation feed={feed} />
      <div class="row">
        <ProjectInvitation feed={feed} />
        <span class="muted">Each room appears here as soon as it starts.</span>
      </div>
      <LoopbackWarning feed={feed} />
    </section>
  );
}

/** The invitation, filling a projector. */
export function InvitationSlide({ feed }: { feed: Feed }): VNode {
  const { title } = feed.info.value!;
  const rooms = feed.cards.value!.length;
  useTitle(`Join ${title}`);
  return (
    <main class="invitation-slide">
      <h1>{title}</h1>
      <Invitation feed={feed} />
      <p class="muted">
        {rooms > 0 ? `${counted(rooms, "room")} so far.` : ""}{" "}
        In a pair, one starts a room and the other joins by its room code.
      </p>
    </main>
  );
}
