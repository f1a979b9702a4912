import type { VNode } from "preact";
import type { PostAnswer, Tile } from "../../../core/ambiguity/post.ts";
import { Unanswered } from "../../engine/answer_view.tsx";
import type { Answer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { counted } from "../../ui/wording.ts";
import { Section } from "../lesson.tsx";
import { Spelling, TileRow } from "./tile_row.tsx";

export type Search = Answer<PostAnswer, Tile[]>;

export function Finding({ search: { last, state, isCurrent } }: { search: Search }): VNode {
  const answer = isCurrent ? last?.value : undefined;
  const isWorking = state === "working";
  return (
    <span role="status" aria-busy={isWorking}>
      {answer?.kind === "solved"
        ? (
          <>
            There is <strong>a solution</strong> of {counted(answer.solution.length, "tile")}.
          </>
        )
        : answer?.kind === "unsolvable"
        ? (
          <>
            There is <strong>no solution</strong>, however many tiles are laid.
          </>
        )
        : (
          <>
            {answer && answer.noneUpToTiles > 0 &&
              <strong>No solution of up to {counted(answer.noneUpToTiles, "tile")}.</strong>}{" "}
            {isWorking ? "Searching…" : answer && "A longer one may exist."}
          </>
        )}
    </span>
  );
}

/** The solution, the proof that there is none, or a way to search on. */
export function Evidence({ search }: { search: Search }): VNode | null {
  const { last, state, isCurrent, workLonger } = search;
  if (state !== "done") return <Unanswered answer={search} />;
  if (!last || !isCurrent) return null;
  const { value: answer, input: tiles } = last;
  switch (answer.kind) {
    case "solved":
      return (
        <>
          <Section title="The solution">
            <TileRow label="The solution" tiles={tiles} order={answer.solution} />
          </Section>
          <Spelling tiles={tiles} order={answer.solution} />
        </>
      );
    case "unsolvable":
      return <p class="prose">The tiles’ grammar is unambiguous, because {answer.explanation}</p>;
    case "unknown":
      return workLonger && (
        <div>
          <Button icon="search" onClick={workLonger}>Search longer</Button>
        </div>
      );
  }
}
