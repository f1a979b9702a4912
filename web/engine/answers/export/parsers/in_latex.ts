import { isSpaced, type Piece, type Sign } from "../../../../ui/pieces.ts";
import type { AutomatonLayout, Measure, PlacedFigure } from "../../parsers/drawing.ts";
import {
  alignment,
  EPSILON,
  fitted,
  type Latex,
  nonterminalLatex,
  PAGE_WIDTH,
  symbolWidth,
  terminalLatex,
  wrapped,
} from "../latex.ts";
import { type Cell, columnWidths, linesIn, type Tabulation } from "./tabulation.ts";

/** A table that would have to shrink further to fit a page is cut into blocks. */
const BLOCK = { width: 1.5 * PAGE_WIDTH, lines: 54 };
const COLUMN_GAP = 1.2;

const SIGNS: Record<Sign, string> = {
  "→": "{\\to}",
  "•": "{\\bullet}",
  "ε": EPSILON,
  "∅": "\\emptyset",
  "…": "{\\cdots}",
  "{": "\\{",
  "}": "\\}",
  ",": "{,}",
  "/": "/",
};

export const latexWidth: Measure = (pieces) =>
  pieces.reduce(
    (sum, { kind, text }) =>
      sum + symbolWidth(text) + (kind === "sign" && "→…".includes(text) ? 0.4 : 0),
    0,
  );

function formula(pieces: Piece[]): string {
  return pieces.map((piece, at) => {
    const space = isSpaced(pieces, at) ? "\\;" : "";
    if (piece.kind === "sign") return space + SIGNS[piece.text];
    if (piece.kind === "words") return `${space}\\text{${piece.text}}`;
    return space + (piece.kind === "terminal" ? terminalLatex : nonterminalLatex)(piece.text);
  }).join("");
}

const inText = (pieces: Piece[]): string => pieces.length > 0 ? `$${formula(pieces)}$` : "";

/** Each block repeats the headings and the rows' names. */
export function tabulationLatex(tabulation: Tabulation): Latex {
  const [names, ...others] = columnWidths(tabulation, latexWidth)
    .map((width, at) => ({ at, width: width + COLUMN_GAP }));
  const sized = tabulation.rows.map((row) => ({ row, width: linesIn(row) }));
  const blocks = wrapped(others, BLOCK.width - names.width).flatMap((band) =>
    wrapped(sized, BLOCK.lines).map((rows) =>
      tabular(tabulation, [0, ...band.map(({ at }) => at)], rows.map(({ row }) => row))
    )
  );
  const notes = alignment(tabulation.notes.map((line) => `&${formula(line)}`));
  return { packages: ["adjustbox"], body: [...blocks, notes].filter(Boolean).join("\n") };
}

function tabular({ columns, isRuled }: Tabulation, taken: number[], rows: Cell[][]): string {
  const [bar, rule] = isRuled ? ["|", " \\hline"] : ["", ""];
  const cell = (lines: Cell, at: number) =>
    lines.length < 2
      ? inText(lines[0] ?? [])
      : `\\begin{tabular}[t]{@{}${columns[at].align}@{}}${
        lines.map(inText).join(" \\\\ ")
      }\\end{tabular}`;
  const bands = [...Map.groupBy(taken.slice(1), (at) => columns[at].band)]
    .flatMap(([band, { length }]) => band ? `\\multicolumn{${length}}{c${bar}}{${band}}` : []);
  return fitted([
    `\\begin{tabular}{${bar}${taken.map((at) => columns[at].align + bar).join("")}} \\hline`,
    ...bands.length > 0 ? [`  & ${bands.join(" & ")} \\\\`] : [],
    `  ${taken.map((at) => inText(columns[at].heading)).join(" & ")} \\\\ \\hline`,
    ...rows.map((row) => `  ${taken.map((at) => cell(row[at], at)).join(" & ")} \\\\${rule}`),
    `${isRuled ? "" : "\\hline\n"}\\end{tabular}`,
  ]);
}

const point = (x: number, y: number): string => `(${x.toFixed(2)},${y.toFixed(2)})`;

export function automatonLatex({ figures, arrows }: AutomatonLayout): Latex {
  const body = fitted([
    "\\begin{tikzpicture}[x=1em, y=-1em, >=stealth, inner sep=0pt]",
    ...figures.flatMap(figureLatex),
    ...arrows.flatMap(({ points, label, symbol }) => [
      `  \\draw[->] ${points.map((it) => point(...it)).join(" -- ")};`,
      ...label ? [`  \\node[anchor=base east] at ${point(...label)} {${inText([symbol])}};`] : [],
    ]),
    "\\end{tikzpicture}",
  ]);
  return { packages: ["tikz", "adjustbox"], body };
}

function figureLatex({ state, x, y, width, height, lines, closure }: PlacedFigure): string[] {
  const box = (top: number) => `${point(x, top)} rectangle ${point(x + width, y + height)};`;
  if (lines.length === 0) {
    return [
      `  \\draw[rounded corners=0.6em] ${box(y)}`,
      `  \\node at ${point(x + width / 2, y + height / 2)} {\\small ${state}};`,
    ];
  }
  return [
    ...closure ? [`  \\fill[black!10] ${box(closure.y)}`] : [],
    `  \\draw${lines.some(({ isContested }) => isContested) ? "[very thick]" : ""} ${box(y)}`,
    ...lines.map((line) => {
      const text = line.role === "heading" ? `\\textbf{${state}}` : inText(line.pieces);
      return `  \\node[anchor=base west] at ${point(line.x, line.y)} {${text}};`;
    }),
  ];
}
