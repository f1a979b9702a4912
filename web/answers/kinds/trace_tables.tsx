import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { GivenGrammar, TraceForm, TraceRow } from "../../../core/problems/form.ts";
import { GrammarSymbol, Symbols } from "../../ui/symbols.tsx";
import { Spelled } from "../feedback/message.tsx";
import { useDesk, useMark } from "../fields/desk.ts";
import { Sign } from "../sign.tsx";

interface GivenTableProps {
  table: NonNullable<TraceForm["table"]>;
  grammar: GivenGrammar;
}

export function GivenTable({ table: { columns, rows }, grammar }: GivenTableProps): VNode {
  return (
    <div class="answer-grid given-table" role="group" aria-label="The parser's table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <td />
            {columns.map((name) => (
              <th key={name} scope="col">
                <GrammarSymbol {...{ name, grammar }} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ heading, cells }) => (
            <tr key={heading}>
              <th scope="row">
                <GrammarSymbol name={heading} grammar={grammar} />
              </th>
              {cells.map((text, at) => (
                <td key={at}>
                  <Spelled {...{ text, grammar }} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** The stack and the input before each typed move, and after the last. */
export function Run({ form }: { form: TraceForm }): VNode {
  const { grammar, tokens, endMark, field, steps, ended } = form;
  const { drawn, workspace } = useDesk();
  const mark = useMark(field);
  const isCurrent = drawn.value[field] === workspace.answer.value[field];
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scroller.current!.scrollTop = scroller.current!.scrollHeight;
  }, [steps.length]);
  return (
    <div class="parser-moves" ref={scroller} role="group" aria-label="Stack and input" tabIndex={0}>
      <table>
        <thead>
          <tr class="eyebrow">
            <th scope="col">Stack</th>
            <th scope="col">Input</th>
            <th scope="col">Move</th>
          </tr>
        </thead>
        <tbody>
          {steps.slice(0, ended ? -1 : undefined).map((row, at) => {
            const move = steps[at + 1]?.move;
            const isWrong = isCurrent && move && mark?.range?.from === move.from;
            return (
              <tr
                key={at}
                class={move ? undefined : "current"}
                data-mark={isWrong ? "wrong" : undefined}
              >
                <td>
                  <Stack {...{ row, form }} />
                </td>
                <td>
                  <Symbols symbols={[...tokens.slice(row.position), endMark]} />
                </td>
                <td>
                  {isWrong && <Sign name="wrong" />}
                  {move ? <Spelled text={move.label} grammar={grammar} /> : "?"}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}

function Stack({ row: { stack, states }, form }: { row: TraceRow; form: TraceForm }): VNode {
  const { grammar, endMark, method } = form;
  if (!states) {
    const symbols = [endMark, ...stack];
    return <Symbols symbols={method === "ll1" ? symbols.reverse() : symbols} grammar={grammar} />;
  }
  const stateAt = (at: number) => <span class="stacked-state">{states[at] ?? "?"}</span>;
  return (
    <>
      {stateAt(0)}
      {stack.map((name, at) => (
        <span key={at}>
          {" "}
          <GrammarSymbol {...{ name, grammar }} /> {stateAt(at + 1)}
        </span>
      ))}
    </>
  );
}
