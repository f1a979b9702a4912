import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Place } from "../../../core/ambiguity/pruned/search_tree.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { LevelPage, PatternRow } from "../../engine/answers/search_tree/level.ts";
import type { SearchInput } from "../../engine/answers/search_tree/search.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Pager } from "../../ui/pager.tsx";
import { RuleView, Symbols } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import { FoldedTable } from "../lesson.tsx";
import { WeightMark } from "../normal_forms/weights.tsx";
import { Fate } from "./fate.tsx";

interface LevelTableProps {
  of: SearchInput;
  level: number;
  /** A pattern of this level to turn to and mark. */
  sought?: Place;
  onSeek(place: Place): void;
}

/** Every pattern of one level: where it came from, and what became of it. */
export function LevelTable({ of, level, sought, onSeek }: LevelTableProps): VNode {
  const turned = useSignal<{ page: number; level: number; since?: Place } | null>(null);
  const isTurned = turned.value?.level === level && turned.value.since === sought;
  const page = isTurned ? turned.value!.page : undefined;
  const onTurn = (page: number) => turned.value = { page, level, since: sought };
  return (
    <AnswerView answer={useAnswer("searchLevel", { ...of, level, page, sought })}>
      {(found, asked) => (
        <Page
          key={asked.level}
          {...found}
          {...{ onSeek, onTurn }}
          page={Math.min(page ?? found.page, found.pages - 1)}
          sought={asked.sought}
        />
      )}
    </AnswerView>
  );
}

interface PageProps extends LevelPage, Pick<LevelTableProps, "sought" | "onSeek"> {
  onTurn(page: number): void;
}

function Page(props: PageProps): VNode {
  const { rows, page, pages, patternCount, nodeCount, names, sought, onSeek, onTurn } = props;
  const soughtRow = useRef<HTMLTableRowElement>(null);
  useLayoutEffect(() => soughtRow.current?.focus(), [sought]);
  const isSought = ({ level, node, pattern }: Place) =>
    sought?.level === level && sought.node === node && sought.pattern === pattern;

  return (
    <div class="stack tight">
      <FoldedTable
        class="wordy search-level"
        columns={["Prefix", "Pattern", "Comes from", "Fate"]}
        items={rows}
        limit={rows.length}
      >
        {(row, at) => {
          const { place, prefix, symbols, meeting } = row;
          return (
            <tr
              key={`${place.node} ${place.pattern}`}
              class={classes((at === 0 || place.pattern === 0) && "first", meeting && "meeting")}
              {...isSought(place) && { ref: soughtRow, tabIndex: -1, "aria-current": true }}
            >
              <th scope="row">
                <span class="prefix">
                  <Symbols symbols={prefix} />
                </span>
              </th>
              <td>
                <Symbols symbols={symbols} grammar={names} limit={20} />
              </td>
              <td class="small">
                <Arrivals row={row} grammar={names} />
              </td>
              <td class="small">
                <Fate {...{ row, onSeek }} grammar={names} />
              </td>
            </tr>
          );
        }}
      </FoldedTable>
      <div class="row muted small">
        {counted(patternCount, "pattern")} in {counted(nodeCount, "node")}.
        {pages > 1 && (
          <span class="end">
            <Pager
              label="Page"
              index={BigInt(page)}
              total={pages}
              onChange={(index) => onTurn(Number(index))}
            />
          </span>
        )}
      </div>
    </div>
  );
}

function Arrivals(
  { row: { prefix, arrivals }, grammar }: { row: PatternRow; grammar: Grammar },
): VNode {
  const [shown, more] = useFolded(arrivals ?? [], 3);
  if (!arrivals) return <span class="muted">the start</span>;
  return (
    <>
      {shown.map(({ from, rule }, i) => (
        <div key={i}>
          <Symbols symbols={from} grammar={grammar} limit={12} />
          <span class="muted">{rule ? ", by " : ", past "}</span>
          {rule
            ? (
              <>
                <RuleView rule={rule} grammar={grammar} />
                <WeightMark weight={rule.weight} />
              </>
            )
            : <Symbols symbols={prefix.slice(-1)} />}
        </div>
      ))}
      {more}
    </>
  );
}
