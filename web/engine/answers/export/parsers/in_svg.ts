import { lineWidth, type Piece, runsOf } from "../../../../ui/pieces.ts";
import { startsOf } from "../../../../ui/table/grid.ts";
import type { AutomatonLayout, Measure } from "../../parsers/drawing.ts";
import { escaped, FONT_SIZE, type Picture, picture } from "../svg.ts";
import { columnWidths, linesIn, type Tabulation } from "./tabulation.ts";

/** In ems. */
const TABLE = { line: 1.3, padding: 0.5, margin: 0.6, baseline: 1.08, leading: 0.25 };

const ANCHORS = { l: "start", c: "middle", r: "end" };
const STYLES = { plain: "", italic: ' font-style="italic"', subscript: ' font-size="72%"' };

/** The reader's serif may be wider than ours. */
export const svgWidth: Measure = (pieces) => 1.25 * lineWidth(pieces);

const px = (ems: number): number => Math.round(ems * FONT_SIZE * 10) / 10;

function text(pieces: Piece[], x: number, y: number, anchor = "start", more = ""): string {
  const runs = runsOf(pieces).map(({ text, style, drop }) =>
    `<tspan${STYLES[style]}${drop ? ` dy="${px(drop)}"` : ""}>${escaped(text)}</tspan>`
  );
  return `<text x="${px(x)}" y="${px(y)}" text-anchor="${anchor}"${more}>${runs.join("")}</text>`;
}

const stroked = (path: string): string => `<path fill="none" stroke="black" d="${path}"/>`;

export function tabulationSvg(tabulation: Tabulation): Picture {
  const { title, columns, isRuled, notes } = tabulation;
  const { line, padding, margin, baseline, leading } = TABLE;
  const firstOfBand = columns.map(({ band }, at) => band !== columns[at - 1]?.band && band);
  const bands = firstOfBand.map((band): Piece[][] => band ? [[{ kind: "words", text: band }]] : []);
  const head = [
    ...firstOfBand.some(Boolean) ? [bands] : [],
    columns.map(({ heading }) => [heading]),
  ];
  const rows = [...head, ...tabulation.rows];

  const widths = columnWidths(tabulation, svgWidth).map((width) => width + 2 * padding);
  firstOfBand.forEach((band, first) => {
    if (!band) return;
    const own = widths.filter((_, at) => columns[at].band === band).reduce((a, b) => a + b);
    widths[first] += Math.max(0, svgWidth(bands[first][0]) + 2 * padding - own);
  });
  const xs = startsOf(widths).map((x) => x + margin);
  const ys = startsOf(rows.map((row) => linesIn(row) * line + leading)).map((y) => y + margin);
  const [right, bottom] = [xs.at(-1)!, ys.at(-1)!];

  const across = ys.filter((_, at) =>
    [0, head.length, rows.length].includes(at) || (isRuled && at > head.length)
  );
  const down = xs.map((x, at) => {
    const isWhole = at === 0 || at === columns.length || firstOfBand[at];
    return `M${px(x)} ${px(ys[isWhole ? 0 : head.length - 1])}V${px(bottom)}`;
  });
  const cells = rows.flatMap((row, r) =>
    row.flatMap((lines, at) => {
      const align = row === bands ? "l" : columns[at].align;
      const x =
        { l: xs[at] + padding, c: (xs[at] + xs[at + 1]) / 2, r: xs[at + 1] - padding }[align];
      return lines.map((pieces, i) => text(pieces, x, ys[r] + baseline + i * line, ANCHORS[align]));
    })
  );
  const width = notes.reduce((most, note) => Math.max(most, margin + svgWidth(note)), right) +
    margin;
  const height = bottom + (notes.length > 0 ? notes.length * line + padding : 0) + margin;
  return picture(title, px(width), px(height), [
    stroked(
      [...across.map((y) => `M${px(margin)} ${px(y)}H${px(right)}`), ...isRuled ? down : []].join(
        "",
      ),
    ),
    ...cells,
    ...notes.map((note, at) => text(note, margin, bottom + padding + baseline + at * line)),
  ]);
}

export function automatonSvg(title: string, layout: AutomatonLayout): Picture {
  const states = layout.figures.flatMap(({ state, x, y, width, height, lines, closure }) => {
    const box = (top: number, look: string) =>
      `<rect x="${px(x)}" y="${px(top)}" width="${px(width)}" height="${
        px(y + height - top)
      }" ${look}/>`;
    const outline = 'fill="none" stroke="black"';
    if (lines.length === 0) {
      const number = text(
        [{ kind: "words", text: `${state}` }],
        x + width / 2,
        y + 0.93,
        "middle",
        ' font-size="85%"',
      );
      return [box(y, `${outline} rx="${px(height / 2)}"`), number];
    }
    return [
      ...closure ? [box(closure.y, 'fill="#e8e8e8"')] : [],
      box(y, `${outline} stroke-width="${lines.some((it) => it.isContested) ? 3 : 1}"`),
      ...lines.map(({ pieces, x, y, role }) =>
        text(pieces, x, y, "start", role === "heading" ? ' font-weight="bold"' : "")
      ),
    ];
  });
  const arrows = layout.arrows.flatMap(({ points, label, symbol }) => {
    const [[fromX], [x, y]] = points.slice(-2);
    const head = fromX === x ? "l-4 -9h8z" : "l-9 -4v8z";
    return [
      stroked(`M${points.map((it) => it.map(px).join(" ")).join("L")}`),
      `<path d="M${px(x)} ${px(y)}${head}"/>`,
      ...label ? [text([symbol], ...label, "end")] : [],
    ];
  });
  return picture(title, px(layout.width), px(layout.height), [...states, ...arrows]);
}
