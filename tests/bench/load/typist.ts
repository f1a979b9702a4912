import { setImmediate, setTimeout as sleep } from "node:timers/promises";
import { type Random, seededRandom } from "../../../core/base/random.ts";
import { fingerprint, TWINTREE_MESSAGE } from "../../../server/protocol.ts";
import type { Client } from "../../support/client.ts";

const KEYSTROKE_MS = 250;
const WARM_UP_MS = 3000;
const DRAIN_MS = 10_000;
const LINE_LENGTH = 24;

/**
 * Types a rule at the end of a grammar, key by key, and then replaces it by the start of another.
 * Each rule has a terminal of its own, so no text comes twice and no room's result serves another.
 */
export class Typist {
  readonly editedAt: number[] = [];
  readonly #editByText = new Map<string, number>();
  readonly #random: Random;
  readonly #start: number;
  readonly #screens: number[][] = [];
  #firstMeasured = 0;
  isMeasuring = false;

  constructor(readonly client: Client, readonly seed: number, readonly nonterminal = "S") {
    this.#random = seededRandom(seed);
    this.#start = client.grammar.length;
  }

  type(isMeasured: boolean): void {
    const { doc, grammar, provider } = this.client;
    const edit = this.editedAt.push(performance.now()) - 1;
    this.isMeasuring = isMeasured;
    if (!isMeasured) this.#firstMeasured = edit + 1;
    doc.transact(() => {
      if (edit % LINE_LENGTH === 0) {
        grammar.delete(this.#start, grammar.length - this.#start);
        grammar.insert(this.#start, `\n${this.nonterminal} -> t${this.seed}x${edit}`);
      } else grammar.insert(grammar.length, edit % 2 === 1 ? " " : "ab+S|"[this.#random(5)]);
    });
    provider.awareness.setLocalStateField("cursor", grammar.length);
    this.#editByText.set(fingerprint(this.client.text), edit);
  }

  /** A place where edits show. Seeing a text counts as seeing every edit that led up to it. */
  screen() {
    const seenAt: number[] = [];
    this.#screens.push(seenAt);
    return {
      see: (print: string | undefined): void => {
        const edit = this.#editByText.get(print ?? "") ?? -1;
        while (seenAt.length <= edit) seenAt.push(performance.now());
      },
      delays: (): number[] =>
        this.editedAt.map((at, edit) => (seenAt[edit] ?? Infinity) - at).slice(this.#firstMeasured),
    };
  }

  /** When each edit's text reaches a client. */
  textScreen(client: Client) {
    const screen = this.screen();
    client.doc.on("update", () => screen.see(fingerprint(client.text)));
    return screen;
  }

  /** When the analysis of each edit reaches a client. */
  resultScreen(client: Client) {
    const screen = this.screen();
    const { messageHandlers } = client.provider;
    const hear = messageHandlers[TWINTREE_MESSAGE];
    messageHandlers[TWINTREE_MESSAGE] = (...args) => {
      hear(...args);
      if (client.messages.pop()?.type === "analysis") screen.see(client.analysis?.fingerprint);
    };
    return screen;
  }

  get isAllSeen(): boolean {
    return this.#screens.every((seenAt) => seenAt.length === this.editedAt.length);
  }
}

/**
 * All type four keys a second, evenly spread and whether or not the server keeps up. Gives how late
 * each keystroke was, which shows when this process, and not the server, is the bottleneck.
 */
export async function typeFor(
  seconds: number,
  typists: Typist[],
  onWarm?: () => void,
): Promise<number[]> {
  const start = performance.now();
  const lateness: number[] = [];
  const end = WARM_UP_MS + seconds * 1000;
  for (let turn = 0, due = 0; due < end; due = ++turn * KEYSTROKE_MS / typists.length) {
    const early = start + due - performance.now();
    await (early > 0 ? sleep(early) : setImmediate());
    if (due >= WARM_UP_MS && lateness.length === 0) onWarm?.();
    if (due >= WARM_UP_MS) lateness.push(Math.max(0, performance.now() - start - due));
    typists[turn % typists.length].type(due >= WARM_UP_MS);
    if (performance.now() > start + end + DRAIN_MS) break;
  }
  for (const typist of typists) typist.isMeasuring = false;
  const deadline = performance.now() + DRAIN_MS;
  while (typists.some((each) => !each.isAllSeen) && performance.now() < deadline) await sleep(50);
  return lateness;
}
