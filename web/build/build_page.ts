// Builds dist/web. Assets are named by their content and index.html is swapped in last, so a
// running server, and any other build, always sees a whole page.
import { spawnSync } from "node:child_process";
import { createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs/promises";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";

const ROOT = fileURLToPath(new URL("../../", import.meta.url));
const OUTPUT = join(ROOT, "dist", "web");
const ASSETS = join(OUTPUT, "assets");

/** A page that is already open may still ask for the chunks of an earlier build. */
const KEEP_OLD_ASSETS_MS = 60 * 60 * 1000;

function digest(parts: (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 12);
}

async function digestOfSources(): Promise<string> {
  const protocols = ["server/protocol.ts", "server/sheet_protocol.ts", "server/lti_protocol.ts"];
  const paths = ["deno.lock", "docs/notation.md", ...protocols];
  for (const folder of ["core", "web", "sheets"]) {
    const names = await fs.readdir(join(ROOT, folder), { recursive: true });
    paths.push(...names.filter((name) => parse(name).ext).map((name) => join(folder, name)).sort());
  }
  return digest([
    ...paths,
    ...await Promise.all(paths.map((path) => fs.readFile(join(ROOT, path)))),
  ]);
}

async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const draft = join(OUTPUT, `.${randomUUID()}`);
  await fs.writeFile(draft, content);
  await fs.rename(draft, path);
}

async function writeAsset(name: string, content: string | Uint8Array): Promise<string> {
  if (!name.endsWith(".woff2")) {
    await writeWhole(join(ASSETS, `${name}.gz`), gzipSync(content, { level: 9 }));
  }
  await writeWhole(join(ASSETS, name), content);
  return `/assets/${name}`;
}

function publish(file: string, content: string | Uint8Array): Promise<string> {
  const { name, ext } = parse(file);
  return writeAsset(`${name}-${digest([content])}${ext}`, content);
}

/** Gives each bundled file by its name. Every chunk's name already holds its hash. */
async function bundle(entries: string[], format: string): Promise<Map<string, string>> {
  const folder = await fs.mkdtemp(join(tmpdir(), "twintree-page-"));
  try {
    const flags = ["--quiet", "--platform=browser", "--minify", format];
    const { status } = spawnSync(
      process.execPath,
      ["bundle", ...flags, "--outdir", folder, ...entries],
      {
        cwd: ROOT,
        stdio: "inherit",
      },
    );
    if (status !== 0) throw new Error("Cannot bundle the page");
    const files = new Map<string, string>();
    for (const name of await fs.readdir(folder)) {
      files.set(name, await fs.readFile(join(folder, name), "utf8"));
    }
    return files;
  } finally {
    await fs.rm(folder, { recursive: true });
  }
}

async function removeOldAssets(): Promise<void> {
  for (const name of await fs.readdir(ASSETS)) {
    const path = join(ASSETS, name);
    const written = await fs.stat(path).then(({ mtimeMs }) => mtimeMs, () => Infinity);
    if (Date.now() - written > KEEP_OLD_ASSETS_MS) await fs.rm(path, { force: true });
  }
}

async function copySheets(): Promise<void> {
  await fs.mkdir(join(OUTPUT, "sheets"), { recursive: true });
  for (const name of await fs.readdir(join(ROOT, "sheets"))) {
    await writeWhole(join(OUTPUT, "sheets", name), await fs.readFile(join(ROOT, "sheets", name)));
  }
}

async function build(sources: string): Promise<void> {
  const { buildFonts } = await import("./fonts.ts");
  await fs.mkdir(ASSETS, { recursive: true });
  const files = await bundle(["web/main.tsx", "web/service_worker.ts"], "--code-splitting");
  const engine = (await bundle(["web/engine/worker.ts"], "--format=iife")).get("worker.js")!;
  for (const [name, content] of files) {
    if (/-\w{8}\.js$/.test(name)) await writeAsset(name, content);
  }
  // main.css holds the styles that any chunk imports as CSS. Those imported as text are in their chunks.
  const style = await buildFonts(publish) + files.get("main.css");
  const page = (await fs.readFile(join(ROOT, "web/index.html"), "utf8"))
    .replace("%BUILD%", sources)
    .replace("%ICON%", await publish("icon.svg", await fs.readFile(join(ROOT, "web/icon.svg"))))
    .replace("%STYLE%", await publish("main.css", style))
    .replace("%ENGINE%", await publish("engine.js", engine))
    .replace("%SCRIPT%", await publish("main.js", files.get("main.js")!));
  await copySheets();
  // A service worker's address must stay the same from build to build.
  await writeWhole(join(OUTPUT, "service_worker.js"), files.get("service_worker.js")!);
  await writeWhole(join(OUTPUT, "index.html"), page);
  await removeOldAssets();
}

const sources = await digestOfSources();
const built = await fs.readFile(join(OUTPUT, "index.html"), "utf8").catch(() => "");
if (!built.includes(sources)) await build(sources);
