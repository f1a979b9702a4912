import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder, twintree } from "../../support/command.ts";

const SHEET = `# Week 1
## Nesting
kind: grammar
points: 2
reference: S -> a S b | ε
## Sets
kind: sets
grammar: S -> a S | b
`;

Deno.test("grade marks each file, and a bad one stops no other", async () => {
  await using folder = await temporaryFolder();
  const file = (
    name,
    text,
  ) => (writeFileSync(join(folder.path, name), text), join(folder.path, name));
  const sheet = file("sheet.md", SHEET);
  const right = file("right.md", (await twintree(["grade", sheet, "--solutions"])).out);
  const half = file("half.md", "# Ada\n## 1\nX -> aXb | eps\n## Sets\nFIRST(S): a\nfollow S: $\n");
  const json = file("answers.json", '{"sets-1": {"first S": "a b"}}');
  const bad = file("bad.md", "## Sets\nfirst Q: a\n");

  const greek = file("greek.md", Buffer.from("## 1\nS -> a S b | \xe5", "latin1"));

  assert.equal((await twintree(["grade", sheet, right])).code, 0);
  const text = await twintree(["grade", sheet, half]);
  assert.equal(text.code, 1);
  assert.match(
    text.out,
    /^Ada \(.*\): 2.5 of 3 points\n1\. Nesting: solved, 2 of 2\n2\. Sets: wrong, 0.5 of 1\n.*lacks/,
  );
  assert.doesNotMatch(text.out, /holds/);

  const all = await twintree(["grade", sheet, bad, half, json, greek, "--json", "--values"]);
  assert.equal(all.code, 2);
  assert.match(all.output, /bad\.md:2:1: error: “first Q” names no field/);
  assert.deepEqual(JSON.parse(all.out).map(({ points }) => points), [
    undefined,
    2.5,
    0.5,
    undefined,
  ]);
  assert.match(all.output, /greek\.md: it is not in Unicode/);
  assert.match(all.out, /holds `a` and `b`/);
});

Deno.test("grade checks a sheet by itself, and names the line", async () => {
  await using folder = await temporaryFolder();
  const check = (
    text,
  ) => (writeFileSync(join(folder.path, "sheet.md"), text),
    twintree(["grade", join(folder.path, "sheet.md")]));
  const failing = await check(SHEET.replace("points: 2", "require: cnf"));
  assert.equal(failing.code, 1);
  assert.match(failing.output, /sheet\.md:5:12: warning: The reference fails its own problem/);
  const broken = await check(SHEET.replace("points", "pionts"));
  assert.equal(broken.code, 2);
  assert.match(broken.output, /sheet\.md:4:1: error: There is no setting “pionts”/);
});
