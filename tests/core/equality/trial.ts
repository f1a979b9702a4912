// Runs each method of proving equality alone, on pairs that nothing has refuted before.
import { attempt, Budget, finish, OutOfBudget } from "../../../core/base/budget.ts";
import { StepClock } from "../../../core/base/clock.ts";
import { seededRandom } from "../../../core/base/random.ts";
import { flawIn } from "../../../core/equality/checker/check.ts";
import { Prover } from "../../../core/equality/prover/prover.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { compareLanguages } from "../../../core/language/compare.ts";
import { showGrammar } from "../../support/grammars.ts";
import { edited, pairOf } from "./pairs.ts";

export const SEARCH_LENGTH = 10;
/** The prover's own samples would refute most false goals, so they are cut to these lengths. */
const SAMPLE_LENGTHS = [0, 2, 4];

/** Times are on the clock of counted steps, so the result is the same on any machine. */
const METHODS = {
  "induction": { ms: 2, prove: (prover: Prover) => prover.search() },
  "induction with counting": {
    ms: 10,
    *prove(prover: Prover) {
      return prover.allowCounting() ? yield* prover.search() : null;
    },
  },
  "induction with loops restated": {
    ms: 3,
    *prove(prover: Prover) {
      return (yield* prover.restateLoops()) ? yield* prover.search() : null;
    },
  },
};

const differ = (first: Grammar, second: Grammar) =>
  compareLanguages(first, second, { budgetMs: 30_000, maxLength: SEARCH_LENGTH }).kind !== "same";

export function tryMethods(count: number) {
  const tallies = Object.keys(METHODS).map((name) => (
    { name, proved: 0, outOfBudget: 0, refused: 0, falselyOffered: 0, falselyAccepted: 0 }
  ));
  /** Each accepted proof is also shown to the checker with one rule of a grammar edited. */
  const misplaced = { tried: 0, different: 0, falselyAccepted: 0 };
  const faults: string[] = [];
  let different = 0;
  for (let seed = 1; seed <= count; seed++) {
    const { first, second, isDifferent: isKnown } = pairOf(seed), random = seededRandom(seed);
    const isDifferent = isKnown || differ(first, second);
    const fault = (what: string, other = second) =>
      faults.push(`${what}, seed ${seed}:\n${showGrammar(first)}\n\n${showGrammar(other)}`);
    const sampleLength = SAMPLE_LENGTHS[random(SAMPLE_LENGTHS.length)];
    different += +isDifferent;
    for (const tally of tallies) {
      const { ms, prove } = METHODS[tally.name];
      const proof = new StepClock().drive(() =>
        attempt(() => finish(prove(new Prover(first, second, new Budget(ms), sampleLength))))
      );
      if (proof instanceof OutOfBudget) tally.outOfBudget++;
      if (!proof || proof instanceof OutOfBudget) continue;
      const flaw = flawIn(proof, first, second);
      tally[flaw ? "refused" : "proved"]++;
      tally.falselyOffered += +isDifferent;
      tally.falselyAccepted += +(isDifferent && !flaw);
      if (flaw || isDifferent) fault(`${tally.name}: ${flaw ?? "a false proof"}`);

      const other = edited(second, random), isOtherDifferent = differ(first, other);
      misplaced.tried++;
      misplaced.different += +isOtherDifferent;
      if (!isOtherDifferent || flawIn(proof, first, other)) continue;
      misplaced.falselyAccepted++;
      fault("A proof of another pair is accepted", other);
    }
  }
  return { tallies, misplaced, different, faults };
}
