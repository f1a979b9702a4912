// What an automaton is laid out from, and what the page and the exports draw. Lengths are in ems.
import type { Piece } from "../../../ui/pieces.ts";

export interface BoxLine {
  pieces: Piece[];
  role: "heading" | "kernel" | "closure" | "note";
  /** Whether it tells of a conflict, or is an item in one. */
  isContested?: boolean;
  /** Whether it goes on from the line before. */
  isIndented?: boolean;
}

/** A state's box; or with no lines, only its number. */
export interface Figure {
  state: number;
  lines: BoxLine[];
  exits: { symbol: Piece; to: Figure }[];
}

export interface Frame extends Omit<Figure, "exits"> {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface PlacedFigure extends Frame {
  /** Each with the left end of its baseline. */
  lines: (BoxLine & { x: number; y: number })[];
  /** The band of the box that holds its closure. */
  closure?: { y: number; height: number };
}

export interface Arrow {
  from: number;
  to: number;
  symbol: Piece;
  /** Its corners. */
  points: [x: number, y: number][];
  /** The right end of its symbol's baseline; null where it joins an arrow with that symbol. */
  label: [x: number, y: number] | null;
}

export interface AutomatonLayout {
  width: number;
  height: number;
  figures: PlacedFigure[];
  arrows: Arrow[];
}

export type Measure = (pieces: Piece[]) => number;
