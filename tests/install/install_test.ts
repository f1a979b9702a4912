// Installs this working tree as a user would, with Node and npm, in folders of its own.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { analyze } from "../../core/mod.ts";
import { permissionsFor } from "../../server/distribution/permissions.js";
import { call, connect, createRoom, until } from "../support/client.ts";
import { freePort, run, temporaryFolder } from "../support/command.ts";
import { Lesson } from "../support/lti.ts";
import { startPlatform } from "../support/lti_platform/mod.ts";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const SUMS = "E -> E + E | E * E | id";

/** Each takes another way through the reader and the proofs, on a runtime older than Deno's. */
const GRAMMARS = [
  SUMS,
  "S->aSb|ε",
  "S -> a S a | b S b | ε",
  "S → AB | C\nA → aA | ε\nB → bB | b\nC → C",
  '<list> ::= <item> { "," <item> }\n<item> ::= "x" | "(" <list> ")"',
  "%token ID\n%%\ne : e '+' t | t ;\nt : ID ;",
  "S \\to aS \\mid Sb \\mid \\epsilon",
  "<structure><type>grammar</type><production><left>S</left><right>aS</right></production></structure>",
  "not a grammar",
];

const CONSUMER = `import { analyze, type Report } from "twintree";
const grammars: string[] = ${JSON.stringify(GRAMMARS)};
const reports: Report[] = grammars.map((text) => analyze(text, ["a b", "x"], { budgetMs: 30000 }));
console.log(JSON.stringify(reports));
// @ts-expect-error The types are real: a count is a string.
export const count = (report: Report): number => report.strings[0].trees;
`;

async function succeed(cwd: string, program: string, ...args: string[]): Promise<string> {
  const { code, out, output } = await run(program, args, { cwd });
  assert.equal(code, 0, `${program} ${args.join(" ")}:\n${output}`);
  return out;
}

/** A repository with the files of this one, and so with nothing built. */
async function copyProject(folder: string): Promise<string> {
  const copy = join(folder, "project");
  const files = await succeed(ROOT, "git", "ls-files", "-coz", "--exclude-standard");
  for (const file of files.split("\0").filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(copy, file));
  }
  const author = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...author, "commit", "-m", "Copy"]]) {
    await succeed(copy, "git", ...args);
  }
  return copy;
}

async function install(home: string, ...args: string[]): Promise<void> {
  mkdirSync(home);
  writeFileSync(join(home, "package.json"), '{ "type": "module" }');
  await succeed(home, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);
}

function npx(home: string, ...args: string[]) {
  // With --no, a missing command is a failure, and is not looked for in the registry.
  return run("npx", ["--no", "--", ...args], { cwd: home });
}

async function testCheck(home: string): Promise<void> {
  const sheet = await npx(home, "twintree", "grade", "node_modules/twintree/sheets/ambiguity.md");
  assert.equal(sheet.code, 0, sheet.output);
  writeFileSync(join(home, "sums.txt"), SUMS);
  const check = await npx(home, "twintree", "check", "sums.txt", "--string=id+id*id", "--json");
  assert.equal(check.code, 1, check.output);
  assert.equal(JSON.parse(check.out).strings[0].trees, "2");
  const help = await npx(home, "twintree", "--help");
  assert.match(help.output, /twintree serve[^]*twintree move/);
}

/** Runs the installed server while this work lasts, and checks that it ends well. */
async function serving(home: string, port: number, work: (url: string) => Promise<void>) {
  // An empty cache shows that the package downloads nothing when it runs.
  const env = { ...Deno.env.toObject(), DENO_DIR: join(home, "cache") };
  const args = ["serve", `--port=${port}`];
  const launcher = spawn("node_modules/.bin/twintree", args, { cwd: home, env });
  const ended = once(launcher, "close");
  let output = "";
  for (const stream of [launcher.stdout, launcher.stderr]) {
    stream.on("data", (chunk) => output += chunk);
  }
  try {
    await work(
      await until(() => {
        assert.equal(launcher.exitCode, null, output);
        return output.match(/listening on (\S+)\n/)?.[1];
      }),
    );
  } finally {
    // After `launcher.kill`, Deno would report the signal in place of the exit status.
    if (launcher.exitCode === null) Deno.kill(launcher.pid!, "SIGTERM");
  }
  assert.deepEqual(await ended, [0, null], output);
  assert.match(output, /"event":"stopped"/);
  assert.ok(existsSync(join(home, "data/twintree.db")));
  assert.deepEqual(readdirSync(join(home, "cache/npm")), []);
}

function testServe(home: string): Promise<void> {
  return serving(home, 0, async (url) => {
    const [script] = (await call(url, "GET /")).text.match(/\/assets\/[\w-]+\.js/)!;
    assert.equal((await call(url, `GET ${script}`)).status, 200);
    using client = await connect(url, await createRoom(url));
    client.setGrammar(SUMS);
    assert.equal((await client.analysed()).report.verdict?.kind, "ambiguous");
    await until(() => client.isSaved);
    const backup = await npx(home, "twintree", "backup", "backups/first");
    assert.equal(backup.code, 0, backup.output);
  });
}

async function testCourse(home: string): Promise<void> {
  await using platform = await startPlatform("moodle");
  const port = freePort();
  const link = await npx(home, "twintree", "lti", "link", `--public-url=http://127.0.0.1:${port}`);
  assert.equal(link.code, 0, link.output);
  await serving(home, port, async (url) => {
    assert.equal((await platform.registerByFetch(link.out.trim())).status, 200);
    platform.activate();
    const { room, grade } = await (await new Lesson(url, platform).set()).student("Ada");
    using client = await connect(url, room);
    client.setGrammar("S -> a");
    await until(() => grade.points === 2);
  });
  assert.match((await npx(home, "twintree", "lti", "key")).out, /^-----BEGIN PUBLIC KEY/);
}

async function testLibrary(home: string): Promise<void> {
  writeFileSync(join(home, "consumer.ts"), CONSUMER);
  const tsc = await npx(home, "tsc", "--strict", "--module", "nodenext", "consumer.ts");
  assert.equal(tsc.code, 0, tsc.output);
  const reports = JSON.parse(await succeed(home, "node", "consumer.js"));
  const outline = ({ grammar, strings, diagnostics, verdict }) =>
    JSON.stringify([grammar, strings, diagnostics, verdict?.kind]);
  const expected = GRAMMARS.map((text) => analyze(text, ["a b", "x"], { budgetMs: 30_000 }));
  assert.deepEqual(reports.map(outline), expected.map(outline));
}

Deno.test("the tarball works in another folder, with no install script run", async (test) => {
  await using folder = await temporaryFolder();
  const project = await copyProject(folder.path);
  await succeed(project, "npm", "pack");
  const { version } = JSON.parse(readFileSync(join(project, "package.json"), "utf8"));
  const tarball = join(project, `twintree-${version}.tgz`);
  const home = join(folder.path, "a user's folder");
  await install(home, "--ignore-scripts", tarball, "typescript@5");
  await Deno.rename(project, `${project}-gone`);
  await test.step("check", () => testCheck(home));
  await test.step("serve and backup", () => testServe(home));
  await test.step("a course", () => testCourse(home));
  await test.step("import, with types", () => testLibrary(home));
});

Deno.test("a git URL works in another folder", async (test) => {
  await using folder = await temporaryFolder();
  const project = await copyProject(folder.path);
  const home = join(folder.path, "one, with a comma");
  await install(home, `git+${pathToFileURL(project)}`, "typescript@5");
  await test.step("check", () => testCheck(home));
  await test.step("serve and backup", () => testServe(home));
  await test.step("import, with types", () => testLibrary(home));
});

Deno.test("the engine calls nothing that Node 20 lacks, on any path", async () => {
  await using folder = await temporaryFolder();
  const { imports } = JSON.parse(readFileSync(join(ROOT, "deno.json"), "utf8"));
  const compilerOptions = { lib: ["es2023", "es2024.string"] };
  writeFileSync(join(folder.path, "deno.json"), JSON.stringify({ imports, compilerOptions }));
  await succeed(folder.path, Deno.execPath(), "check", join(ROOT, "core/mod.ts"));
});

Deno.test("a server may write only in its data folder, and check nowhere", () => {
  const paths = { deno: "/bin/deno", dist: "/dist" };
  const rights = (...args: string[]) =>
    permissionsFor(args, paths).filter((flag) => /write|run|net\b/.test(flag)).sort().join(" ");
  const serving = "--allow-net --allow-run=/bin/deno";
  assert.equal(rights("serve", "--port", "1", "--data", "/d"), `${serving} --allow-write=/d`);
  assert.equal(rights("serve", "--database=postgres://"), serving);
  assert.equal(rights("backup", "--data", "/d", "/copy"), "--allow-write=/d,/copy");
  assert.equal(rights("lti", "list", "--data", "/d"), "--allow-write=/d");
  assert.equal(rights("check", "serve"), "");
});
