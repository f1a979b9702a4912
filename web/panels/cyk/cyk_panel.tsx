import "./cyk.css";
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
import { counted, countText } from "../../ui/wording.ts";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { CellReasons, type NumberedReason, numberSplits } from "./cell_reasons.tsx";
import { CykTable } from "./cyk_table.tsx";
import {
  type Block,
  type Cell,
  cellAtTurn,
  cellCount,
  FIRST_BLOCK,
  isCell,
  LAYOUTS,
  turnOf,
} from "../../ui/table/geometry.ts";
import { NormalForm } from "./normal_form.tsx";
import { asTyped, countStyle, layoutName, TableOptions } from "./table_options.tsx";

export default function CykPanel({ session, grammar }: PanelProps): VNode {
  const tokens = session.view.chosen.value;
  const block = useSignal(FIRST_BLOCK);
  const look = { layout: layoutName.value, style: countStyle.value, block: block.value };
  const answer = useAnswer(
    "tablePart",
    tokens && { grammar, tokens, asTyped: asTyped.value, ...look },
  );

  function onLook(next: Block): void {
    if (!isSame(next, block.value)) block.value = next;
  }

  const noTable = (why: string) => (
    <div class="cyk">
      <p class="empty">{why}</p>
      {!asTyped.value && <NormalForm grammar={grammar} used={[]} />}
    </div>
  );
  return (
    <>
      <div class="row">
        <StringPicker session={session} />
        <span class="end" />
        <TableOptions />
      </div>
      {tokens
        ? (
          <AnswerView answer={answer}>
            {(part, asked) =>
              asked.tokens.length > 0
                ? <Explorer {...{ session, part, asked, onLook }} />
                : noTable(`The empty string has no cells. It has ${counted(part.total, "tree")}.`)}
          </AnswerView>
        )
        : noTable("Add a test string to see its table.")}
    </>
  );
}

interface ExplorerProps {
  session: Session;
  part: TablePart;
  asked: InputOf<"tablePart">;
  onLook(block: Block): void;
}

/** The table with one cell chosen and explained: the top one, until someone chooses another. */
function Explorer({ session, part, asked, onLook }: ExplorerProps): VNode {
  const { view } = session;
  const { grammar, tokens, asTyped, style } = asked;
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
      <div class="stack">
        <CykTable
          {...{ tokens, part, layout, style, chosen, lit, onChoose, onLook }}
          stepping={stepping.value}
        />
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
              {...{ cell, tokens, layout }}
              reasons={all}
              onPoint={(reason) => pointed.value = reason}
            />
          )}
        </AnswerView>
      </div>
      {!asTyped && <NormalForm grammar={grammar} used={rules} />}
    </div>
  );
}
