import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { type PostAnswer, postAnswer, type Tile } from "../../../core/ambiguity/post.ts";
import { deciding } from "../../../core/ambiguity/verdict.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { LIMITS } from "../../../core/base/limits.ts";
import { Button } from "../../ui/button.tsx";
import { useSlices } from "../../ui/slices.ts";
import { counted } from "../../ui/wording.ts";
import { Spelling, TileRow } from "./tile_row.tsx";

const FIRST_SEARCH_MS = 3000;

/** Stops at the first solution: showing that it is a shortest one can take far longer. */
function* solving(
  tiles: Tile[],
  grammar: Grammar,
  budgetMs: number,
): Generator<PostAnswer, PostAnswer> {
  const verdicts = deciding(grammar, { budgetMs });
  for (;;) {
    const { done, value } = verdicts.next();
    const answer = postAnswer(tiles, value);
    if (done || answer.kind !== "unknown") return answer;
    yield answer;
  }
}

export function Answer({ tiles, grammar }: { tiles: Tile[]; grammar: Grammar }): VNode {
  const patientWith = useSignal<Tile[] | null>(null);
  const isPatient = patientWith.value === tiles;
  const { value: answer, done } = useSlices(
    () => solving(tiles, grammar, isPatient ? LIMITS.longestBudgetMs : FIRST_SEARCH_MS),
    [tiles, isPatient],
  );
  return (
    <>
      <p class="prose post-answer" role="status" aria-busy={!done}>{answerText(answer, done)}</p>
      {answer?.kind === "solved" && (
        <>
          <TileRow label="The solution" tiles={tiles} order={answer.solution} />
          <Spelling tiles={tiles} order={answer.solution} />
        </>
      )}
      {answer?.kind === "unknown" && done && !isPatient && (
        <div>
          <Button icon="search" onClick={() => patientWith.value = tiles}>Search longer</Button>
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
