import type { VNode } from "preact";
import type { PostAnswer, Tile } from "../../../core/ambiguity/post.ts";
import { Unanswered } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { counted } from "../../ui/wording.ts";
import { Spelling, TileRow } from "./tile_row.tsx";

const FIRST_SEARCH_MS = 3000;

export function Answer({ tiles }: { tiles: Tile[] }): VNode {
  const search = useAnswer("postSolution", tiles, { budgetMs: FIRST_SEARCH_MS });
  const { last, state, isCurrent, workLonger } = search;
  const answer = isCurrent ? last!.value : undefined;
  const done = state === "done";
  if (!done && state !== "working") return <Unanswered answer={search} />;
  return (
    <>
      <p class="prose post-answer" role="status" aria-busy={!done}>{answerText(answer, done)}</p>
      {answer?.kind === "solved" && (
        <>
          <TileRow label="The solution" tiles={tiles} order={answer.solution} />
          <Spelling tiles={tiles} order={answer.solution} />
        </>
      )}
      {answer?.kind === "unknown" && done && workLonger && (
        <div>
          <Button icon="search" onClick={workLonger}>Search longer</Button>
        </div>
      )}
    </>
  );
}

function answerText(answer: PostAnswer | undefined, done: boolean): VNode {
  if (answer?.kind === "solved") {
    return <strong>A solution of {counted(answer.solution.length, "tile")}.</strong>;
  }
  if (answer?.kind === "unsolvable") {
    return (
      <>
        <strong>There is no solution.</strong> The tiles’ grammar is unambiguous, because{" "}
        {answer.explanation}
      </>
    );
  }
  return (
    <>
      {answer && answer.noneUpToTiles > 0 &&
        <strong>No solution of up to {counted(answer.noneUpToTiles, "tile")}.</strong>}{" "}
      {done ? "A longer solution may exist: the search cannot tell." : "Searching…"}
    </>
  );
}
