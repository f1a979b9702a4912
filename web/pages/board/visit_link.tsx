import type { ComponentChildren, VNode } from "preact";
import type { Feed } from "./feed.ts";
import { knownClass } from "../../session/known_classes.ts";

/** The ways out of a board. Each is the query of the board's own address; most name a room. */
export const VISITS = ["watch", "help", "project", "invite"] as const;
export type Visit = typeof VISITS[number];

interface VisitLinkProps {
  feed: Feed;
  visit: Visit;
  roomId?: string;
  problem?: string | null;
  /** Its class names. */
  look: string;
  label?: string;
  children: ComponentChildren;
}

/**
 * Opens a view beside the board. All that is meant for the projector shares one window, which is
 * dragged there once. The address carries the staff key only where the browser cannot keep it.
 */
export function VisitLink(
  { feed, visit, roomId, problem, look, label, children }: VisitLinkProps,
): VNode {
  const path = `/board/${feed.id}?${visit}${roomId ? `=${roomId}` : ""}${
    problem ? `&problem=${problem}` : ""
  }`;
  function addKeyIfNeeded({ currentTarget: link }: { currentTarget: HTMLAnchorElement }): void {
    const key = feed.key.value;
    link.href = knownClass(feed.id)?.staffKey === key ? path : `${path}#${key}`;
  }
  return (
    <a
      class={look}
      href={path}
      target={visit === "project" || visit === "invite" ? "twintree-projector" : "_blank"}
      aria-label={label}
      onPointerDown={addKeyIfNeeded}
      onClick={addKeyIfNeeded}
    >
      {children}
    </a>
  );
}
