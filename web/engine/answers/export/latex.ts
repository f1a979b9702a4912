// What all LaTeX exports share. Symbols, rules and counts are formulas, without the dollars.
import type { Count } from "../../../../core/base/count.ts";
import type { Grammar, Rule } from "../../../../core/grammar/grammar.ts";
import { isNonterminal, terminalText, typeset } from "../../../ui/symbol_name.ts";
import { latexText } from "./latex_text.ts";

export interface Latex {
  /** Beside amsmath, which all need. */
  packages: string[];
  body: string;
}

/** Why something is not exported. */
export interface Refusal {
  refusal: string;
}

/** A longer name would outgrow the page, and at last TeX's lines and boxes. */
const LONGEST_NAME = 100;
const LONGEST_QUOTED_RULE = 40;
const EXACT_DIGITS = 12;

/** TeX holds a whole alignment in its memory. */
const ROWS_PER_ALIGNMENT = 100;

/** The width of a page's text, in ems. */
export const PAGE_WIDTH = 42;

export const EPSILON = "\\varepsilon";

export function snippetOf({ packages, body }: Latex): string {
  return `% Needs \\usepackage{${["amsmath", ...packages].join(",")}}\n${body}\n`;
}

export function documentOf({ packages, body }: Latex): string {
  return [
    "\\documentclass{article}",
    "\\usepackage[margin=2.5cm]{geometry}",
    ...["amsmath", ...packages].map((name) => `\\usepackage{${name}}`),
    "\\begin{document}",
    body,
    "\\end{document}\n",
  ].join("\n");
}

function shortened(name: string): string {
  const characters = [...name];
  return characters.length > LONGEST_NAME ? `${characters.slice(0, LONGEST_NAME).join("")}…` : name;
}

export function nonterminalLatex(name: string): string {
  const { base, subscript } = typeset(shortened(name));
  const stem = base.replace(/′+$/, "");
  const italic = (text: string): string =>
    /^(?:[A-Za-z]|\d+)$/.test(text) ? text : latexText(text, "textit");
  return italic(stem) + "'".repeat(base.length - stem.length) +
    (subscript && `_{${italic(subscript)}}`);
}

export function terminalLatex(name: string): string {
  return latexText(terminalText(shortened(name)), "texttt");
}

export function symbolLatex(name: string, grammar: Grammar): string {
  return isNonterminal(grammar, name) ? nonterminalLatex(name) : terminalLatex(name);
}

/** About how wide a symbol is with the space after it, in ems. */
export function symbolWidth(name: string): number {
  const { length } = shortened(name);
  const boxes = shortened(name).match(/[^ -\u03ff\u1e00-\u2bff]/gu)?.length ?? 0;
  return 0.55 * length + 2.6 * boxes + 0.45;
}

/** A rule within a sentence, where a long one may run on to the next line. */
export function ruleLatex({ lhs, rhs }: Rule, grammar: Grammar): string {
  const isLong = rhs.length > 3;
  const space = isLong ? "\\;\\allowbreak\n" : "\\;";
  const symbols = rhs.slice(0, LONGEST_QUOTED_RULE).map((name) => symbolLatex(name, grammar))
    .concat(rhs.length > LONGEST_QUOTED_RULE ? "\\cdots" : []).join(space);
  const latex = `${nonterminalLatex(lhs)} \\to ${symbols || EPSILON}`;
  return isLong ? latex : `{${latex}}`;
}

export function countLatex(count: Count): string {
  if (count === Infinity) return "\\infty";
  const digits = String(count);
  if (digits.length <= EXACT_DIGITS) return digits;
  return `{\\approx}${digits[0]}.${digits.slice(1, 3)}\\cdot 10^{${digits.length - 1}}`;
}

export interface Sized {
  latex: string;
  width: number;
}

/** Breaks pieces into lines of about this width, as a displayed formula never breaks by itself. */
export function wrapped<Piece extends { width: number }>(pieces: Piece[], room: number): Piece[][] {
  const lines: Piece[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    used += piece.width;
    if (used <= room) lines.at(-1)!.push(piece);
    else {
      lines.push([piece]);
      used = piece.width;
    }
  }
  return lines;
}

export function spaced(pieces: Sized[]): string {
  return pieces.map(({ latex }) => latex).join("\\;");
}

/** Rows that are aligned at their `&`, and may run over pages. */
export function alignment(rows: string[]): string {
  const blocks = wrapped(rows.map((row) => ({ row, width: 1 })), ROWS_PER_ALIGNMENT).map((block) =>
    `\\begin{align*}\n${block.map(({ row }) => `  ${row}`).join(" \\\\\n")}\n\\end{align*}`
  ).join("\n");
  return rows.length > 8 ? `{\\allowdisplaybreaks\n${blocks}}` : blocks;
}

/** Centred, and shrunk if it would not fit a page. It needs adjustbox. `setup` holds for it alone. */
export function fitted(lines: string[], setup: string[] = []): string {
  return [
    "\\begin{center}",
    ...setup,
    "\\begin{adjustbox}{max width=\\linewidth, max totalheight=0.95\\textheight}",
    ...lines,
    "\\end{adjustbox}",
    "\\end{center}",
  ].join("\n");
}
