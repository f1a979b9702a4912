// Usage: deno task bench:page CORPUS_FOLDER BASELINE_CHECKOUT [tasks|results|moves|bytes ...]
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium, openSite, type Site } from "../../browser/browser.ts";
import { readCorpus } from "../corpus.ts";
import { quantile } from "../load/figures.ts";
import { firstPaint } from "./first_paint.ts";
import { giveWayToBrowser } from "./give_way.ts";
import { keysToResults } from "./keys_to_results.ts";
import { longestTask } from "./longest_task.ts";
import { moves } from "./moves.ts";

const TARGET_MS = 50;

const [corpusFolder, baselineFolder, ...chosen] = Deno.args;

function stop(message: string): never {
  console.error(message);
  Deno.exit(2);
}

if (!baselineFolder) stop("Give the corpus folder, and a checkout of the release to compare with.");
const corpus = readCorpus(corpusFolder);
const java = [...corpus.values()].flat().find(({ name }) => name === "Java.1")?.grammar ??
  stop(`${corpusFolder} holds no grammar named Java.1.`);
const course = corpus.get("teaching") ?? stop(`${corpusFolder} holds no teaching.jsonl.`);

const ms = (time: number) => `${time.toFixed(0)} ms`;
const kB = (bytes: number) => `${(bytes / 1000).toFixed(0)} kB`;

/** Each gives its figures by name, and the one that is held to the target. */
const MEASURES = {
  async tasks(site: Site) {
    const { clockMs, processorMs, totalMs } = await longestTask(site, java);
    const figures = {
      "longest task while typing in Java.1": ms(clockMs),
      "  the most processor time in one task": ms(processorMs),
      "  the thread's processor time a key": ms(totalMs),
    };
    return { figures, value: clockMs };
  },
  async results(site: Site) {
    const times = await keysToResults(site, course.map(({ grammar }) => grammar));
    const figures = {
      "key to counts and verdict, 95th percentile": ms(quantile(times, 0.95)),
      "  median": ms(quantile(times, 0.5)),
      "  keys": times.length,
    };
    return { figures, value: quantile(times, 0.95) };
  },
  async moves(site: Site) {
    const [editor, panel] = await moves(site);
    const figures = {
      "moves of the other editor while a partner types": `${editor.count}, up to ${editor.most} px`,
      "  of the panel's content": `${panel.count}, up to ${panel.most} px`,
    };
    return { figures, value: editor.count + panel.count };
  },
  async bytes(site: Site) {
    const { room, trees } = await firstPaint(site);
    const figures = {
      "before a room's first paint": `${kB(room.bytes)}, ${ms(room.at)}`,
      "  before its trees": `${kB(trees.bytes)}, ${ms(trees.at)}`,
    };
    return { figures, value: room.bytes };
  },
};

const unknown = chosen.find((name) => !(name in MEASURES));
if (unknown) stop(`There is no measure "${unknown}". Choose from ${Object.keys(MEASURES)}.`);

const build = new Deno.Command(Deno.execPath(), {
  args: ["task", "--quiet", "build:page"],
  cwd: baselineFolder,
});
if (!(await build.spawn().status).success) stop(`Cannot build the page in ${baselineFolder}.`);
const { startServer } = await import(
  pathToFileURL(resolve(baselineFolder, "tests/support/server.ts")).href
);

giveWayToBrowser();
await using browser = await launchChromium();
await using baseline = await openSite(Promise.resolve(browser), startServer);
await using ours = await openSite(Promise.resolve(browser));

console.log("| measure | baseline | this | target |\n| --- | --: | --: | --- |");
for (const [name, measure] of Object.entries(MEASURES)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const before = await measure(baseline).finally(baseline.dismiss);
  const now = await measure(ours).finally(ours.dismiss);
  const [most, target] = name === "moves"
    ? [0, "none"]
    : name === "bytes"
    ? [before.value, "no more"]
    : [TARGET_MS, ms(TARGET_MS)];
  if (!(now.value <= most)) Deno.exitCode = 1;
  const earlier = Object.values(before.figures);
  Object.entries(now.figures).forEach(([label, figure], i) => {
    const outcome = i > 0 ? "" : `${target}: ${now.value <= most ? "met" : "MISSED"}`;
    console.log(`| ${label} | ${earlier[i]} | ${figure} | ${outcome} |`);
  });
}
