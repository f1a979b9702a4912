import { type Budget, OutOfBudget } from "../../core/base/budget.ts";
import { answer } from "../../web/engine/answering.ts";

const sleep = (ms: number) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
const asked: string[] = [];

answer({
  echo: (input: unknown) => input,
  /** Gives all that this very worker has been told to note. */
  note: (text: string) => (asked.push(text), asked),
  sleep,
  spin(_: null, budget: Budget) {
    for (;;) budget.spend();
  },
  grow() {
    throw new OutOfBudget("memory");
  },
  crash: (input: { absent: string }) => input.absent.length,
  *count(to: number) {
    for (let count = 0; count < to; count++) {
      sleep(40);
      yield count;
    }
    return to;
  },
});
