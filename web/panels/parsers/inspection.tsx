import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { CellStory, WantedSpot } from "../../engine/answers/parsers/cell.ts";
import type { ParserOverview } from "../../engine/answers/parsers/overview.ts";
import type { Spot } from "../../engine/answers/parsers/shown.ts";
import { isSame } from "../../engine/plain_data.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button, IconButton } from "../../ui/button.tsx";
import { Automaton } from "./automaton.tsx";
import { CellDetail } from "./cell_detail.tsx";
import { PANEL_CHOICES, panelOf } from "./choices.ts";
import { focusTable } from "./focus_table.ts";
import { LiveTable } from "./live_table.tsx";
import type { ParserProps } from "./parser_props.ts";
import { NumberedRules, TableKey } from "./table_key.tsx";

/** The table or the automaton, and under it the chosen cell, which is the same in both. */
export function Inspection(
  { session, parser, overview }: ParserProps & { overview: ParserOverview },
): VNode {
  const { aspect, spot } = PANEL_CHOICES[panelOf(parser.method)];
  const wanted = spot.value;
  const answer = useAnswer("parserCell", { ...parser, wanted });
  const found = answer.last?.value?.spot ?? null;
  const isAnswered = isSame(answer.last?.input.wanted, wanted);
  const chosen = isAnswered || wanted?.column === undefined ? found : wanted as Spot;
  const choose = (next: WantedSpot) => spot.value = next;
  const table = <LiveTable {...{ parser, chosen }} onChoose={choose} />;
  const { outline } = overview;
  return (
    <>
      {aspect.value === "automaton"
        ? (
          <>
            <Automaton {...{ parser, overview, chosen }} onChoose={choose} />
            <div class="table-strip">{table}</div>
          </>
        )
        : (
          <div class="stack tight">
            <div class="table-and-rules">
              {table}
              <NumberedRules grammar={parser.grammar} outline={outline} />
            </div>
            <TableKey outline={outline} />
          </div>
        )}
      <AnswerView answer={answer}>
        {(story, { wanted: _, ...parser }) =>
          story && (
            <CellDetail {...{ session, parser, story }} isSmall={overview.isDrawnWhole}>
              <ConflictSteps conflicts={story.conflicts} onChoose={choose} />
            </CellDetail>
          )}
      </AnswerView>
    </>
  );
}

function ConflictSteps(
  { conflicts, onChoose }: Pick<CellStory, "conflicts"> & { onChoose(spot: Spot): void },
): VNode | null {
  if (!conflicts) return null;
  const { total, number, previous, next } = conflicts;
  function goToTheOne({ currentTarget }: { currentTarget: HTMLElement }): void {
    focusTable(currentTarget);
    onChoose(next);
  }
  if (total === 1) return number ? null : <Button onClick={goToTheOne}>Go to the conflict</Button>;
  return (
    <span class="pager">
      <IconButton icon="previous" label="Previous conflict" onClick={() => onChoose(previous)} />
      <Button onClick={() => onChoose(next)}>Next conflict</Button>
    </span>
  );
}
