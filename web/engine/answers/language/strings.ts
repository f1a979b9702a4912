import type { Budget } from "../../../../core/base/budget.ts";
import { seededRandom } from "../../../../core/base/random.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import { rememberLast } from "../remember_last.ts";
import { survey } from "./survey.ts";

export interface Listing {
  kind: "counted";
  /** Infinity exactly when the language is infinite. */
  longest: number;
  countedUpTo: number;
  /** Of the lengths that are counted. */
  total: bigint;
  shortest: string[][];
  /** Each length that has a string, with one of them drawn at random. */
  byLength: { length: number; count: bigint; tokens: string[] }[];
  lengthCount: number;
}

interface ListingInput {
  grammar: Grammar;
  /** The length past which the reader has asked to count. */
  known: number | null;
  mostShortest: number;
  mostLengths: number;
  seed: number;
}

const surveyed = rememberLast((input: Pick<ListingInput, "grammar" | "known">, budget: Budget) =>
  survey(input.grammar, input.known, budget)
);

export function languageStrings(
  { grammar, known, mostShortest, mostLengths, seed }: ListingInput,
  budget: Budget,
): Listing | { kind: "empty" } | { kind: "too-long" } {
  const found = surveyed({ grammar, known }, budget);
  if (found.kind !== "counted") return found;
  const { kind, census, longest, countedUpTo } = found;
  const random = seededRandom(seed);
  const lengths = census.counts.flatMap((count, length) => count > 0n ? { length, count } : []);
  return {
    kind,
    longest,
    countedUpTo,
    total: census.counts.reduce((sum, count) => sum + count),
    shortest: census.shortest(mostShortest),
    byLength: lengths.slice(0, mostLengths)
      .map((row) => ({ ...row, tokens: census.sample(row.length, random) })),
    lengthCount: lengths.length,
  };
}
