import type { CaseKind, ProofForm } from "../../grammar/equality_proof.ts";
import type { Meanings } from "./meanings.ts";
import { insist } from "./refusal.ts";

/** Keeps sums exact, and the cases of a crossing few. */
const MOST = { token: 8, sum: 2 ** 20 };

/** The facts about sums of weights that a proof may use. */
export class Counts {
  readonly #tokens: { token: number; weight: number }[] = [];

  constructor(private readonly meanings: Meanings, private readonly weights: (number | null)[]) {
    meanings.symbols.forEach((symbol, place) => {
      if (symbol.kind === "terminal") {
        this.#tokens.push({ token: place, weight: whole(weights[place], MOST.token) });
      } else if (symbol.kind === "total" || symbol.kind === "crossing") {
        whole(symbol.sum, MOST.sum);
        insist(symbol.kind === "total" || symbol.sum !== 0, "a crossing has no sign");
        insist(weights[place] === null, "a counted symbol has a weight");
      }
      if (weights[place] === null) return;
      for (const form of meanings.rules[place]) {
        if (meanings.hasNoString(form)) continue;
        const sum = form.reduce((sum, part) => sum + whole(weights[part], MOST.sum), 0);
        insist(sum === weights[place], "a rule does not keep the weight");
      }
    });
  }

  /** Forms that together have every string of the symbol. */
  cases(place: number, on: CaseKind): ProofForm[] {
    if (on === "weight") return [[this.#total(whole(this.weights[place], MOST.sum))]];
    const symbol = this.meanings.symbols[place];
    insist(symbol.kind === "total" || symbol.kind === "crossing", "the symbol is not counted");
    const { kind, sum } = symbol, sign = Math.sign(sum);
    const empty = sum === 0 ? [[]] : [];
    if (on === "last-token") {
      // Before its last token, a crossing has yet to get to the side of its sum.
      const lasts = this.#tokens.filter((it) => kind === "total" || (sum - it.weight) * sign <= 0);
      return [...empty, ...lasts.map(({ token, weight }) => [this.#total(sum - weight), token])];
    }
    if (on === "first-token") {
      return this.#tokens.flatMap(({ token, weight }) => {
        const rests = kind === "total" ? [[this.#total(sum - weight)]] : this.#climbs(weight, sum);
        return rests.map((rest) => [token, ...rest]);
      }).concat(empty);
    }
    insist(on === "crossing" && kind === "total" && sum !== 0, "the symbol has no such cases");
    return this.#strides(sign).map((stride) => [this.#crossing(stride), this.#total(sum - stride)]);
  }

  /** The ways on from a running sum to `end`, which is the first sum of its sign. */
  #climbs(from: number, end: number): ProofForm[] {
    if (from * end > 0) return from === end ? [[]] : [];
    return this.#strides(Math.sign(end)).flatMap((stride) =>
      this.#climbs(from + stride, end).map((rest) => [this.#crossing(stride), ...rest])
    );
  }

  /** The sums that a crossing can have: it overshoots 0 by one token at most. */
  #strides(sign: number): number[] {
    const length = this.#tokens.reduce((most, { weight }) => Math.max(most, weight * sign), 0);
    return Array.from({ length }, (_, at) => (at + 1) * sign);
  }

  #total(sum: number): number {
    return this.meanings.placeOf({ kind: "total", sum });
  }

  #crossing(sum: number): number {
    return this.meanings.placeOf({ kind: "crossing", sum });
  }
}

function whole(value: number | null, most: number): number {
  insist(Number.isInteger(value) && Math.abs(value!) <= most, "a weight is missing or too large");
  return value!;
}
