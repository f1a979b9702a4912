import assert from "node:assert/strict";
import * as Y from "yjs";
import { type Random, seededRandom } from "../../../core/base/random.ts";
import { oddUpdate } from "../../support/odd_updates.ts";
import { editAtRandom, loaded, starter, stockCopy, textOf } from "./copies.ts";

const SEEDS = Number(Deno.args[0] ?? 100);

/** The log of a relay that takes all that Yjs takes. */
function uncheckedLog(random: Random, oddUpdates: number): Uint8Array[] {
  const log = [starter("S -> a S b | c", "ab")];
  const relay = stockCopy(log, 6000);
  relay.on("update", (change) => log.push(change));
  for (let round = 0; round < oddUpdates; round++) {
    editAtRandom(relay, random);
    const update = oddUpdate(relay, random);
    try {
      stockCopy([Y.encodeStateAsUpdate(stockCopy([...log, update]))]);
    } catch {
      continue;
    }
    Y.applyUpdate(relay, update);
    relay.store.pendingStructs = relay.store.pendingDs = null;
  }
  return log;
}

Deno.test("a log with unsound items opens whole, and copies made of it go on editing", () => {
  const tally = { hadTwoTexts: 0, reordered: 0, driftedAgain: 0 };
  const differ = (one, other) => Number(JSON.stringify(one) !== JSON.stringify(other));
  const characters = ({ grammar, strings }) => [grammar, strings].map((text) => [...text].sort());
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seededRandom(seed);
    const log = uncheckedLog(random, 1 + seed % 6);
    const before = textOf(stockCopy(log));
    const older = stockCopy([Y.encodeStateAsUpdate(stockCopy(log))], 6001);
    tally.hadTwoTexts += differ(textOf(older), before);

    const live = loaded(log);
    assert.deepEqual(characters(live.text), characters(before), `seed ${seed}`);
    tally.reordered += differ(live.text, before);
    const newcomer = stockCopy([live.encode()], 7000);
    Y.applyUpdate(older, live.missingFrom(Y.encodeStateVector(older)));
    assert.deepEqual([textOf(newcomer), textOf(older)], [live.text, live.text], `seed ${seed}`);

    for (let round = 0; round < 10; round++) {
      const author = round % 2 === 0 ? newcomer : older;
      editAtRandom(author, random);
      const { change } = live.edit(Y.encodeStateAsUpdate(author), true);
      if (!change) continue;
      log.push(change);
      for (const copy of [older, newcomer]) Y.applyUpdate(copy, change);
    }
    tally.driftedAgain += differ(textOf(older), live.text);
    for (const text of [textOf(newcomer), loaded(log).text, loaded([live.encode()]).text]) {
      assert.deepEqual(text, live.text, `seed ${seed}`);
    }
  }
  // Where unsound items lie close together no order is the right one, and an older copy keeps its own.
  const { hadTwoTexts, reordered, driftedAgain } = tally;
  assert.ok(reordered + driftedAgain < hadTwoTexts / 4, JSON.stringify(tally));
});
