/** A binary heap that gives the item of least priority first. */
export class PriorityQueue<T> {
  readonly #entries: { priority: number; item: T }[] = [];

  push(item: T, priority: number): void {
    const entries = this.#entries;
    let at = entries.length;
    for (; at > 0 && entries[(at - 1) >> 1].priority > priority; at = (at - 1) >> 1) {
      entries[at] = entries[(at - 1) >> 1];
    }
    entries[at] = { priority, item };
  }

  pop(): T | undefined {
    const entries = this.#entries;
    const last = entries.pop();
    if (!last || entries.length === 0) return last?.item;
    const least = entries[0];
    let at = 0;
    for (let child = 1; child < entries.length; child = 2 * at + 1) {
      if (child + 1 < entries.length && entries[child + 1].priority < entries[child].priority) {
        child++;
      }
      if (entries[child].priority >= last.priority) break;
      entries[at] = entries[child];
      at = child;
    }
    entries[at] = last;
    return least.item;
  }
}
