import "./cyk.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { toChomsky } from "../../../core/normal_forms/chomsky.ts";
import type { Conversion } from "../../../core/normal_forms/step.ts";
import { type Chart, fillChart } from "../../../core/parsing/chart.ts";
import { explainCell } from "../../../core/parsing/explain_cell.ts";
import type { Session } from "../../session/session.ts";
import type { Cell } from "../../session/view.ts";
import { Player } from "../../ui/player.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { useWork, WorkView } from "../../ui/work.tsx";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { CellReasons, type NumberedReason, numberSplits } from "./cell_reasons.tsx";
import { CykTable } from "./cyk_table.tsx";
import { cellAtTurn, cellCount, isCell, LAYOUTS, turnOf } from "./geometry.ts";
import { NormalForm } from "./normal_form.tsx";
import { asTyped, countStyle, layoutName, TableOptions } from "./table_options.tsx";

const conversions = new WeakMap<Grammar, Conversion>();

interface Filled {
  grammar: Grammar;
  conversion: Conversion | null;
  chart: Chart | null;
}

export default function CykPanel({ session, grammar: typed }: PanelProps): VNode {
  const tokens = session.view.chosen.value;
  const work = useWork((budget): Filled => {
    const conversion = asTyped.peek() ? null : conversions.get(typed) ?? toChomsky(typed, budget);
    if (conversion) conversions.set(typed, conversion);
    const grammar = conversion?.grammar ?? typed;
    return { grammar, conversion, chart: tokens && fillChart(grammar, tokens, budget) };
  }, [typed, tokens, asTyped.value]);

  return (
    <>
      <div class="row">
        <StringPicker session={session} />
        <span class="end" />
        <TableOptions />
      </div>
      <WorkView work={work}>
        {({ grammar, conversion, chart }) =>
          chart?.tokens.length
            ? <Explorer {...{ session, grammar, conversion, chart }} />
            : (
              <div class="cyk">
                <p class="empty">
                  {chart
                    ? `The empty string has no cells. It has ${counted(chart.total, "tree")}.`
                    : "Add a test string to see its table."}
                </p>
                {conversion && <NormalForm conversion={conversion} used={[]} />}
              </div>
            )}
      </WorkView>
    </>
  );
}

/** The table with one cell chosen and explained: the top one, until someone chooses another. */
function Explorer(
  { session, grammar, conversion, chart }: Filled & { session: Session; chart: Chart },
): VNode {
  const { view } = session;
  const { length } = chart.tokens;
  const layout = LAYOUTS[layoutName.value];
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

  const explained = useWork((budget) => {
    const { reasons, complete } = explainCell(chart, ...chosen, budget);
    return { grammar, chart, cell: chosen, reasons: numberSplits(reasons), complete };
  }, [chart, ...chosen]);
  const all = explained.state === "done" ? explained.value!.reasons : [];
  const reasons = pointed.value && all.includes(pointed.value) ? [pointed.value] : all;
  const lit = new Map(
    reasons.toReversed().flatMap(({ split, parts }) =>
      split ? parts.map(({ from, to }): [string, number] => [`${from},${to}`, split]) : []
    ),
  );
  const rules = reasons.map(({ rule }) => rule);
  useMarkedRules(session, conversion?.steps.length ? [] : rules);

  return (
    <div class="cyk">
      <div class="stack">
        <CykTable
          {...{ chart, layout, chosen, lit, onChoose }}
          style={countStyle.value}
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
        <WorkView work={explained}>
          {(found) => (
            <CellReasons
              {...found}
              layout={layout}
              onPoint={(reason) => pointed.value = reason}
            />
          )}
        </WorkView>
      </div>
      {conversion && <NormalForm conversion={conversion} used={rules} />}
    </div>
  );
}
