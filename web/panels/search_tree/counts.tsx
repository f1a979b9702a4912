import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { SearchInput } from "../../engine/answers/search_tree/search.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { countText } from "../../ui/wording.ts";
import { Section, Wide } from "../lesson.tsx";

/** The work of the search with pruning and without, as deep as both can be counted. */
export function Counts({ of }: { of: SearchInput }): VNode {
  const answer = useAnswer("searchCounts", of);
  return (
    <Section title="Patterns expanded">
      <AnswerView answer={answer}>
        {({ pruned, unpruned, isCut }) => (
          <div class="stack tight">
            <p class="prose search-totals">
              To reach level {pruned.length}, going on past every meeting, the search expands{" "}
              <Total counts={pruned} /> with pruning and <Total counts={unpruned} /> without.
              {isCut && " Deeper levels are too large to count here."}
            </p>
            <Wide label="Patterns expanded">
              <table class="table search-counts">
                <thead>
                  <tr>
                    <th scope="col">Level</th>
                    {pruned.map((_, level) => <th key={level} scope="col">{level}</th>)}
                  </tr>
                </thead>
                <tbody>
                  <Row name="Pruned" counts={pruned} />
                  <Row name="Unpruned" counts={unpruned} />
                </tbody>
              </table>
            </Wide>
          </div>
        )}
      </AnswerView>
    </Section>
  );
}

function Total({ counts }: { counts: number[] }): VNode {
  return <strong>{countText(counts.reduce((sum, count) => sum + count))}</strong>;
}

function Row({ name, counts }: { name: string; counts: number[] }): VNode {
  return (
    <tr>
      <th scope="row">{name}</th>
      {counts.map((count, level) => <td key={level}>{countText(count)}</td>)}
    </tr>
  );
}
