import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { Sheet } from "../../../core/problems/sheet.ts";
import { Button } from "../../ui/button.tsx";
import { toast } from "../../ui/toast.tsx";
import { type Content, contentOf, Draft } from "../sheet/draft.ts";
import { SheetEditor } from "../sheet/sheet_editor.tsx";
import { SheetPage } from "../sheet/sheet_page.tsx";
import { changeClass } from "./class_actions.ts";
import type { Feed } from "./feed.ts";

/** Problems are opened from the board, so that is no part of a correction. */
function wording({ title, intro, problems }: Sheet): string {
  return JSON.stringify([title, intro, problems.map((problem) => ({ ...problem, open: true }))]);
}

/** The sheet of a running class, to change. */
export default function Correction({ feed, onClose }: { feed: Feed; onClose(): void }): VNode {
  const { title, intro, problems } = feed.info.value!;
  const start = { ...contentOf({ title, intro, problems }), base: { title, intro, problems } };
  const draft = useMemo(() => new Draft(feed.id, start, problems), []);
  // Discarding the draft leads to the sheet as it is by then.
  [draft.start, draft.earlier] = [start, problems];
  const overridden = useRef("");

  async function save({ title, intro, problems }: Content): Promise<void> {
    const now = feed.info.peek()!;
    if (![wording(draft.content.peek().base!), overridden.current].includes(wording(now))) {
      overridden.current = wording(now);
      throw new Error(
        "Somebody has changed the sheet since this draft was begun. Save again to put yours in its place, or discard the draft to see theirs.",
      );
    }
    const kept = problems.map((problem) => (
      { ...problem, open: now.problems.find(({ id }) => id === problem.id)?.open ?? problem.open }
    ));
    await changeClass(feed, { title, intro, problems: kept, revision: now.revision });
    draft.discard();
    toast("The sheet is saved. All answers are kept, and graded again.");
    onClose();
  }

  return (
    <SheetPage
      title="Correct the sheet"
      lead="Students see nothing of this until you save. Their answers are kept."
    >
      <SheetEditor draft={draft} action="Save the sheet" onSend={save}>
        <Button onClick={onClose}>Back to the board</Button>
      </SheetEditor>
    </SheetPage>
  );
}
