// A line of symbols and words, for what is measured before it is set: drawings and exports.
import type { Grammar, Rule } from "../../core/grammar/grammar.ts";
import { isNonterminal, terminalText, textWidth, typeset } from "./symbol_name.ts";

export type Sign = "→" | "•" | "ε" | "∅" | "…" | "{" | "}" | "," | "/";

/** Only a symbol's text is a user's. Words are plain ASCII of our own. */
export type Piece =
  | { kind: "nonterminal" | "terminal" | "words"; text: string }
  | { kind: "sign"; text: Sign };

export const sign = (text: Sign): Piece => ({ kind: "sign", text });

export const words = (text: string | number): Piece => ({ kind: "words", text: String(text) });

export function symbolPiece(text: string, grammar?: Grammar): Piece {
  return { kind: grammar && isNonterminal(grammar, text) ? "nonterminal" : "terminal", text };
}

/** With a dot, an item. */
export function rulePieces({ lhs, rhs, dot }: Rule & { dot?: number }, grammar: Grammar): Piece[] {
  const right = rhs.map((name) => symbolPiece(name, grammar));
  if (dot !== undefined) right.splice(dot, 0, sign("•"));
  return [{ kind: "nonterminal", text: lhs }, sign("→"), ...right.length > 0 ? right : [sign("ε")]];
}

export function separated(pieces: Piece[], between: Sign): Piece[] {
  return pieces.flatMap((piece, at) => at > 0 ? [sign(between), piece] : [piece]);
}

const isSign = (piece: Piece, among: string): boolean =>
  piece.kind === "sign" && among.includes(piece.text);

/** Whether a space stands before the piece at this index. */
export function isSpaced(pieces: Piece[], at: number): boolean {
  return at > 0 && !isSign(pieces[at], ",/") && !isSign(pieces[at - 1], "/");
}

/** About how wide a line is in the page's serif, in ems. */
export function lineWidth(pieces: Piece[]): number {
  return pieces.reduce((sum, piece, at) => {
    const text = piece.kind === "terminal" ? terminalText(piece.text) : piece.text;
    return sum + (isSign(piece, "•") ? 0.4 : textWidth(text)) + (isSpaced(pieces, at) ? 0.27 : 0);
  }, 0);
}

/** Breaks a line where it passes `room`, but never before a comma or a stroke. */
export function brokenLine(pieces: Piece[], room: number, measure = lineWidth): Piece[][] {
  const lines: Piece[][] = [[]];
  let used = 0;
  for (const piece of pieces) {
    const width = measure([piece]) + 0.3;
    if (used > 0 && used + width > room && !isSign(piece, ",/")) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(piece);
    used += width;
  }
  return lines;
}

/** A stretch of an SVG text in one style. It is `drop` ems of the line lower than the one before. */
interface Run {
  text: string;
  style: "plain" | "italic" | "subscript";
  drop: number;
}

const LOWERED = 0.22;

export function runsOf(pieces: Piece[]): Run[] {
  const runs: Run[] = [];
  let level = 0;
  function add(text: string, style: Run["style"], depth = 0): void {
    const last = runs.at(-1);
    if (last && (text === " " || (last.style === style && depth === level))) last.text += text;
    else if (text) {
      runs.push({ text, style, drop: depth - level });
      level = depth;
    }
  }
  pieces.forEach(({ kind, text }, at) => {
    if (isSpaced(pieces, at)) add(" ", "plain");
    if (kind === "nonterminal") {
      const { base, subscript } = typeset(text);
      add(base, "italic");
      add(subscript, "subscript", LOWERED);
    } else if (kind === "terminal") add(terminalText(text), "plain", text === "*" ? LOWERED : 0);
    else add(text, "plain");
  });
  return runs;
}
