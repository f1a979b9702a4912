import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { TraceLine } from "../../../engine/answers/parsers/run.ts";
import { classes } from "../../../ui/classes.ts";
import { Symbols, Terminal } from "../../../ui/symbols.tsx";
import { countText } from "../../../ui/wording.ts";
import { MoveView, StackView } from "./items.tsx";

interface TraceTableProps {
  lines: TraceLine[];
  grammar: Grammar;
  isTopDown: boolean;
  /** The lines after this step are not shown yet. */
  step: number;
  /** What stands for the action of a line that has none. */
  stop: string;
  onChoose(step: number): void;
}

/** Stack, input and action, a step to a line. */
export function TraceTable(
  { lines, grammar, isTopDown, step, stop, onChoose }: TraceTableProps,
): VNode {
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // No line shows under the present one, so it goes as low as it can.
    const box = scroller.current!;
    const { offsetTop, offsetHeight } = box.querySelector<HTMLElement>("[aria-current=step]")!;
    box.scrollTop = offsetTop + offsetHeight - box.clientHeight + 2;
  }, [step, lines[0].step]);
  return (
    <div
      class="scrolled-table trace-table"
      ref={scroller}
      role="group"
      aria-label="Steps"
      tabIndex={0}
    >
      <table class={classes("table", isTopDown && "top-down")}>
        <thead>
          <tr>
            <th scope="col">
              <span class="visually-hidden">Step</span>
            </th>
            {["Stack", "Input", "Action"].map((name) => <th key={name} scope="col">{name}</th>)}
          </tr>
        </thead>
        <tbody>
          {lines.map(({ step: own, stack, input, isCut, move, isChoice, target }) => (
            <tr
              key={own}
              class={classes(own > step && "later")}
              aria-current={own === step && "step"}
              onClick={() => onChoose(own)}
            >
              <th scope="row">{countText(own + 1)}</th>
              <td>
                <StackView
                  {...{ stack, grammar }}
                  isTopFirst={isTopDown}
                  marked={move?.kind === "reduce" ? move.rule.rhs.length : 0}
                />
              </td>
              <td>
                <Symbols symbols={input} />
                {isCut && " …"}
              </td>
              <td>
                {move ? <MoveView {...{ move, grammar }} /> : <span class="stop">{stop}</span>}
                {move?.kind === "match" && [" ", <Terminal key="token" name={input[0]} />]}
                {target !== undefined && <span class="muted">, goto {target}</span>}
                {move && isChoice && [" ", <span key="choice" class="stop small">(chosen)</span>]}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
