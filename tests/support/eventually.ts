import assert from "node:assert/strict";

/** Generous, for a loaded machine. A passing test never waits it out. */
export const PATIENCE_MS = 30_000;

/** Waits until `read` gives the expected value, or text that matches it. */
export async function eventually(read: () => unknown, expected: unknown): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (true) {
    const actual = await read();
    if (expected instanceof RegExp && expected.test(String(actual))) return;
    try {
      return assert.deepEqual(actual, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, 25));
  }
}
