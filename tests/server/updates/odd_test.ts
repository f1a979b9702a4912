import assert from "node:assert/strict";
import * as Y from "yjs";
import { seededRandom } from "../../../core/base/random.ts";
import { Refusal } from "../../../server/base/refusal.ts";
import { Unsaved } from "../../../server/rooms/unsaved.ts";
import { oddUpdate } from "../../support/odd_updates.ts";
import { loaded, starter, stockCopy, textOf } from "./copies.ts";

const SEEDS = Number(Deno.args[0] ?? 60);

Deno.test("an odd update is refused whole, or gives one text in every copy", () => {
  const tally = { refused: 0, changed: 0, gaps: 0 };
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = seededRandom(seed);
    const log = [starter("S -> a😀 | b", "ab")];
    const live = loaded(log);
    const bystander = stockCopy(log, 6000);
    const batch = new Unsaved();
    const earlier = [live.encode()];
    for (let round = 0; round < 40; round++) {
      const before = live.encode();
      // An update for an earlier state is concurrent with all that came since.
      const view = random(3) === 0 ? stockCopy([earlier[random(earlier.length)]]) : bystander;
      try {
        const { change, hasGap } = live.edit(oddUpdate(view, random), true);
        tally.gaps += Number(hasGap);
        if (!change) continue;
        tally.changed++;
        log.push(change);
        batch.add(change);
        Y.applyUpdate(bystander, change);
        earlier.push(before);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        tally.refused++;
        assert.deepEqual(live.encode(), before, `seed ${seed}`);
      }
    }
    const returning = stockCopy([earlier[random(earlier.length)]]);
    Y.applyUpdate(returning, live.missingFrom(Y.encodeStateVector(returning)));
    const [length, snapshot] = [log.length, [live.encode()]];
    const copies = {
      bystander: textOf(bystander),
      returning: textOf(returning),
      newcomer: textOf(stockCopy(snapshot)),
      outOfOrder: textOf(stockCopy(log.toReversed())),
      log: loaded(log).text,
      batched: loaded([log[0], batch.nextBatch().update]).text,
      compacted: loaded(snapshot).text,
    };
    for (const [name, text] of Object.entries(copies)) {
      assert.deepEqual(text, live.text, `seed ${seed}: ${name}`);
    }
    assert.deepEqual([log.length, snapshot.length], [length, 1], `seed ${seed}: it needed mending`);
  }
  assert.ok(Object.values(tally).every((count) => count > 3 * SEEDS), JSON.stringify(tally));
});
