import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { printName } from "../../../core/notation/print_name.ts";
import { readCorpus } from "../corpus.ts";
import { quantile, show, showDelays, showTarget } from "./figures.ts";
import { coldCosts } from "./growth.ts";
import { type Hall, type HeavyGrammar, ourHall, peerHall } from "./hall.ts";
import { lecture } from "./lecture.ts";
import type { Memory } from "./usage.ts";
import { PEER } from "./peer.ts";
import { sheetHall } from "./sheet_hall.ts";

export interface Settings extends Hall {
  watchers: number;
  corpus?: string;
  baseline?: string;
}

const HEAVY_ROOMS = ["g085", "Java.0", "g085", "Java.0", "g085"];
const [STORED_ROOMS, EDITS] = [2000, 1000];

/** What "flat", "in proportion" and "about the same" are taken to allow. */
const [FLAT, IN_PROPORTION, ABOUT_THE_SAME] = [1.1, 1.2, 1.5];

const HALL = { rooms: 150, processor: 3, partner: 3, mebibytes: 500 };
const FULL_HALL = { partner: 10, mebibytes: 600 };
const RESULT_MS = 2000;

function limitsFor({ rooms }: Hall): typeof FULL_HALL {
  return rooms > HALL.rooms ? FULL_HALL : HALL;
}

function ratio(first: number[], second: number[], share: number): number {
  return quantile(first, share) / quantile(second, share);
}

function peak(memory: Memory[], measure: keyof Memory): number {
  return Math.max(...memory.map((sample) => sample[measure]));
}

function showMemory(memory: Memory[], mostMebibytes: number): void {
  for (const measure of ["rss", "pss"] as const) {
    const name = measure.toUpperCase();
    const series = memory.map((sample) => sample[measure]);
    show(`${name} over the run, MiB`, series.map(Math.round).join(" "));
    const label = `peak ${name} of ${peak(memory, "processes")} processes`;
    showTarget(label, peak(memory, measure), mostMebibytes, "MiB");
  }
}

async function hall(settings: Settings): Promise<void> {
  console.log(`${settings.rooms} rooms of two, three boards open, ${settings.seconds} s`);
  const [peer, ours] = [await peerHall(settings), await ourHall(settings)];
  showDelays(`edit to partner, ${PEER}`, peer.toPartner);
  showDelays("edit to partner", ours.toPartner);
  showDelays("edit to result on both screens", ours.toResult);
  showDelays("edit to board", ours.toBoard);
  showDelays("keystrokes late by, with the peer", peer.lateness);
  showDelays("keystrokes late by, with us", ours.lateness);
  const { relay, analysis, clients } = ours.msAKey;
  const parts = Object.entries({ peer: peer.msAKey.relay, relay, analysis, clients });
  show("processor ms a keystroke", parts.map(([of, ms]) => `${of} ${ms.toFixed(2)}`).join(", "));
  const most = limitsFor(settings);
  const times = "× the peer's";
  showTarget("processor time", (relay + analysis) / peer.msAKey.relay, HALL.processor, times);
  showTarget("median to partner", ratio(ours.toPartner, peer.toPartner, 0.5), most.partner, times);
  showTarget("95% to result", quantile(ours.toResult, 0.95), RESULT_MS, "ms");
  showTarget("95% to board", quantile(ours.toBoard, 0.95), RESULT_MS, "ms");
  show("peak RSS of the peer", `${peak(peer.memory, "rss").toFixed(0)} MiB`);
  showMemory(ours.memory, most.mebibytes);
}

function heavyGrammars(corpus: string): HeavyGrammar[] {
  const entries = [...readCorpus(corpus).values()].flat();
  return HEAVY_ROOMS.map((name) => {
    const grammar = entries.find((entry) => entry.name === name)?.grammar;
    if (!grammar) throw new Error(`${corpus} has no grammar named ${name}.`);
    return { text: printGrammar(grammar).trimEnd(), start: printName(grammar.start, true) };
  });
}

async function heavy(settings: Settings): Promise<void> {
  console.log(`${settings.rooms} rooms of two, beside five that edit ${HEAVY_ROOMS.join(", ")}`);
  if (!settings.corpus) return show("not run", "it needs --corpus FOLDER");
  const grammars = heavyGrammars(settings.corpus);
  const [calm, busy] = [await ourHall(settings), await ourHall(settings, grammars)];
  for (const [measure, to] of [["toPartner", "partner"], ["toResult", "result"]] as const) {
    showDelays(`edit to ${to}, without them`, calm[measure]);
    showDelays(`edit to ${to}, with them`, busy[measure]);
    showTarget(`95% to ${to}`, ratio(busy[measure], calm[measure], 0.95), 2, "×");
  }
  showDelays("edit to result in the heavy rooms", busy.toHeavyResult);
  const [rss, pss] = [peak(busy.memory, "rss"), peak(busy.memory, "pss")].map(Math.round);
  show("peak memory with them", `RSS ${rss} MiB, PSS ${pss} MiB`);
}

async function watchers({ watchers: many, seconds }: Settings): Promise<void> {
  console.log(`One lecturer and ${many} watchers, ${seconds} s`);
  const few = Math.ceil(many / 10);
  for (const side of ["peer", "ours"] as const) {
    const [small, large] = [await lecture(side, few, seconds), await lecture(side, many, seconds)];
    const each = [small.bytes / few, large.bytes / many];
    const name = side === "peer" ? `, ${PEER}` : "";
    showDelays(`edit to watcher${name}`, large.toText);
    show(`bytes a watcher${name}`, `${each.map(Math.round).join(" and ")}, of ${few} and ${many}`);
    if (side === "peer") continue;
    showDelays("edit to result", large.toResult);
    showTarget("95% to result", quantile(large.toResult, 0.95), 250, "ms");
    showTarget("bytes a watcher, at ten times the watchers", each[1] / each[0], IN_PROPORTION, "×");
  }
}

async function memory(settings: Settings): Promise<void> {
  console.log(`Memory with ${settings.rooms} rooms of two, ${settings.seconds} s`);
  const { memory } = await ourHall(settings);
  showMemory(memory, limitsFor(settings).mebibytes);
  const third = Math.floor(memory.length / 3);
  const growth = peak(memory.slice(-third), "pss") / peak(memory.slice(0, third), "pss");
  showTarget("peak PSS, last third over first third", growth, FLAT, "×");
}

async function sheet(settings: Settings): Promise<void> {
  console.log(
    `${settings.rooms} pairs on ten problems, beside as many on one, ${settings.seconds} s`,
  );
  const plain = await ourHall({ ...settings, root: settings.baseline });
  const { calm, correcting, regradedInMs, fields } = await sheetHall(settings);
  show("fields that each pair has filled in", `${fields}`);
  showDelays("edit to partner, on one problem", plain.toPartner);
  showDelays("edit to partner, on ten", calm.toPartner);
  showDelays("edit to partner, from a correction on", correcting.toPartner);
  show("every right answer is solved on the board after", `${(regradedInMs / 1000).toFixed(1)} s`);
  for (const measure of ["rss", "pss"] as const) {
    const [one, ten] = [plain.memory, [...calm.memory, ...correcting.memory]].map((each) =>
      peak(each, measure)
    );
    showTarget(
      `peak ${measure.toUpperCase()}: ${one.toFixed(0)} → ${ten.toFixed(0)} MiB`,
      ten / one,
      1.5,
      "×",
    );
  }
}

async function growth(): Promise<void> {
  console.log(`${STORED_ROOMS} stored rooms and ${EDITS} edits in one room, then ten times each`);
  const base = await coldCosts(STORED_ROOMS, EDITS);
  for (const [more, rooms, edits] of [["rooms", 10, 1], ["edits", 1, 10]] as const) {
    const grown = await coldCosts(rooms * STORED_ROOMS, edits * EDITS);
    for (const [measure, name] of [["startMs", "start-up"], ["openMs", "opening"]] as const) {
      const label = `${name}, more ${more}: ${base[measure].toFixed(1)} → ${
        grown[measure].toFixed(1)
      } ms`;
      showTarget(label, grown[measure] / base[measure], ABOUT_THE_SAME, "×");
    }
  }
}

export const SCENARIOS = new Map<string, (settings: Settings) => Promise<void>>(
  Object.entries({ hall, heavy, watchers, memory, sheet, growth }),
);
