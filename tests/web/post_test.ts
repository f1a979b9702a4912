import assert from "node:assert/strict";
import { printTiles, readTiles } from "../../web/engine/answers/post.ts";
import { spell } from "../../web/panels/post/tiles.ts";

Deno.test("tiles are read however they are set apart", () => {
  for (const text of ["a/ab ε/b b/", " a / ab, /b; b/ε\n", "a/ab /b b/"]) {
    assert.equal(printTiles(readTiles(text)), "a/ab ε/b b/ε");
  }
  assert.deepEqual(readTiles(" "), []);
});

Deno.test("a wrong tile is named, and so is the limit", () => {
  assert.match(readTiles("a/b ab").error, /^Tile 2: .*"ab"/);
  assert.match(readTiles("a/b ".repeat(101)).error, /101 tiles, and 100/);
});

Deno.test("a row is spelled letter by letter, each tile numbered where it opens", () => {
  const row = (side) =>
    spell(readTiles("𝑎/𝑎b b/"), [1, 2], side).map(({ text, opens }) => text + (opens ?? ""));
  assert.deepEqual([row("top"), row("bottom")], [["𝑎1", "b2"], ["𝑎1", "b"]]);
});
