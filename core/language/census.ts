import { attempt, type Budget, finish, OutOfBudget } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import type { Random } from "../base/random.ts";
import { LONGEST_STRING, ONCE } from "./diagrams.ts";
import { type Languages, openLanguages } from "./language.ts";
import { Sizes } from "./sizes.ts";

/** A language's strings by length: counted, listed and sampled. Each string counts once. */
export class Census {
  /** `counts[n]` strings have length n. It stops short of `maxLength` if the budget runs out. */
  readonly counts: bigint[] = [];
  readonly #languages: Languages;
  readonly #sizes: Sizes;

  constructor(grammar: Grammar, maxLength: number, budget: Budget) {
    this.#languages = openLanguages([grammar], budget);
    this.#sizes = new Sizes(this.#languages.store);
    const [sentences] = this.#languages.sentences;
    const outcome = attempt(() => {
      for (let length = 0; length <= Math.min(maxLength, LONGEST_STRING); length++) {
        finish(sentences.buildNext());
        this.counts.push(this.#sizes.of(sentences.at(length)));
      }
    });
    if (outcome instanceof OutOfBudget && this.counts.length === 0) throw outcome;
  }

  /** The string at an index below `counts[length]`, ordered by the grammar's terminals. */
  stringAt(length: number, index: bigint): string[] {
    if (!(index >= 0n && index < this.counts[length])) {
      throw new RangeError(`Cannot take string ${index} of length ${length}`);
    }
    const { store, terminals, sentences } = this.#languages;
    const tokens: string[] = [];
    for (let diagram = sentences[0].at(length); diagram !== ONCE;) {
      const branch = store.branches(diagram).find(({ rest }) => {
        if (index < this.#sizes.of(rest)) return true;
        index -= this.#sizes.of(rest);
      })!;
      tokens.push(terminals[branch.terminal]);
      diagram = branch.rest;
    }
    return tokens;
  }

  /** The first strings of the language, shorter ones first. */
  shortest(most: number): string[][] {
    const strings: string[][] = [];
    this.counts.forEach((count, length) => {
      for (let index = 0n; index < count && strings.length < most; index++) {
        strings.push(this.stringAt(length, index));
      }
    });
    return strings;
  }

  /** One of the strings of a length that has any, each as likely as the others. */
  sample(length: number, random: Random): string[] {
    const count = this.counts[length];
    let bits = 0n;
    // With 32 bits to spare, the remainder's bias is too small to see.
    for (let range = 1n; range < count << 32n; range <<= 16n) {
      bits = bits << 16n | BigInt(random(2 ** 16));
    }
    return this.stringAt(length, bits % count);
  }
}
