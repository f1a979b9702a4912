import type { Feed } from "../feed.ts";

export interface DialogProps {
  feed: Feed;
  onClose(): void;
}
