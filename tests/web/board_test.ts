import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { readSheet } from "../../core/problems/files/read_sheet.ts";
import type { MarkedCard } from "../../server/protocol.ts";
import { type Mark, markFor, totalPoints } from "../../server/sheet_protocol.ts";
import {
  agoText,
  arrange,
  type Arrangement,
  handQueue,
} from "../../web/pages/board/arrangement.ts";
import { faultGroups } from "../../web/pages/board/faults.ts";
import { gridLayout } from "../../web/pages/board/grid_layout.ts";
import { standingOf } from "../../web/pages/board/standing.ts";
import { SHIPPED } from "../../web/pages/sheet/shipped.ts";

const NOW = 1_000_000;
const SOLVED = { status: "solved", score: 1 } as const;
const wrong = (next: string) => ({ status: "wrong", next } as const);

function mark(problem: string, fields: Partial<Mark>): Mark {
  return { ...markFor([], problem), settled: true, touched: true, editedAt: NOW, ...fields };
}

/** Its marks are those of the problems "0", "1" and so on. */
function card(name: string, marks: Partial<Mark>[], fields: Partial<MarkedCard> = {}): MarkedCard {
  const rest = { id: name, name, roomCode: "ACDEFG", present: [], handRaisedAt: null, ...fields };
  return { ...rest, marks: marks.map((each, at) => mark(`${at}`, each)) } as MarkedCard;
}

Deno.test("an untouched starter and an unfinished table are no mistakes", () => {
  const standings = [
    SOLVED,
    wrong("x"),
    { ...wrong("x"), touched: false },
    { ...wrong("x"), unfinished: true },
    { status: "open" },
    { status: "open", settled: false },
  ] as const;
  assert.deepEqual(standings.map((each) => standingOf(mark("p", each))), [
    "solved",
    "wrong",
    "untouched",
    "working",
    "open",
    "working",
  ]);
});

Deno.test("rooms that are told the same are grouped, the commonest first", () => {
  const cards = [
    card("a", [wrong("x"), wrong("x")]),
    card("b", [SOLVED, wrong("x")]),
    card("c", [{ ...wrong("x"), touched: false }]),
  ];
  assert.deepEqual(
    faultGroups(cards, ["0", "1"]).map(({ problem, roomIds }) => [problem, roomIds]),
    [["1", ["a", "b"]], ["0", ["a"]]],
  );
});

Deno.test("cards are filtered, found and sorted by the problems on show", () => {
  const cards = [
    card("Room 10", [SOLVED, SOLVED]),
    card("Room 9", [SOLVED, { ...wrong("x"), editedAt: NOW - 300_000 }], { present: ["Zoë"] }),
    card("Room 11", [], { handRaisedAt: 2 }),
    card("Room 8", [{ status: "open" }], { handRaisedAt: 1 }),
  ];
  const shown = (choice: Partial<Arrangement>, problems = ["0", "1"]) =>
    arrange(cards, { order: "name", filter: "all", search: "", ...choice }, problems, NOW).map((
      { name },
    ) => Number(name.slice(5)));
  assert.deepEqual(shown({}), [8, 9, 10, 11]);
  assert.deepEqual([shown({ filter: "solved" }), shown({ filter: "solved" }, ["0"])], [[10], [
    9,
    10,
  ]]);
  assert.deepEqual([
    shown({ filter: "wrong" }),
    shown({ filter: "untouched" }),
    shown({ filter: "open" }),
  ], [[9], [11], [8]]);
  assert.deepEqual(shown({ search: "zoe" }), [9]);
  assert.deepEqual(shown({ order: "need" }), [8, 11, 9, 10]);
  assert.deepEqual(shown({ order: "quiet" }, ["1"]), [8, 11, 9, 10]);
  assert.deepEqual(handQueue(cards).map(({ name }) => name), ["Room 8", "Room 11"]);
});

Deno.test("a total is the sum of the points as they are shown", () => {
  const problems = ["0", "1", "2"].map((id) => ({ id, points: 1 }));
  const { marks } = card("a", Array(3).fill({ score: 1 / 3 }));
  assert.equal(totalPoints(problems as never, marks), 0.99);
});

Deno.test("forty pairs are twenty rows on a laptop, however long the sheet", () => {
  for (const problems of [2, 10, 30]) assert.equal(gridLayout(1060, 40, problems).rowsEach, 20);
  assert.equal(gridLayout(360, 40, 10).rowsEach, 40);
});

Deno.test("times are no finer than a glance needs", () => {
  assert.deepEqual([9000, 45_000, 180_000, 7_200_000].map(agoText), [
    "just now",
    "40 s ago",
    "3 min ago",
    "2 h ago",
  ]);
});

Deno.test("the start page lists every shipped sheet by its title", () => {
  const folder = new URL("../../sheets/", import.meta.url);
  const titles = readdirSync(folder).map((
    file,
  ) => [file, readSheet(readFileSync(new URL(file, folder), "utf8")).sheet?.title]);
  assert.deepEqual(SHIPPED.map(({ name, title }) => [`${name}.md`, title]).sort(), titles.sort());
});
