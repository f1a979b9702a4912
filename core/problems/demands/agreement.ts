import { attempt, Budget, OutOfBudget } from "../../base/budget.ts";
import { settling } from "../../equality/settle.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { comparing } from "../../language/compare.ts";
import type { Comparison } from "../../report.ts";
import { accepts } from "../../parsing/smallest_tree.ts";
import type { Effort, Work } from "./demand.ts";
import { LONGEST_PROBE, Probes } from "./probes.ts";

export type Agreement =
  | Difference
  /** It holds nothing of the proof, which would show the reference. */
  | { kind: "proved" }
  /** `isFarEnough` for partial credit after a brief search, and for "met" after a full one. */
  | { kind: "searched"; upTo: number; isFarEnough: boolean };

interface Difference {
  kind: "different";
  tokens: string[];
  onlyIn: "answer" | "reference";
}

export interface Rivals {
  answer: Grammar;
  reference: Grammar;
  /** What the teacher alone wrote of `reference`. How far that can be searched is the standard. */
  yardstick: Grammar;
}

const BRIEF = { searchMs: 25, proofMs: 25, maxLength: 14 };
/** A search to this length needs no comparison with the yardstick, and none below `LEAST` counts. */
const AMPLE_LENGTH = 64;
const LEAST_LENGTH = 6;
const SHARE_OF_REACH = 2 / 3;
const SHARES = { search: 0.7, proof: 0.5, yardstick: 0.1, probes: 0.1 };

/** Compares two grammars whose terminals are named by their spellings. */
export function* agreement(rivals: Rivals, effort: Effort, fullMs: number): Work<Agreement> {
  const { answer, reference, yardstick } = rivals;
  const { searchMs, proofMs, maxLength } = effort === "brief"
    ? BRIEF
    : { searchMs: fullMs * SHARES.search, proofMs: fullMs * SHARES.proof, maxLength: Infinity };
  const options = { budgetMs: searchMs + proofMs, proofMs, maxLength };
  const found = yield* settling(answer, reference, options);
  if (found.kind === "different") {
    const onlyIn = found.onlyIn === "first" ? "answer" : "reference";
    return { kind: "different", tokens: found.string, onlyIn };
  }
  if (found.proof) return { kind: "proved" };
  const { upTo } = found;
  if (effort === "brief") return { kind: "searched", upTo, isFarEnough: upTo === BRIEF.maxLength };

  const unused = probe(rivals, (probes) => probes.ofUnusedRules(upTo), fullMs * SHARES.probes);
  if (typeof unused === "object") return unused;
  yield;
  const length = Math.min(2 * upTo + 20, LONGEST_PROBE);
  const pumped = length > upTo && probe(rivals, (it) => it.pumped(length), fullMs * SHARES.probes);
  if (typeof pumped === "object") return pumped;
  yield;
  const isFarEnough = unused === "passed" && upTo >= LEAST_LENGTH &&
    (upTo >= AMPLE_LENGTH || upTo >= SHARE_OF_REACH * (yield* reachOf(yardstick, fullMs)));
  return { kind: "searched", upTo, isFarEnough };
}

function* reachOf(grammar: Grammar, fullMs: number): Work<number> {
  const options = { budgetMs: fullMs * SHARES.yardstick, maxLength: AMPLE_LENGTH / SHARE_OF_REACH };
  const found: Comparison = yield* comparing(grammar, grammar, options);
  return found.kind === "same" ? found.upTo : 0;
}

/** Tries chosen sentences of each grammar on the other. */
function probe(
  rivals: Rivals,
  choose: (probes: Probes) => Iterable<string[] | null>,
  budgetMs: number,
): Difference | "passed" | "unfinished" {
  let outcome: "passed" | "unfinished" = "passed";
  for (const [onlyIn, other] of [["reference", "answer"], ["answer", "reference"]] as const) {
    const budget = new Budget(budgetMs / 2);
    const found = attempt(() => {
      const tried = new Set<string>();
      for (const tokens of choose(new Probes(rivals[onlyIn], budget))) {
        if (!tokens) outcome = "unfinished";
        if (!tokens || tried.has(tokens.join("\n"))) continue;
        tried.add(tokens.join("\n"));
        if (!accepts(rivals[other], tokens, budget)) return tokens;
      }
    });
    if (found instanceof OutOfBudget) outcome = "unfinished";
    else if (found) return { kind: "different", tokens: found, onlyIn };
  }
  return outcome;
}
