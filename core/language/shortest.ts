import type { Budget } from "../base/budget.ts";
import { type BinaryForm, isTerminal } from "../grammar/binary_form.ts";
import { type LeastCosts, leastCosts, type Recipe } from "../grammar/least_costs.ts";

/** A step from a parent down to one of its parts, between the siblings that it has there. */
interface Descent extends Recipe {
  before: number[];
  after: number[];
}

/** With the symbol's share of the binary form. */
export const BYTES_PER_SYMBOL = 2048;

/** Each symbol's shortest string, and the shortest context that makes a sentence around it. */
export class Shortest {
  readonly #strings: LeastCosts<Recipe>;
  readonly #contexts: LeastCosts<Descent>;

  constructor(private readonly form: BinaryForm, private readonly budget: Budget) {
    budget.hold(BYTES_PER_SYMBOL * form.expansions.length);
    const recipes: Recipe[] = [];
    form.expansions.forEach((expansions, node) => {
      if (isTerminal(form, node)) recipes.push({ node, cost: 1, parts: [] });
      for (const { parts } of expansions) recipes.push({ node, cost: 0, parts });
    });
    this.#strings = leastCosts(form.expansions.length, recipes, budget);

    const descents: Descent[] = [{ node: form.start, cost: 0, parts: [], before: [], after: [] }];
    for (const { node: parent, parts } of recipes) {
      budget.spend(4);
      parts.forEach((node, side) => {
        const cost = parts.length === 1 ? 0 : this.length(parts[1 - side]);
        const [before, after] = [parts.slice(0, side), parts.slice(side + 1)];
        descents.push({ node, cost, parts: [parent], before, after });
      });
    }
    this.#contexts = leastCosts(form.expansions.length, descents, budget);
  }

  length(symbol: number): number {
    return this.#strings.costs[symbol];
  }

  contextLength(symbol: number): number {
    return this.#contexts.costs[symbol];
  }

  /** The shortest string that these symbols derive. Its length can be exponential: check first. */
  string(symbols: number[]): string[] {
    const tokens: string[] = [];
    const pending = symbols.toReversed();
    for (let symbol = pending.pop(); symbol !== undefined; symbol = pending.pop()) {
      this.budget.spend();
      if (isTerminal(this.form, symbol)) tokens.push(this.form.names[symbol]);
      else if (this.length(symbol) > 0) {
        pending.push(...this.#strings.cheapest[symbol]!.parts.toReversed());
      }
    }
    return tokens;
  }

  /** The shortest sentence in which `symbol` derives `tokens`. */
  sentenceAround(symbol: number, tokens: string[]): string[] {
    const before: number[] = [];
    const after: number[] = [];
    for (let at: number | undefined = symbol; at !== undefined;) {
      const descent: Descent = this.#contexts.cheapest[at]!;
      before.push(...descent.before);
      after.push(...descent.after);
      at = descent.parts[0];
    }
    return [...this.string(before.reverse()), ...tokens, ...this.string(after)];
  }
}
