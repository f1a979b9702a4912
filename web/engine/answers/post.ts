import {
  type PostAnswer,
  postAnswer,
  postGrammar,
  readTile,
  type Tile,
  tilesOf,
} from "../../../core/ambiguity/post.ts";
import { deciding } from "../../../core/ambiguity/verdict.ts";
import type { Budget } from "../../../core/base/budget.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";

const MOST_TILES = 100;

/** Reads tiles set apart by spaces, commas or semicolons, or says which one is wrong. */
export function readTiles(text: string): Tile[] | { error: string } {
  const words = text.replace(/(?<=[^\s,;/])\s+\/\s+(?=[^\s,;/])/g, "/").split(/[\s,;]+/).filter(
    Boolean,
  );
  if (words.length > MOST_TILES) {
    return { error: `There are ${words.length} tiles, and ${MOST_TILES} is the most.` };
  }
  const tiles = [];
  for (const [at, word] of words.entries()) {
    const tile = readTile(word);
    if ("error" in tile) return { error: `Tile ${at + 1}: ${tile.error}` };
    tiles.push(tile);
  }
  return tiles;
}

export function printTiles(tiles: Tile[]): string {
  return tiles.map(({ top, bottom }) => `${top || "ε"}/${bottom || "ε"}`).join(" ");
}

export interface PostProblem {
  tiles: Tile[];
  /** The same for all ways of typing these tiles. */
  printed: string;
  grammar: Grammar;
}

export function postProblem(text: string): PostProblem | { error: string } | null {
  const tiles = readTiles(text);
  if ("error" in tiles) return tiles;
  if (tiles.length === 0) return null;
  return { tiles, printed: printTiles(tiles), grammar: postGrammar(tiles).grammar };
}

/** The tiles whose grammar this is, if it is one of tiles. */
export function tilesOfGrammar(grammar: Grammar): string | null {
  const tiles = tilesOf(grammar);
  return tiles && printTiles(tiles);
}

/** Stops at the first solution: showing that it is a shortest one can take far longer. */
export function* postSolution(tiles: Tile[], budget: Budget): Generator<PostAnswer, PostAnswer> {
  const verdicts = deciding(postGrammar(tiles).grammar, { budgetMs: budget.remainingMs });
  for (;;) {
    const { done, value } = verdicts.next();
    const answer = postAnswer(tiles, value);
    if (done || answer.kind !== "unknown") return answer;
    yield answer;
  }
}
