import {
  type PostAnswer,
  postAnswer,
  postGrammar,
  readTile,
  type Tile,
} from "../../core/ambiguity/post.ts";
import { deciding } from "../../core/ambiguity/verdict.ts";
import { sizeText } from "../../core/base/limits.ts";
import { parseFlags, SEARCH_FLAGS, searchOptions } from "./flags.ts";
import { progressText } from "./report_text.ts";
import { print, withProgress } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage = `twintree pcp TOP/BOTTOM... [--budget MS] [--max-length N] [--json]
  Solves Post's correspondence problem for these tiles, by looking for an ambiguity in their
  grammar. A solution is such a finding, so the exit status is 1.`;

/** Each letter stands in two rules, so the tiles' grammar then has a quarter of a million symbols. */
const MOST_CHARACTERS = 128 * 1024;

export function run(args: string[]): number {
  const { values: flags, positionals } = parseFlags(args, SEARCH_FLAGS);
  if (positionals.length === 0) throw new UsageError(`pcp takes at least one tile.\n\n${usage}`);
  if (positionals.join(" ").length > MOST_CHARACTERS) {
    throw new UsageError(`The tiles are longer than the limit of ${sizeText(MOST_CHARACTERS)}.`);
  }
  const tiles = positionals.map((text, at) => {
    const tile = readTile(text);
    if ("error" in tile) throw new UsageError(`Tile ${at + 1}: ${tile.error}`);
    return tile;
  });

  const search = deciding(postGrammar(tiles).grammar, searchOptions(flags));
  const answer = postAnswer(tiles, withProgress(search, progressText));
  const solution = answer.kind === "solved" ? answer.solution : null;
  print(flags.json ? JSON.stringify({ solution }) : answerText(tiles, answer));
  return solution ? 1 : 0;
}

function answerText(tiles: Tile[], answer: PostAnswer): string {
  if (answer.kind === "unknown") {
    return `No solution of up to ${answer.noneUpToTiles} tiles. A longer one may exist.`;
  }
  if (answer.kind === "unsolvable") {
    return `No solution exists. The tiles' grammar is unambiguous, because ${answer.explanation}`;
  }
  const row = (side: keyof Tile): string =>
    answer.solution.map((number) => {
      const tile = tiles[number - 1];
      return tile[side].padEnd(Math.max(tile.top.length, tile.bottom.length));
    }).join(" | ").trimEnd();
  return `Solution: ${answer.solution.join(" ")}\n\n${row("top")}\n${row("bottom")}`;
}
