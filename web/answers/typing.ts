import { signal } from "@preact/signals";
import { simpleDiffString } from "lib0/diff";
import type { Check } from "../../core/problems/problem.ts";

const PAUSE_MS = 1500;

/** Where anyone is in the middle of typing. That ends with a pause, a new line, or leaving the field. */
export class Typing {
  /** The line, from 1, by field. */
  readonly #lines = signal<ReadonlyMap<string, number>>(new Map());
  readonly #timers = new Map<string, ReturnType<typeof setTimeout>>();

  note(field: string, before: string, after: string): void {
    const { index, insert } = simpleDiffString(before, after);
    if (insert.includes("\n")) return this.stop(field);
    clearTimeout(this.#timers.get(field));
    this.#timers.set(field, setTimeout(() => this.stop(field), PAUSE_MS));
    const line = after.slice(0, index).split("\n").length;
    if (this.#lines.peek().get(field) === line) return;
    this.#lines.value = new Map(this.#lines.peek()).set(field, line);
  }

  /** In one field, or in all. */
  stop(field?: string): void {
    const ended = [...this.#timers].filter(([name]) => (field ?? name) === name);
    if (ended.length === 0) return;
    for (const [name, timer] of ended) {
      clearTimeout(timer);
      this.#timers.delete(name);
    }
    this.#lines.value = new Map([...this.#lines.peek()].filter(([name]) => this.#timers.has(name)));
  }

  /** Whether a check may be about no more than a word that is half typed. */
  bearsOn({ fields, range }: Check): boolean {
    return [...this.#lines.value].some(([field, line]) =>
      (fields?.includes(field) ?? true) && (!range || range.line >= line)
    );
  }
}
