import assert from "node:assert/strict";
import { preorder } from "../../../core/grammar/tree.ts";
import { chain, LONG_NAME, times } from "../../support/texts.ts";

const MAIN = new URL("../../../server/main.ts", import.meta.url).href;
const CONFIG = new URL("../../../deno.json", import.meta.url).pathname;
const SUMS = "E -> E + E | id";

/** Runs the real command in a fresh folder that holds `files`. */
async function twintree(args, { files = {}, stdin = "" } = {}) {
  const cwd = await Deno.makeTempDir();
  for (const [name, content] of Object.entries(files)) {
    await Deno.writeFile(`${cwd}/${name}`, Buffer.from(content));
  }
  const child = new Deno.Command(Deno.execPath(), {
    args: ["run", "-A", "--config", CONFIG, MAIN, ...args],
    cwd,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
  await new Blob([stdin]).stream().pipeTo(child.stdin);
  const { code, stdout, stderr } = await child.output();
  await Deno.remove(cwd, { recursive: true });
  return { code, out: Buffer.from(stdout).toString(), error: Buffer.from(stderr).toString() };
}

Deno.test("check shows the verdict, both trees and each count", async () => {
  const { code, out } = await twintree(["check", "-", "--string", "id+id+id", "--string", "id +"], {
    stdin: SUMS,
  });
  assert.equal(code, 1);
  assert.match(out, /^Ambiguous: id \+ id \+ id /m);
  assert.equal(out.match(/^E$/gm).length, 2);
  assert.match(out, /^id\+id\+id: 2 trees$/m);
  assert.match(out, /^id \+: rejected \(after id \+, expected id but found the end\)$/m);
});

Deno.test("check exits with 0 for no finding, and with 1 for a failed expectation", async () => {
  const files = { "g.txt": "S->aSb|ε", "good": "ab // accept\nε", "bad": "ab // reject" };
  const good = await twintree(["check", "g.txt", "--strings", "good", "--string", ""], { files });
  assert.equal(good.code, 0);
  assert.match(good.out, /^Unambiguous, because /m);
  assert.equal(good.out.match(/^ε: 1 tree$/gm).length, 2);
  assert.equal((await twintree(["check", "g.txt", "--strings", "bad"], { files })).code, 1);
});

Deno.test("check does not exit with 0 while an expectation is unchecked", async () => {
  const string = `${"a".repeat(500)} // reject`;
  const { code, out } = await twintree(
    ["check", "-", "--string", string, "--budget", "1", "--max-length", "0"],
    { stdin: "S -> S S | a" },
  );
  assert.match(out, /^Unknown/m);
  assert.equal(code, 1);
  assert.match(out, /a: not counted \[NOT CHECKED\]$/m);
});

Deno.test("check gives one report for a grammar however it was saved", async () => {
  const text = "S -> éSb | b\nS -> c\n";
  const jff = (encoding) =>
    `<?xml version="1.0" encoding="${encoding}"?>\n<structure>\n<type>grammar</type>\n` +
    ["éSb", "b", "c"].map((rhs) => `<production><left>S</left><right>${rhs}</right></production>\n`)
      .join("") +
    "</structure>\n";
  const savings = (write) => [
    write("UTF-8"),
    `\ufeff${write("UTF-8")}`,
    Buffer.from(`\ufeff${write("UTF-16")}`, "utf16le"),
    Buffer.from(write("windows-1252"), "latin1"),
    write("UTF-8").replaceAll("\n", "\r\n"),
    write("UTF-8").replaceAll("\n", "\n\n"),
  ];
  const results = [];
  for (const file of [...savings(() => text), `Exercise 3\n${text}`, ...savings(jff)]) {
    const { code, out } = await twintree(["check", "file", "--json", "--string", "écb"], {
      files: { file },
    });
    const { grammar, strings, verdict } = JSON.parse(out);
    results.push({ code, grammar, strings, verdict });
  }
  assert.deepEqual(results[0].strings, [{ text: "écb", tokens: ["é", "c", "b"], trees: "1" }]);
  for (const result of results) assert.deepEqual(result, results[0]);
});

Deno.test("bad input and usage exit with 2, and name the cause and the place", async () => {
  const files = { "g.txt": 'S -> a\nS -> "b', "ok": SUMS };
  const refusals = [
    [["check", "g.txt"], /^g\.txt:2:6: error: /],
    [["check", "missing.txt"], /Cannot read missing\.txt: No such file/],
    [["check", "ok", "--budget", "soon"], /--budget takes a whole number from 1 to 30000/],
    [["check", "ok", "--colour"], /--colour/],
    [["convert", "ok", "--to", "bnf"], /clean, cnf, gnf/],
    [["compare", "ok"], /two grammar files/],
    [["pcp", "a/b", "ab"], /Tile 2: /],
    [["chekc"], /no command "chekc"/],
  ];
  for (const [args, message] of refusals) {
    const { code, error } = await twintree(args, { files });
    assert.match(error, message);
    assert.equal(code, 2);
  }
});

Deno.test("users' text cannot steer the terminal", async () => {
  const { out, error } = await twintree(["check", "-", "--string", "a\x1b[2J"], {
    stdin: "S -> a",
  });
  assert.match(out, /a\\u001b\[2J: rejected/);
  assert.ok(!(out + error).includes("\x1b"));
});

Deno.test("convert prints a grammar of the same language", async () => {
  const before = "S -> S a S b | A | ε\nA -> c\nB -> B";
  for (const form of ["clean", "cnf", "gnf"]) {
    const { out: after } = await twintree(["convert", "-", "--to", form], { stdin: before });
    assert.doesNotMatch(after, /B/);
    const { code, out } = await twintree([
      "compare",
      "before",
      "after",
      "--json",
      "--max-length",
      "9",
    ], {
      files: { before, after },
    });
    const { kind, upTo } = JSON.parse(out);
    assert.deepEqual([code, kind, upTo], [0, "same", 9]);
  }
});

Deno.test("convert says so when a form is too large to read back", async () => {
  const stdin = Array.from({ length: 140 }, (_, at) => `N${at} -> t${at} N${at + 1} | N${at + 1}\n`)
    .join("") + "N140 -> end";
  const { code, out, error } = await twintree(["convert", "-", "--to", "clean"], { stdin });
  assert.equal(code, 2);
  assert.match(error, /has 10,011 rules.*cannot read it back.*limit of 10,000/);
  assert.match(out, /^N140 → "?end"?$/m);
});

Deno.test("compare gives a shortest string in one language only", async () => {
  const files = { a: "S -> a S b | a b", b: "S -> a S b | ε" };
  const { code, out } = await twintree(["compare", "a", "b", "--json"], { files });
  const { why, ...found } = JSON.parse(out);
  assert.deepEqual([code, found], [1, { kind: "different", string: [], onlyIn: "second" }]);
  assert.deepEqual([why.first.count, why.second.count, why.second.strings], ["0", "1", [[]]]);

  const told = await twintree(["compare", "a", "-"], { files, stdin: "S -> a S b | a b | S S" });
  assert.match(
    told.out,
    /[Ee]very string of a is in [^]*\n {2}a b a b\n[^]*uses the rule S → S S\n/,
  );
});

Deno.test("compare proves two languages equal, and lists the claims on request", async () => {
  const files = { a: "S -> a S | ε", b: "S -> S a | ε" };
  const { code, out } = await twintree(["compare", "a", "b", "--proof", "--budget", "30000"], {
    files,
  });
  assert.equal(code, 0);
  assert.match(out, /^The languages are equal\.[^]*\nS' belongs to b\.\n\n1\. S ⊆ S'\n/);
});

Deno.test("a small file gives no large output, and no finding is lost", async () => {
  const files = {
    long: `${chain(8, (next) => `${next} ${next}`, `"${LONG_NAME}" | M`)}\nM -> "${LONG_NAME}"`,
    deep: chain(4000, (next) => next, "a | M\nM -> a"),
    copied: chain(100, (next) => `${next} | a ${next}`, `"${LONG_NAME}"`),
    none: "S -> S",
  };
  const runs = [
    [["check", "long"], 1, /limit of 1 MiB[^]*Ambiguous: a string of length 256/],
    [["check", "deep"], 1, /drawing ends after 2000 lines/],
    [["compare", "long", "none"], 1, /limit of 256 KiB[^]*Different: x+… x+… /],
    [["convert", "copied", "--to", "clean"], 2, /limit of 8 MiB/],
    [["pcp", ...times(3, () => `${LONG_NAME}/x`)], 2, /limit of 128 KiB/],
  ];
  for (const [args, status, message] of runs) {
    const budget = args[0] === "convert" ? [] : ["--budget", "30000"];
    const { code, out, error } = await twintree([...args, ...budget], { files });
    assert.ok(out.length < 2 ** 20, `${args[0]} printed ${out.length} characters`);
    assert.match(error + out, message);
    assert.equal(code, status);
  }
});

Deno.test("check --json prints trees deeper than the stack, beside a diagnostic", async () => {
  const stdin = chain(4900, (next) => next, "a | M\nM -> a");
  const args = ["check", "-", "--json", "--string", "zz", "--budget", "30000"];
  const { code, out } = await twintree(args, { stdin });
  assert.equal(code, 1);
  const { verdict, strings } = JSON.parse(out);
  assert.deepEqual(strings, [{ text: "zz", tokens: null, trees: "0" }]);
  assert.deepEqual(verdict.trees.map((tree) => [...preorder(tree)].length), [4902, 4903]);
});

Deno.test("pcp numbers tiles from 1", async () => {
  const solved = await twintree(["pcp", "a/baa", "ab/aa", "bba/bb", "--json"]);
  assert.deepEqual([solved.code, JSON.parse(solved.out)], [1, { solution: [3, 2, 3, 1] }]);
  const unsolved = await twintree(["pcp", "ab/a", "--json"]);
  assert.deepEqual([unsolved.code, JSON.parse(unsolved.out)], [0, { solution: null }]);
});

Deno.test("check leads with declared precedence, and can pass a grammar by it", async () => {
  const rules = "E -> E + E | E * E | id";
  const files = { "all": `%left +\n%left *\n${rules}`, "some": `%left +\n${rules}`, "none": rules };
  const [plain, all, some, none] = await Promise.all(
    [["all"], ...Object.keys(files).map((file) => [file, "--use-precedence"])]
      .map((args) => twintree(["check", "--budget=30000", ...args], { files })),
  );
  assert.deepEqual([plain.code, all.code, some.code, none.code], [1, 0, 1, 1]);
  assert.match(
    all.out,
    /^The rules are ambiguous, and the declared precedence settles all 4 conflicts\.\n/,
  );
  assert.match(
    some.out,
    /^.* leaves 3 of 4 conflicts unsettled\.\nid \+ id \* id has two parse trees/,
  );
});

Deno.test("check lists a document's grammars, and --grammar picks one", async () => {
  const stdin = `# One\n~~~\nS -> aS | b\n~~~\n# Two\nWe take \`${SUMS}\` here.`;
  const [open, picked, absent] = await Promise.all(
    [[], ["--grammar", "2"], ["--grammar", "3"]].map((flags) =>
      twintree(["check", "-", ...flags], { stdin })
    ),
  );
  assert.deepEqual([open.code, picked.code, absent.code], [0, 1, 2]);
  assert.match(
    open.out,
    /^Read as Markdown:[^]*^Unambiguous as read, .*\n.* line 3\.$/m,
  );
  assert.match(picked.out, /^Ambiguous: id/m);
  for (const { error } of [open, absent]) {
    assert.match(error, /--grammar 2: line 6 \(Two\): E -> E/);
  }
});

Deno.test("a guess at an encoding is named, and --encoding overrules it", async () => {
  const files = { greek: Buffer.from("S -> aS | \xe5", "latin1") };
  const [guessed, told] = await Promise.all([
    twintree(["check", "greek"], { files }),
    twintree(["convert", "greek", "--to", "clean", "--encoding", "cp1252"], { files }),
  ]);
  assert.match(guessed.error, /^greek:1:11: warning: .* Windows-1253 \(Greek\)/);
  assert.match(guessed.out, /^S → a S \| ε\n\nUnambiguous as read/);
  assert.deepEqual([told.out, told.error], ["S → a S | å\n", ""]);
});
