import "./board.css";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { CLOSE } from "../../../server/protocol.ts";
import { useFrameResize } from "../../ui/frame.ts";
import { lazy } from "../../ui/lazy.tsx";
import { MessagePage, UnreachablePage, WaitingPage } from "../../ui/message_page.tsx";
import type { PageProps } from "../../ui/page_props.ts";
import { Board } from "./board.tsx";
import { Feed } from "./feed.ts";
import { InvitationSlide } from "./invitation.tsx";
import { knownClass } from "../../session/known_classes.ts";
import { VISITS } from "./visit_link.tsx";

const RoomVisit = lazy(() => import("./room_visit.tsx"));

/** The board, or one of the views that open from it. */
export default function BoardPage({ id, fragment, embedded }: PageProps): VNode {
  useFrameResize(embedded);
  const query = new URLSearchParams(location.search);
  const visit = VISITS.find((visit) => query.has(visit));
  const staffKey = useMemo(() => {
    const key: string = fragment || (knownClass(id)?.staffKey ?? history.state?.key ?? "");
    // Students see these views, so the key moves from the address to where a reload finds it.
    if (visit && fragment) history.replaceState({ key }, "", location.pathname + location.search);
    return key;
  }, []);
  return visit && visit !== "invite"
    ? <RoomVisit visit={visit} roomId={encodeURIComponent(query.get(visit)!)} staffKey={staffKey} />
    : <FedPage id={id} staffKey={staffKey} View={visit ? InvitationSlide : Board} />;
}

interface FedPageProps {
  id: string;
  staffKey: string;
  View(props: { feed: Feed }): VNode;
}

function FedPage({ id, staffKey, View }: FedPageProps): VNode {
  const feed = useMemo(() => new Feed(id, staffKey), []);
  if (feed.refusal.value === CLOSE.notFound) {
    return (
      <MessagePage title="There is no such class">
        <p>It has been deleted, or the link is mistyped.</p>
      </MessagePage>
    );
  }
  if (feed.refusal.value) {
    return (
      <MessagePage title="This link does not open the board">
        <p>
          A board's key is the part of its link after the #. Here it is missing, cut short or
          replaced. Students join at <a href="/join">the join page</a>.
        </p>
      </MessagePage>
    );
  }
  if (feed.info.value && feed.cards.value) return <View feed={feed} />;
  return feed.state.value === "offline"
    ? <UnreachablePage />
    : <WaitingPage doing="Opening the class…" />;
}
