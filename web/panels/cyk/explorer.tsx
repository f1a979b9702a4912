import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { TablePart } from "../../engine/answers/cyk.ts";
import { isSame } from "../../engine/plain_data.ts";
import type { InputOf } from "../../engine/questions.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Session } from "../../session/session.ts";
import { Player } from "../../ui/player.tsx";
import {
  type Block,
  type Cell,
  cellAtTurn,
  cellCount,
  isCell,
  LAYOUTS,
  turnOf,
} from "../../ui/table/geometry.ts";
import { countText } from "../../ui/wording.ts";
import { useMarkedRules } from "../marked_rules.ts";
import { CellReasons, type NumberedReason, numberSplits } from "./cell_reasons.tsx";
import { CykTable } from "./cyk_table.tsx";
import { NormalForm } from "./normal_form.tsx";

interface ExplorerProps {
  session: Session;
  part: TablePart;
  asked: InputOf<"tablePart">;
  onLook(block: Block): void;
}

/** The table with one cell chosen and explained: the top one, until someone chooses another. */
export function Explorer({ session, part, asked, onLook }: ExplorerProps): VNode {
  const { view } = session;
  const { grammar, tokens, asTyped } = asked;
  const { style } = part;
  const isCounted = style !== "sets";
  const width = part.size.width * tokens.length;
  const { length } = tokens;
  const layout = LAYOUTS[asked.layout];
  const stepping = useSignal(false);
  const pointed = useSignal<NumberedReason | null>(null);
  const chosen: Cell = view.cell.value && isCell(view.cell.value, length)
    ? view.cell.value
    : [0, length];
  const onChoose = (cell: Cell) => view.chooseCell(cell);
  const cells = cellCount(length);
  const turn = stepping.value ? turnOf(chosen, length) : null;

  /** The cell just filled is the chosen one. */
  function fillUpTo(turn: number | null): void {
    stepping.value = turn !== null && turn < cells - 1;
    onChoose(cellAtTurn(turn ?? cells - 1, length));
  }

  const explained = useAnswer("cellExplanation", { grammar, tokens, asTyped, cell: chosen });
  const { value: explanation, input: about } = explained.last ?? {};
  const all = useMemo(() => numberSplits(explanation?.reasons ?? []), [explanation]);
  const reasons = pointed.value && all.includes(pointed.value) ? [pointed.value] : all;
  const isOfChosen = isSame(about?.cell, chosen) && isSame(about?.tokens, tokens);
  const lit = new Map(
    (isOfChosen ? reasons : []).toReversed().flatMap(({ split, parts }) =>
      split ? parts.map(({ from, to }): [string, number] => [`${from},${to}`, split]) : []
    ),
  );
  const rules = reasons.map(({ rule }) => rule);
  useMarkedRules(session, explanation?.hasTypedRules ? rules : []);

  return (
    <div class="cyk">
      <div class="stack" style={{ flexBasis: `${width}em` }}>
        <CykTable
          {...{ tokens, part, layout, style, chosen, lit, onChoose, onLook }}
          stepping={stepping.value}
        />
        <Legend part={part} isCut={width > asked.rooms.at(-1)! + 0.5} />
        <Player
          label="Fill the table step by step"
          noun="cell"
          at={turn}
          last={cells - 1}
          caption={`${countText(turn === null ? cells : turn + 1)} of ${countText(cells)}`}
          onChange={fillUpTo}
        />
        <AnswerView answer={explained}>
          {(found, { cell, tokens }) => (
            <CellReasons
              {...found}
              {...{ cell, tokens, layout, isCounted }}
              reasons={all}
              onPoint={(reason) => pointed.value = reason}
            />
          )}
        </AnswerView>
      </div>
      {!asTyped && <NormalForm grammar={grammar} used={rules} isCounted={isCounted} />}
    </div>
  );
}

/** What the marks in the cells mean, and that there is more than is in sight. */
function Legend({ part, isCut }: { part: TablePart; isCut: boolean }): VNode | null {
  const entries = [...part.cells.values()].flatMap(({ entries }) => entries);
  const raised = entries.some(({ count }) => count !== 1 && count !== Infinity);
  const underlined = entries.some(({ count }) => count === Infinity);
  if (!raised && !underlined && !isCut) return null;
  return (
    <p class="muted small">
      {raised && "A raised number counts a nonterminal’s trees. "}
      {underlined && "An underlined nonterminal has infinitely many trees. "}
      {isCut && "Scroll the table sideways for the rest."}
    </p>
  );
}
