import css from "./automaton_drawing.css" with { type: "text" };
import type { VNode } from "preact";
import { useId, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { AutomatonLayout, PlacedFigure } from "../../../engine/answers/parsers/drawing.ts";
import type { Spot } from "../../../engine/answers/parsers/shown.ts";
import { adoptStyle } from "../../../ui/adopt_style.ts";
import { classes } from "../../../ui/classes.ts";
import { ArrowHead } from "../../../ui/drawing.tsx";
import { type Piece, runsOf } from "../../../ui/pieces.ts";
import { bringIntoSight } from "../../../ui/sight.ts";

adoptStyle(css);

/** The drawing's units in one em. */
const EM = 16;

interface AutomatonDrawingProps {
  label: string;
  layout: AutomatonLayout;
  /** A state, and the symbol of one of its transitions. */
  chosen: Partial<Spot> | null;
  onChoose(row: number, column?: string): void;
}

export function AutomatonDrawing(
  { label, layout, chosen, onChoose }: AutomatonDrawingProps,
): VNode {
  const head = useId();
  const scroller = useRef<HTMLDivElement>(null);
  // The states' texts are most of the drawing, and are not compared again when another is chosen.
  const contents = useMemo(() => layout.figures.map((it, at) => <State key={at} {...it} />), [
    layout,
  ]);
  const box = layout.figures.find(({ state, lines }) => state === chosen?.row && lines.length > 0);
  useLayoutEffect(() => bringIntoSight(scroller.current!, ".box.chosen"), [box?.state, box?.x]);

  // The chosen arrow is drawn last, over those that it shares a stretch with.
  const isChosen = ({ from, symbol }: AutomatonLayout["arrows"][number]) =>
    from === chosen?.row && symbol.text === chosen.column;
  const arrows = layout.arrows.toSorted((a, b) => Number(isChosen(a)) - Number(isChosen(b)));
  return (
    <div class="automaton" ref={scroller} role="group" aria-label={label} tabIndex={0}>
      <svg
        aria-hidden="true"
        viewBox={`0 0 ${layout.width * EM} ${layout.height * EM}`}
        font-size={EM}
        style={{ "--width": layout.width }}
      >
        <ArrowHead id={head} size={8} />
        {arrows.map((arrow) => {
          const { from, symbol, points, label } = arrow;
          const path = `M${points.map(([x, y]) => `${x * EM} ${y * EM}`).join("L")}`;
          return (
            <g
              key={String(points)}
              class={classes("arrow", isChosen(arrow) && "chosen")}
              onClick={() => onChoose(from, symbol.text)}
            >
              <path class="reach" d={path} />
              <path d={path} marker-end={`url(#${head})`} />
              {label && <Text x={label[0]} y={label[1]} pieces={[symbol]} />}
            </g>
          );
        })}
        {layout.figures.map(({ state, lines }, at) => (
          <g
            key={at}
            class={classes(
              lines.length > 0 ? "box" : "mark",
              lines.some(({ isContested }) => isContested) && "contested",
              state === chosen?.row && "chosen",
            )}
            data-state={state}
            onClick={() => onChoose(state)}
          >
            {contents[at]}
          </g>
        ))}
      </svg>
    </div>
  );
}

function State({ state, x, y, width, height, lines, closure }: PlacedFigure): VNode {
  const across = { x: x * EM, width: width * EM };
  const frame = {
    ...across,
    y: y * EM,
    height: height * EM,
    rx: lines.length > 0 ? 3 : height * EM / 2,
  };
  return (
    <>
      <rect class="ground" {...frame} />
      {closure && (
        <rect class="closure" {...across} y={closure.y * EM} height={closure.height * EM} />
      )}
      <rect class="outline" {...frame} />
      {lines.length === 0 && (
        <text x={(x + width / 2) * EM} y={(y + height / 2 + 0.27) * EM}>{state}</text>
      )}
      {lines.map((line, at) => (
        <Text key={at} {...line} class={classes(line.role, line.isContested && "contested")} />
      ))}
    </>
  );
}

function Text(
  { x, y, pieces, class: name }: { x: number; y: number; pieces: Piece[]; class?: string },
): VNode {
  return (
    <text class={name} x={x * EM} y={y * EM}>
      {runsOf(pieces).map(({ text, style, drop }, at) => (
        <tspan key={at} class={style} dy={drop * EM || undefined}>{text}</tspan>
      ))}
    </text>
  );
}
