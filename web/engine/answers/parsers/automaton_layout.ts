// An automaton is drawn as a tree that grows to the right, so that no two arrows cross: a state stands
// beside the one that first leads to it, and every other arrow ends in its target's number.
import type { Piece } from "../../../ui/pieces.ts";
import type { Arrow, AutomatonLayout, Figure, Frame, Measure, PlacedFigure } from "./drawing.ts";

/** All lengths are in ems. */
const DRAWING = { line: 1.2, padding: 0.45, mark: 1.3, gap: 0.7, margin: 0.4 } as const;

/** How far under a node's top its arrows meet it, and how far from a column they fan out. */
const ANCHOR = DRAWING.mark / 2;
const TRUNK = 0.6;
const SHORTEST_ARROW = 1.9;
const DOWN_ARROW = 1.6;

/** In a drawing that would be wider, a state's only successor goes under it. */
const USUAL_WIDTH = 56;

type Exit = Figure["exits"][number];

/** `sources` are states with a transition to the root, which stand as numbers to its left. */
export function layoutAutomaton(
  root: Figure,
  measure: Measure,
  sources: { state: number; symbol: Piece }[] = [],
): AutomatonLayout {
  const marks = sources.map(({ state, symbol }): Figure => (
    { state, lines: [], exits: [{ symbol, to: root }] }
  ));
  const across = arrange(root, marks, measure, () => false);
  if (across.width <= USUAL_WIDTH) return across;
  return arrange(
    root,
    marks,
    measure,
    ({ exits }) => exits.length === 1 && exits[0].to.lines.length > 0,
  );
}

const largest = (sizes: number[]): number => sizes.reduce((a, b) => Math.max(a, b), 0);

function arrange(
  root: Figure,
  marks: Figure[],
  measure: Measure,
  leadsDown: (figure: Figure) => boolean,
): AutomatonLayout {
  const columns = [[root]];
  for (const column of columns) {
    const next: Figure[] = [];
    for (const figure of column) {
      for (const { to } of figure.exits) (leadsDown(figure) ? column : next).push(to);
    }
    if (next.length > 0) columns.push(next);
  }
  const placed = new Map([marks, ...columns].flat().map((it) => [it, sized(it, measure)]));
  const goesDown = (figure: Figure) => figure.lines.length > 0 && leadsDown(figure);

  const trunks = new Map<Figure, number>();
  let edge: number = DRAWING.margin;
  for (const column of marks.length > 0 ? [marks, ...columns] : columns) {
    const right = edge + largest(column.map((figure) => placed.get(figure)!.width));
    for (const figure of column) {
      placed.get(figure)!.x = edge;
      trunks.set(figure, right + TRUNK);
    }
    const labels = column.flatMap((it) => goesDown(it) ? [] : it.exits)
      .map(({ symbol }) => measure([symbol]));
    edge = right + (labels.length > 0 ? SHORTEST_ARROW + largest(labels) : DRAWING.margin);
  }

  const top = DRAWING.margin + DRAWING.gap;
  stack(root, placed, columns.map(() => top), goesDown);
  marks.forEach((mark, at) => placed.get(mark)!.y = top + at * (DRAWING.mark + DRAWING.gap / 2));

  function course(source: Figure, { symbol, to: target }: Exit): Pick<Arrow, "points" | "label"> {
    const [from, to] = [placed.get(source)!, placed.get(target)!];
    const bottom = from.y + from.height;
    if (goesDown(source)) {
      const x = from.x + measure([symbol]) + 0.8;
      return { points: [[x, bottom], [x, to.y]], label: [x - 0.4, bottom + 1.1] };
    }
    const [start, trunk, end] = [from.x + from.width, trunks.get(source)!, to.y + ANCHOR];
    const label: Arrow["label"] = marks.indexOf(source) > 0 ? null : [to.x - 0.75, end - 0.3];
    const isLevel = (y: number) => from.y <= y && y <= bottom - ANCHOR / 2;
    if (isLevel(end)) return { points: [[start, end], [to.x, end]], label };
    // One that must bend leaves along the lowest straight one, so that no two nearly coincide.
    const y = source.exits.map(({ to }) => placed.get(to)!.y + ANCHOR).findLast(isLevel) ??
      from.y + ANCHOR;
    return { points: [[start, y], [trunk, y], [trunk, end], [to.x, end]], label };
  }

  const figures = [...placed.values()].map(withLines);
  return {
    width: edge,
    height: largest(figures.map(({ y, height }) => y + height)) + DRAWING.margin,
    figures,
    arrows: [...placed.keys()].flatMap((from) =>
      from.exits.map((exit) => (
        { from: from.state, to: exit.to.state, symbol: exit.symbol, ...course(from, exit) }
      ))
    ),
  };
}

function sized({ state, lines }: Figure, measure: Measure): Frame {
  const { line, padding, mark } = DRAWING;
  const widths = lines.map(({ pieces, isIndented }) => measure(pieces) + (isIndented ? 1 : 0));
  const size = lines.length > 0
    ? {
      width: largest(widths) + 2 * padding,
      height: lines.length * line + padding / 2,
    }
    : { width: Math.max(mark, 0.5 * String(state).length + 0.7), height: mark };
  return { state, lines, x: 0, y: 0, ...size };
}

/** Puts each figure as high as its column allows, and level with the first that it leads to. */
function stack(
  root: Figure,
  placed: Map<Figure, Frame>,
  free: number[],
  goesDown: (figure: Figure) => boolean,
): void {
  const pending = [{ figure: root, column: 0, least: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const chain = [next.figure];
    for (const it of chain) if (it.exits.length > 0 && !goesDown(it)) chain.push(it.exits[0].to);
    const { column: first, least } = next;
    const y = largest([least, ...free.slice(first, first + chain.length)]);
    chain.forEach((figure, at) => {
      const column = first + at;
      const bottom = y + Object.assign(placed.get(figure)!, { y }).height;
      free[column] = bottom + DRAWING.gap * (figure.lines.length > 0 ? 1 : 0.5);
      if (goesDown(figure)) {
        pending.push({ figure: figure.exits[0].to, column, least: bottom + DOWN_ARROW });
      }
      for (const { to } of figure.exits.slice(1).reverse()) {
        pending.push({ figure: to, column: column + 1, least: y });
      }
    });
  }
}

/** Sets a box's lines, once the box has its place. */
function withLines({ lines, ...box }: Frame): PlacedFigure {
  const set = lines.map((line, at) => ({
    ...line,
    x: box.x + DRAWING.padding + (line.isIndented ? 1 : 0),
    y: box.y + ANCHOR + 0.3 + at * DRAWING.line,
  }));
  const first = set.find(({ role }) => role === "closure");
  const closure = first && { y: first.y - 0.88, height: box.y + box.height - first.y + 0.88 };
  return { ...box, lines: set, closure };
}
