import assert from "node:assert/strict";
import * as fc from "fast-check";

export const hostileName = fc.oneof(
  fc.string({ unit: "binary", minLength: 1 }),
  fc.string({
    unit: fc.constantFrom(..."\\{}$&#%^_~[],='\"<>|\n\0é\u0301α ", "\ud800", "\\input", "]]>"),
    minLength: 1,
  }),
);

/** No name has added a command, a comment, a cell or a group to this LaTeX. */
export function assertHarmless(body: string): void {
  assert.match(body, /^[ -~\n]*$/);
  assert.doesNotMatch(body, /\\input|\^\^/);
  const active = body.replace(/\\def\\cell.*|\\./g, "");
  assert.doesNotMatch(active, /[%#~]/);
  assert.equal(active.split("$").length % 2, 1);
  let depth = 0;
  for (const [sign] of active.matchAll(/[{}&]/g)) {
    if (sign === "&") assert.ok(depth <= 2);
    else assert.ok((depth += sign === "{" ? 1 : -1) >= 0);
  }
  assert.equal(depth, 0);
}
