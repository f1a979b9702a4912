import type { Budget } from "../../base/budget.ts";
import { code } from "../message.ts";

/** Why a text could not be read, in a sentence. */
export class Misread {
  constructor(readonly message: string) {}
}

export interface Meaning {
  kind: "symbol" | "epsilon" | "end" | "separator";
  name: string;
}

/** `isGlued`: no space parts it from what stands before it. */
export type Piece = Meaning & { isGlued: boolean };

/** By their first characters, the longest first. */
export type Spellings = Map<string, [spelling: string, Meaning][]>;

/** Takes at each place the longest spelling that lets the rest of the text be split. */
export function splitPieces(text: string, spellings: Spellings, budget: Budget): Piece[] | Misread {
  const isLetter = (at: number) => /[A-Za-z']/.test(text[at] ?? "");
  const skipped = (at: number) => at + text.slice(at).search(/\S|$/);
  /** For each place that can be reached, the spellings there and the places after them. */
  const options = new Map<number, { meaning: Meaning; next: number }[]>([[skipped(0), []]]);
  for (const [at, own] of options) {
    for (const [spelling, meaning] of spellings.get(text[at]) ?? []) {
      budget.spend();
      const end = at + spelling.length;
      // The word `eps` is ε, but the `e` of a mistyped `ide` is not, nor are the primes of `E''`.
      const isInWord = meaning.kind !== "symbol" && isLetter(at) &&
        (isLetter(at - 1) || isLetter(end));
      if (!text.startsWith(spelling, at) || isInWord) continue;
      budget.spend(8);
      own.push({ meaning, next: skipped(end) });
      if (!options.has(skipped(end))) options.set(skipped(end), []);
    }
  }
  const places = [...options.keys()].sort((a, b) => b - a);
  if (places[0] < text.length) return unknown(wordAt(text, places[0]));

  const leadsOn = new Set([text.length]);
  const bestAt = (at: number) => options.get(at)!.find(({ next }) => leadsOn.has(next));
  for (const at of places) if (bestAt(at)) leadsOn.add(at);
  const pieces: Piece[] = [];
  for (let at = skipped(0); at < text.length; at = bestAt(at)!.next) {
    pieces.push({ ...bestAt(at)!.meaning, isGlued: /\S/.test(text[at - 1] ?? "") });
  }
  return pieces;
}

function wordAt(text: string, at: number): string {
  const rest = /^[\p{L}\p{N}_']+/u.exec(text.slice(at))?.[0];
  if (!rest) return String.fromCodePoint(text.codePointAt(at)!);
  return /[\p{Ll}\p{N}]{0,20}$/u.exec(/^\p{Ll}/u.test(rest) ? text.slice(0, at) : "")![0] + rest;
}

export function unknown(text: string): Misread {
  return new Misread(`${code(text)} is not a symbol of the grammar.`);
}
