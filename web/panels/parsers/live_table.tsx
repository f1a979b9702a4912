import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import { isSame } from "../../engine/plain_data.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { blockAround, FIRST_BLOCK } from "../../ui/table/geometry.ts";
import { ParseTable, type ParseTableProps } from "./views/parse_table.tsx";

type LiveTableProps = Pick<ParseTableProps, "chosen" | "lit" | "onChoose"> & {
  parser: ParserInput;
};

/** A parser's table, of which the engine gives the part that is in sight or near it. */
export function LiveTable({ parser, ...rest }: LiveTableProps): VNode {
  const block = useSignal(FIRST_BLOCK);
  const answer = useAnswer("parserGrid", { ...parser, block: block.value });
  const within = ([from, to]: number[], index: number) => from <= index && index < to;
  return (
    <AnswerView answer={answer}>
      {({ frame, rows }, { grammar, method, block: held }) => (
        <ParseTable
          {...{ frame, grammar, ...rest }}
          label={`${METHOD_TITLES[method]} table`}
          cellAt={(row, column) =>
            within(held.rows, row) && within(held.columns, column)
              ? rows.get(row)!.get(frame.columns[column]) ?? null
              : undefined}
          onLook={(sight) => {
            const around = blockAround(sight, Math.max(frame.heights.length, frame.widths.length));
            if (!isSame(around, block.peek())) block.value = around;
          }}
        />
      )}
    </AnswerView>
  );
}
