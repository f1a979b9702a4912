// Usage: deno task bench:board [seconds] [rooms]
import { setMaxListeners } from "node:events";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "playwright-core";
import { eventually, openSite } from "../browser/browser.ts";
import { sitDown, startClass, takeSeat } from "../browser/class.ts";

const KEYSTROKE_MS = 250;
const TARGET_MS = 2000;
const REST_MS = 3000;
/** An edit that the board has not shown this long after the last one counts as never shown. */
const DRAIN_MS = 15_000;

/** Right, wrong and ambiguous answers, each typed after `# ->`, where # is the start symbol. */
const ANSWERS = [
  " a # b | eps",
  " a # b | a b",
  " # # | a # b | eps",
  " a T | eps\nT -> # b",
  " A B\nA -> a A | eps\nB -> b B | eps",
];

/** A room's text at a time: when it was typed, or when the board's DOM came to hold it. */
interface Moment {
  roomId: string;
  text: string;
  at: number;
}

type Student = Awaited<ReturnType<typeof sitDown>>;

/** Types answer after answer. Each has a start symbol of its own, so no cache knows the next text. */
async function type(student: Student, seat: number, end: number): Promise<Moment[]> {
  const edits: Moment[] = [];
  let due = Date.now();
  for (let round = 0; Date.now() < end; round++) {
    const start = `<s${seat}r${round}>`;
    const answer = ANSWERS[(seat + round) % ANSWERS.length];
    for (const [i, key] of [" ->", ...answer].entries()) {
      if (Date.now() >= end) break;
      const at = Date.now();
      if (i === 0) student.write(start + key);
      else student.grammar.insert(student.grammar.length, key.replace("#", start));
      // A card does not show a space at the very end.
      if (/\S/.test(key)) edits.push({ roomId: student.room.id, text: `${student.grammar}`, at });
      // A late key does not put off the next, so a busy machine is offered the same load.
      due += KEYSTROKE_MS;
      await sleep(Math.max(0, due - Date.now()));
    }
  }
  return edits;
}

function watchCards(board: Page) {
  return board.evaluateHandle(() => {
    const seen: Moment[] = [];
    for (const card of document.querySelectorAll<HTMLElement>(".room-card")) {
      const grammar = card.querySelector(".typed-grammar")!;
      new MutationObserver(() =>
        seen.push({ roomId: card.dataset.room!, text: grammar.textContent!, at: Date.now() })
      ).observe(grammar, { subtree: true, childList: true, characterData: true });
    }
    return seen;
  });
}

/** The time from each frame to the next, while the board scrolls down and up. */
function frameTimes(board: Page, milliseconds: number): Promise<number[]> {
  return board.evaluate(async (milliseconds) => {
    const times: number[] = [];
    const began = await new Promise(requestAnimationFrame);
    for (let last = began; last < began + milliseconds;) {
      scrollTo(0, 1000 * (1 - Math.cos((last - began) / 2000)));
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    return times;
  }, milliseconds);
}

/** An edit counts as shown once its card holds its text, or any later text of its room. */
function latencies(editsByRoom: Moment[][], seen: Moment[]): number[] {
  const seenByRoom = Map.groupBy(seen, ({ roomId }) => roomId);
  return editsByRoom.flatMap((edits) => {
    const firstSeen = new Map(
      seenByRoom.get(edits[0]?.roomId)?.toReversed().map(({ text, at }) => [text, at]),
    );
    let shownAt = Infinity;
    return edits.toReversed().map(({ text, at }) => {
      shownAt = Math.min(shownAt, firstSeen.get(text) ?? Infinity);
      return shownAt - at;
    });
  });
}

function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

function row(measure: string, values: number[]): string {
  const figures = [0.5, 0.95, 1].map((share) => `${percentile(values, share).toFixed(0)} ms`);
  return `| ${[measure, values.length, ...figures].join(" | ")} |`;
}

async function measure(seconds: number, rooms: number): Promise<void> {
  await using site = await openSite();
  using students = new DisposableStack();
  const links = await startClass(site);
  const typists: Student[] = [];
  for (let seat = 0; seat < rooms; seat++) {
    const room = await takeSeat(site, links, `Pair ${seat}`);
    const pair = await Promise.all(["Typist", "Partner"].map((name) => sitDown(site, room, name)));
    typists.push(pair.map((student) => students.use(student))[0]);
  }
  const board = await site.visit(links.boardUrl);
  await eventually(() => board.locator(".room-card .card-present.occupied").count(), rooms);
  const seen = await watchCards(board);
  const atRest = await frameTimes(board, REST_MS);

  const end = Date.now() + seconds * 1000;
  const [underLoad, ...edits] = await Promise.all([
    frameTimes(board, seconds * 1000),
    ...typists.map(async (student, seat) => {
      await sleep(seat / rooms * KEYSTROKE_MS);
      return type(student, seat, end);
    }),
  ]);
  let delays: number[];
  do {
    await sleep(TARGET_MS);
    delays = latencies(edits, await seen.jsonValue());
  } while (delays.includes(Infinity) && Date.now() < end + DRAIN_MS);

  console.log("| measure | samples | median | 95th percentile | worst |");
  console.log("| --- | --: | --: | --: | --: |");
  console.log(row("edit to the board's DOM", delays));
  console.log(row("frame, scrolling, while nobody types", atRest));
  console.log(row("frame, scrolling, while all type", underLoad));
  const isMet = percentile(delays, 0.95) <= TARGET_MS;
  console.log(
    `\n${rooms} rooms of two for ${seconds} s, one typing ${1000 / KEYSTROKE_MS} keys a second ` +
      `in each. The target of ${TARGET_MS} ms at the 95th percentile is ${
        isMet ? "met" : "missed"
      }.`,
  );
  if (!isMet) Deno.exitCode = 1;
}

const [seconds = 30, rooms = 150] = Deno.args.map(Number);
if (![seconds, rooms].every((number) => Number.isInteger(number) && number > 0)) {
  console.error(`Seconds and rooms must be whole numbers above 0, not "${Deno.args.join(" ")}"`);
  Deno.exit(2);
}
// Each stock client listens for the process's exit.
setMaxListeners(0, process);
await measure(seconds, rooms);
