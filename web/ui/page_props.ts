export interface PageProps {
  /** What the path's one group matched: the id of a room or a class. */
  id: string;
  /** The address's fragment, without its `#`: a key, a join code or a new room's text. */
  fragment: string;
  /** Whether the address is under /embed/, and so may stand in a frame. */
  embedded: boolean;
}
