import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Icon } from "../../ui/icon.tsx";
import { BoardBar } from "./board_bar.tsx";
import { CardGrid } from "./card_grid.tsx";
import type { Feed } from "./feed.ts";
import { EmptyBoard } from "./invitation.tsx";
import { KeyNote } from "./key_note.tsx";
import { Overview } from "./overview.ts";
import { Sidebar } from "./sidebar.tsx";

/** The layout of a board that has loaded. */
export function Board({ feed }: { feed: Feed }): VNode {
  const overview = useMemo(() => new Overview(feed), []);
  const { frozen, announcement } = feed.info.value!;
  return (
    <div class="board">
      <BoardBar overview={overview} />
      <main class="board-main">
        <div class="board-notes">
          <KeyNote key={feed.key.value} feed={feed} />
          {feed.state.value === "offline" && (
            <p class="note warn" role="alert">
              The connection is lost. The cards stand still until it returns.
            </p>
          )}
          {frozen && (
            <p class="note frozen-note">
              <Icon name="pause" /> <strong>Editing is frozen.</strong>{" "}
              Students can look, but not type.
            </p>
          )}
          {announcement && (
            <p class="note accent board-message">
              <strong>Every room shows:</strong> {announcement.text}
            </p>
          )}
        </div>
        {feed.cards.value!.length === 0 ? <EmptyBoard feed={feed} /> : (
          <>
            <Sidebar overview={overview} />
            <CardGrid overview={overview} />
          </>
        )}
      </main>
    </div>
  );
}
