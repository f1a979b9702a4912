import type { Span } from "../../notation/reading.ts";
import type { Stop } from "../form.ts";
import { readEntries, sifted } from "../typed/entries.ts";
import { readLlMove, readLrMove, type TypedMove } from "../typed/moves.ts";
import type { Machine } from "./machine.ts";

/** The moves before the first that cannot be read. */
export function readMoves(
  text: string,
  { isTopDown, symbols }: Machine,
  showsTable: boolean,
): { moves: (Span & { value: TypedMove })[]; stop?: Stop } {
  const readOne = (part: string) => {
    // A goto is half of the reduction before it, though some courses give it a line.
    if (!isTopDown && /^go ?to\s*\d+$/i.test(part)) return null;
    const move = (isTopDown ? readLlMove : readLrMove)(part, symbols);
    // Without the table no number is agreed on, so `shift 1` can only name a token.
    return "state" in move && !showsTable ? { ...move, state: undefined } : move;
  };
  const { read, stop } = sifted(
    text,
    readEntries(text, { orElse: [/;/, /[,;]/, /[,;\s]/] }, readOne),
  );
  const moves = read.filter(({ from }) => from < (stop?.from ?? Infinity))
    .flatMap(({ value, ...span }) => value ? { ...span, value } : []);
  // `match $` is an acceptance, and may be followed by the word.
  const isRepeated = moves.length > 1 &&
    moves.slice(-2).every(({ value }) => value.kind === "accept") &&
    /^m/i.test(text.slice(moves.at(-2)!.from));
  return { moves: isRepeated ? moves.slice(0, -1) : moves, stop };
}
