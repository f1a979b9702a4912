import assert from "node:assert/strict";
import type { RoomCard } from "../../server/protocol.ts";
import { classStrings } from "../../web/engine/answers/class_strings.ts";
import {
  agoText,
  arrange,
  type Arrangement,
  handQueue,
} from "../../web/pages/board/arrangement.ts";
import { faultGrouper } from "../../web/pages/board/faults.ts";
import { standingOf } from "../../web/pages/board/standing.ts";

const NOW = 1_000_000;
const STRICT = { reference: "S -> a S b | eps", mustBeUnambiguous: true };
const FREE = { reference: null, mustBeUnambiguous: false };
const AMBIGUOUS = { kind: "ambiguous" as const, witness: ["a", "b"], shortest: true };

function card(name: string, fields: Partial<RoomCard> = {}): RoomCard {
  return {
    id: name,
    name,
    roomCode: "ACDEFG",
    present: [],
    grammar: "",
    verdict: { kind: "unambiguous", proof: "lr1" },
    comparison: { kind: "same", upTo: 12 },
    tests: { passed: 2, total: 2, failing: [] },
    editedAt: NOW,
    handRaisedAt: null,
    ...fields,
  };
}

function failing(...texts: string[]) {
  return { tests: { passed: 0, total: texts.length, failing: texts } };
}

Deno.test("a room passes only when all that is asked is known to hold", () => {
  const standing = (fields: Partial<RoomCard>) => standingOf(card("", fields), STRICT);
  assert.equal(standing({}), "passing");
  assert.equal(standing({ verdict: null }), "unreadable");
  assert.equal(standing({ verdict: AMBIGUOUS }), "failing");
  assert.equal(standing(failing("ab")), "failing");
  assert.equal(
    standing({ comparison: { kind: "different", string: [], onlyIn: "first" } }),
    "failing",
  );
  assert.equal(standing({ verdict: { kind: "unknown", clearUpTo: 40 } }), "undecided");
  assert.equal(standing({ comparison: { kind: "same", upTo: -1 } }), "undecided");
  assert.equal(standing({ comparison: undefined }), "undecided");
  assert.equal(standingOf(card("", { verdict: AMBIGUOUS }), FREE), "passing");
  assert.equal(standingOf(card("", failing()), FREE), "undecided");
});

Deno.test("one fault makes one group, however its string is spelled", () => {
  const strings = ["eps // accept", "aab // reject", "ab // 1 tree"];
  const missesEmpty = { kind: "different" as const, string: [], onlyIn: "second" as const };
  const cards = [
    card("A", { ...failing("eps"), comparison: missesEmpty }),
    card("B", { comparison: { kind: "different", string: ["a", "a", "b"], onlyIn: "first" } }),
    card("C", failing("aab", "ab")),
    card("D", { ...failing("aab"), verdict: AMBIGUOUS }),
  ];
  const groups = (demands: typeof STRICT | typeof FREE) =>
    faultGrouper(classStrings({ ...demands, strings }), demands)(cards)
      .map(({ kind, string, roomIds }) => `${kind} ${string.join(".")} ${roomIds.join("")}`);
  assert.deepEqual(groups(STRICT), [
    "accepted a.a.b BCD",
    "missed  A",
    "ambiguous a.b D",
    "miscounted a.b C",
  ]);
  assert.ok(!groups(FREE).some((group) => group.startsWith("ambiguous")));
});

Deno.test("cards are arranged, and hands queue in the order raised", () => {
  const cards = [
    card("Pair 10", { editedAt: NOW - 50_000, handRaisedAt: 9 }),
    card("Zoë", { editedAt: NOW - 300_000, present: ["Yan"], verdict: AMBIGUOUS }),
    card("Pair 9", { handRaisedAt: 3, roomCode: "XY3467" }),
    card("ada", { verdict: null }),
  ];
  const names = (change: Partial<Arrangement>) =>
    arrange(cards, { order: "name", filter: "all", search: "", ...change }, STRICT, NOW)
      .map(({ name }) => name).join();
  assert.equal(names({}), "ada,Pair 9,Pair 10,Zoë");
  assert.equal(names({ order: "need" }), "Pair 9,Pair 10,ada,Zoë");
  assert.equal(names({ order: "quiet" }), "Zoë,ada,Pair 9,Pair 10");
  assert.equal(names({ filter: "unfinished" }), "ada,Zoë");
  assert.equal(names({ filter: "unreadable" }), "ada");
  for (const filter of ["ambiguous", "occupied"] as const) assert.equal(names({ filter }), "Zoë");
  for (const search of ["ZOE", "yan"]) assert.equal(names({ search }), "Zoë");
  assert.equal(names({ search: "xy3 467" }), "Pair 9");
  assert.deepEqual(handQueue(cards).map(({ name }) => name), ["Pair 9", "Pair 10"]);
});

Deno.test("time since an edit is told at a glance", () => {
  assert.deepEqual(
    [-3, 9, 47, 60, 3599, 3600, 172_800].map((seconds) => agoText(seconds * 1000)),
    ["just now", "just now", "40 s ago", "1 min ago", "59 min ago", "1 h ago", "2 days ago"],
  );
});
