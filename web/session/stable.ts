import { computed, type ReadonlySignal } from "@preact/signals";

/** A computed value that keeps its identity, and so wakes nobody, while its key stays the same. */
export function stable<Value>(
  compute: () => Value,
  keyOf: (value: Value) => string = JSON.stringify,
): ReadonlySignal<Value> {
  let last: { key: string; value: Value } | undefined;
  return computed(() => {
    const value = compute();
    const key = keyOf(value);
    if (last?.key !== key) last = { key, value };
    return last.value;
  });
}
