import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { CellStory } from "../../engine/answers/parsers/cell.ts";
import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import type { Item } from "../../engine/answers/parsers/shown.ts";
import type { Merger as MergerData } from "../../engine/answers/parsers/state.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Disclosure, Reach, useFolded } from "../../ui/folded.tsx";
import { GrammarSymbol } from "../../ui/symbols.tsx";
import { countText } from "../../ui/wording.ts";
import { InWords, Section } from "../lesson.tsx";
import { lrMethod, PANEL_CHOICES } from "./choices.ts";
import { focusTable } from "./focus_table.ts";
import { ItemList } from "./views/items.tsx";

const { aspect, spot } = PANEL_CHOICES.lr;

interface StateDetailProps {
  parser: ParserInput;
  story: CellStory;
  isSmall: boolean;
}

/** The items of a cell's state, with those marked that ask for the cell. */
export function StateDetail({ parser, story, isSmall }: StateDetailProps): VNode {
  const reach = useSignal(1);
  const { row: state, column } = story.spot;
  const answer = useAnswer("parserState", { ...parser, state, reach: reach.value });
  const keyOf = ({ lhs, rhs, dot }: Item) => JSON.stringify([lhs, rhs, dot]);
  const asking = new Set([
    ...story.advancing.map(keyOf),
    ...story.claims.filter(({ grounds }) => grounds.length > 0)
      .map(({ rule }) => keyOf({ ...rule, dot: rule.rhs.length })),
  ]);
  const other = aspect.value === "table" ? "automaton" : "table";
  return (
    <AnswerView answer={answer}>
      {(shown, { grammar, state }) =>
        shown && (
          <Section title={`Items of state ${state}`}>
            <Reach.Provider value={reach}>
              <ItemList
                items={shown.items}
                total={shown.itemCount}
                grammar={grammar}
                classOf={(item) => asking.has(keyOf(item)) && "marked"}
              />
            </Reach.Provider>
            <p class="muted small">
              {shown.symbol === null ? "The parser starts here." : (
                <>
                  Reached on <GrammarSymbol name={shown.symbol} grammar={grammar} /> from{" "}
                  <InWords items={shown.predecessors}>
                    {(row) => <StateLink {...{ row }} column={shown.symbol!} />}
                  </InWords>.
                </>
              )} {story.target !== null && (
                <>
                  On <GrammarSymbol name={column} grammar={grammar} /> it leads to{" "}
                  <StateLink row={story.target} />.{" "}
                </>
              )}
              <button type="button" class="link" onClick={() => aspect.value = other}>
                Show in the {other}
              </button>
            </p>
            {parser.method === "lalr1" && (
              <Disclosure key={isSmall} summary="Merged from LR(1)" startsOpen={isSmall}>
                <Merger {...{ parser, state, column }} />
              </Disclosure>
            )}
          </Section>
        )}
    </AnswerView>
  );
}

function StateLink(
  { row, column, isCanonical }: { row: number; column?: string; isCanonical?: boolean },
): VNode {
  function go({ currentTarget }: { currentTarget: HTMLElement }): void {
    focusTable(currentTarget);
    if (isCanonical) lrMethod.value = "lr1";
    spot.value = { row, column };
  }
  return (
    <button type="button" class="link" onClick={go}>
      {isCanonical ? "LR(1) state" : "state"} {row}
    </button>
  );
}

function Merger(
  { parser, state, column }: { parser: ParserInput; state: number; column: string },
): VNode {
  const reach = useSignal(1);
  const answer = useAnswer("parserMerger", { ...parser, state, reach: reach.value });
  return (
    <AnswerView answer={answer}>
      {({ parts, total }, { grammar }) => (
        <Reach.Provider value={reach}>
          <Parts {...{ parts, total, grammar, column }} />
        </Reach.Provider>
      )}
    </AnswerView>
  );
}

function Parts(
  { parts, total, grammar, column }: MergerData & { grammar: Grammar; column: string },
): VNode {
  const [shown, more] = useFolded(parts, 3, total);
  if (total === 0) return <p class="muted small">Precedence has dropped its LR(1) states.</p>;
  if (total === 1) {
    return (
      <p class="muted small">
        Nothing was merged: only <StateLink row={parts[0].state} column={column} isCanonical />{" "}
        has these items.
      </p>
    );
  }
  return (
    <div class="stack tight">
      <p class="muted small">{countText(total)} states have these items. Their kernels are:</p>
      {shown.map(({ state, kernel }) => (
        <div key={state} class="small">
          <StateLink row={state} column={column} isCanonical />
          <ItemList items={kernel} grammar={grammar} />
        </div>
      ))}
      {more}
    </div>
  );
}
