import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Icon } from "../../ui/icon.tsx";
import { lazy } from "../../ui/lazy.tsx";
import { whenText } from "../../ui/wording.ts";
import { BoardBar } from "./board_bar.tsx";
import { CardGrid } from "./card_grid.tsx";
import type { Feed } from "./feed.ts";
import { EmptyBoard } from "./invitation.tsx";
import { KeyNote } from "./key_note.tsx";
import { Overview } from "./overview.ts";
import { Sidebar } from "./sidebar.tsx";

const GradebookNote = lazy(() => import("./gradebook_note.tsx"));
const Correction = lazy(() => import("./correction.tsx"));

/** The layout of a board that has loaded. */
export function Board({ feed }: { feed: Feed }): VNode {
  const overview = useMemo(() => new Overview(feed), []);
  const isCorrecting = useSignal(false);
  const { frozen, announcement, inCourse } = feed.info.value!;
  if (isCorrecting.value) {
    return (
      <Correction
        feed={feed}
        onClose={() => isCorrecting.value = false}
      />
    );
  }
  return (
    <div class="board">
      <BoardBar overview={overview} onCorrect={() => isCorrecting.value = true} />
      <main class="board-main">
        <div class="board-notes">
          {inCourse ? <GradebookNote feed={feed} /> : <KeyNote key={feed.key.value} feed={feed} />}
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
          <ClosingNote feed={feed} />
          {announcement && (
            <p class="note accent board-message">
              <strong>Every room shows:</strong> {announcement.text}
            </p>
          )}
        </div>
        <Sidebar overview={overview} />
        {feed.cards.value!.length === 0 &&
            !(overview.problem.value && overview.problems.value.length > 1)
          ? <EmptyBoard feed={feed} />
          : <CardGrid overview={overview} />}
      </main>
    </div>
  );
}

function ClosingNote({ feed }: { feed: Feed }): VNode | null {
  const { closesAt } = feed.info.value!;
  if (closesAt === null) return null;
  return closesAt <= feed.now.value
    ? (
      <p class="note frozen-note">
        <strong>The class is closed.</strong> Students see their grades, and cannot type.
      </p>
    )
    : <p class="note">The class closes {whenText(closesAt)}.</p>;
}
