import assert from "node:assert/strict";
import { nextCounts, whileCounting } from "../../web/session/counts.ts";
import { better } from "../../web/session/verdicts.ts";

const ambiguous = (witness: string, shortest = false) => (
  { kind: "ambiguous", witness: [...witness], shortest, trees: [{}, {}] }
);
const unknown = (clearUpTo: number) => ({ kind: "unknown", clearUpTo });
const proved = (proof: string) => ({ kind: "unambiguous", proof, explanation: proof });
const finding = (verdict, rest = {}) => ({ verdict, isFromServer: true, tested: [], ...rest });

Deno.test("a verdict that is no better leaves the one on show untouched", () => {
  for (
    const [known, found] of [
      [ambiguous("ab", true), ambiguous("ba", true)],
      [ambiguous("ab"), ambiguous("ab")],
      [ambiguous("ab"), ambiguous("abb")],
      [ambiguous("abc"), unknown(1)],
      [proved("ll1"), proved("lr1")],
      [proved("ll1"), unknown(99)],
      [unknown(9), unknown(9)],
      [unknown(9), unknown(4)],
    ]
  ) {
    const shown = finding(known);
    assert.ok(better(shown, finding(found)) === shown, JSON.stringify([known, found]));
  }
});

Deno.test("a better verdict wins, from either side", () => {
  for (const isFromServer of [true, false]) {
    for (
      const [known, found] of [
        [unknown(4), unknown(9)],
        [unknown(1), ambiguous("abc")],
        [unknown(9), proved("ll1")],
        [ambiguous("abb"), ambiguous("ab")],
      ]
    ) assert.deepEqual(better(finding(known), finding(found, { isFromServer })).verdict, found);
  }
});

Deno.test("learning that a witness is shortest, or its count, keeps the witness and its trees", () => {
  const shown = finding(ambiguous("abc"));
  for (const found of [ambiguous("cba", true), unknown(2)]) {
    const { verdict } = better(shown, finding(found));
    assert.ok(verdict.shortest && verdict.trees === shown.verdict.trees);
  }
  assert.ok(better(finding(unknown(2)), shown).verdict.shortest);
  const counted = better(shown, finding(ambiguous("abc"), { trees: 5 }));
  assert.ok(counted.trees === 5 && counted.verdict === shown.verdict);
  assert.equal(better(shown, finding(ambiguous("cba"), { trees: 5 })).trees, undefined);
});

Deno.test("a test string takes the place of a witness as long, unless that is one too", () => {
  const after = (...tested: string[]) =>
    better(
      finding(ambiguous("ab", true)),
      finding(ambiguous("ba"), { tested: tested.map((text) => [...text]) }),
    ).verdict;
  assert.deepEqual(after("ba"), ambiguous("ba", true));
  assert.deepEqual(after("ab", "ba"), ambiguous("ab", true));
});

Deno.test("where the two sides contradict each other, the server is right", () => {
  const [own, served] = [finding(proved("ll1"), { isFromServer: false }), finding(ambiguous("a"))];
  assert.ok(better(own, served) === served && better(served, own) === served);
});

Deno.test("the fuller counts win, and a string keeps its last count while it is counted anew", () => {
  const counts = (fingerprint: string, ...trees: (string | null)[]) => ({
    fingerprint,
    diagnostics: [],
    strings: trees.map((trees, i) => ({ text: `s${i}`, tokens: [`s${i}`], trees })),
  });
  const shown = (known) =>
    whileCounting(known).map(({ trees, awaited }) => trees + (awaited ? "?" : ""));
  const first = nextCounts(null, counts("one", "1", "2"), false);
  assert.ok(nextCounts(first, counts("one", "1", null), true) === first);
  assert.ok(nextCounts(first, counts("one", "1", "2"), true) === first);

  const second = nextCounts(first, counts("two", "3", null, null), false);
  const third = nextCounts(second, counts("three", "4", null, null), false);
  assert.deepEqual([shown(second), shown(third)], [["3", "2?", "null?"], ["4", "2?", "null?"]]);
  assert.deepEqual(shown(nextCounts(third, counts("three", "4", "5", "6"), false)), [
    "4",
    "5",
    "6",
  ]);
});

Deno.test("what precedence settles is kept from whichever side has it, with its witness", () => {
  const [counts, full] = [{}, { witness: ["a"] }].map((it) => ({
    settled: 1,
    unsettled: 3,
    ...it,
  }));
  const merged = (known, found) =>
    better(
      finding(ambiguous("abb"), { precedence: known }),
      finding(ambiguous("ab"), { precedence: found }),
    ).precedence;
  assert.deepEqual(
    [
      merged(counts, undefined),
      merged(undefined, counts),
      merged(counts, full),
      merged(full, counts),
    ],
    [counts, counts, full, full],
  );
  const shown = finding(ambiguous("ab"), { precedence: counts });
  assert.ok(better(shown, finding(ambiguous("ab"), { precedence: { ...counts } })) === shown);
});
