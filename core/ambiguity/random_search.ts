import type { Budget } from "../base/budget.ts";
import { type Random, seededRandom } from "../base/random.ts";
import { isTerminal } from "../grammar/binary_form.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { type DeepSearch, LONGEST_DEEP_WITNESS, Stretches } from "./stretches.ts";

/** A sample has at most this many tokens more than its symbol's shortest string. */
const MOST_EXTRA_TOKENS = 80;
const LONGEST_SAMPLE = 300;
/** Unit and ε-cycles could go round for ever without adding a token. */
const MOST_CHOICES = 2000;

/**
 * Derives strings at random from every nonterminal and parses them back. The grammar must be free of
 * useless symbols.
 */
export function* randomSearch(grammar: Grammar, budget: Budget): DeepSearch {
  const stretches = new Stretches(grammar, budget);
  const { shortest } = stretches;
  const random = seededRandom(1);
  const roots = stretches.grammar.nonterminals.map((_, symbol) => symbol).filter((symbol) =>
    shortest.length(symbol) + MOST_EXTRA_TOKENS <= LONGEST_SAMPLE &&
    shortest.contextLength(symbol) + LONGEST_SAMPLE <= LONGEST_DEEP_WITNESS
  );
  while (roots.length > 0) {
    const witness = stretches.witnessIn(
      derive(stretches, roots[random(roots.length)], random, budget),
    );
    if (witness) return yield* stretches.shrinking(witness);
    yield null;
  }
}

/** Each symbol is handed some *spare* tokens, which it may spend beyond its shortest string. */
function derive(
  { form, shortest }: Stretches,
  root: number,
  random: Random,
  budget: Budget,
): string[] {
  const tokens: string[] = [];
  const pending = [{ symbol: root, spare: random(1 + random(MOST_EXTRA_TOKENS)) }];
  for (let choices = 0; pending.length > 0; choices++) {
    const { symbol, spare } = pending.pop()!;
    if (isTerminal(form, symbol) || choices > MOST_CHOICES) {
      tokens.push(...shortest.string([symbol]));
      continue;
    }
    const extra = (parts: number[]): number =>
      parts.reduce((sum, part) => sum + shortest.length(part), -shortest.length(symbol));
    const grows = (part: number): boolean => !isTerminal(form, part);
    budget.spend(form.expansions[symbol].length);
    const fitting = form.expansions[symbol].filter(({ parts }) => extra(parts) <= spare);
    let { parts } = fitting[random(fitting.length)];
    // A second and a third draw make it less likely that spare tokens go unused.
    for (let draws = 0; draws < 2 && spare > 0 && !parts.some(grows); draws++) {
      parts = fitting[random(fitting.length)].parts;
    }

    const left = spare - extra(parts);
    const firstShare = parts.length === 2 && parts.every(grows)
      ? [0, left, random(left + 1)][random(3)]
      : grows(parts[0])
      ? left
      : 0;
    if (parts.length === 2) pending.push({ symbol: parts[1], spare: left - firstShare });
    if (parts.length > 0) pending.push({ symbol: parts[0], spare: firstShare });
  }
  return tokens;
}
