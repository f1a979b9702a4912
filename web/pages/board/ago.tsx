import type { VNode } from "preact";
import { agoText } from "./arrangement.ts";
import type { Feed } from "./feed.ts";

/** How long ago something was. It alone is redrawn as time passes. */
export function Ago({ feed, at }: { feed: Feed; at: number }): VNode {
  return <>{agoText(feed.now.value - at)}</>;
}
