import type { Tile } from "../../../core/ambiguity/post.ts";

/** A letter of one row of a solution. */
export interface Letter {
  text: string;
  /** The number of its tile, if it is the first letter of that tile in this row. */
  opens: number | null;
  /** Alternates from tile to tile, alike in both rows. */
  shaded: boolean;
}

/** What one side of the tiles spells when they are laid in this order. Tiles count from 1. */
export function spell(tiles: Tile[], order: number[], side: keyof Tile): Letter[] {
  return order.flatMap((number, turn) =>
    [...tiles[number - 1][side]].map((text, at) => (
      { text, opens: at === 0 ? number : null, shaded: turn % 2 === 1 }
    ))
  );
}
