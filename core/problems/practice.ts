import { attempt, Budget, OutOfBudget } from "../base/budget.ts";
import { StepClock } from "../base/clock.ts";
import { seededRandom } from "../base/random.ts";
import { METHODS } from "../determinism/tables/rows.ts";
import { printGrammar } from "../notation/print_grammar.ts";
import { readGrammar } from "../notation/read_grammar.ts";
import { readStrings } from "../notation/read_strings.ts";
import { examine } from "./examine.ts";
import { CONVERSIONS, fittingProblems, type Material } from "./practice/fitting.ts";
import { pick, randomChomsky, randomGrammar } from "./practice/random_grammar.ts";
import { worded } from "./practice/wording.ts";
import { isWorthSetting, isWorthwhile } from "./practice/worth.ts";
import { type Kind, KINDS, type Method, type Problem, type Requirement } from "./problem.ts";

const FITTING_MS = 200;
const MOST_DRAWS = 20_000;

function problemsOf(kind: Kind, methods: readonly Method[], material: Material): Problem[] {
  const found = attempt(() => fittingProblems(kind, methods, material, new Budget(FITTING_MS)));
  if (found instanceof OutOfBudget) return [];
  return found.filter((problem) => examine(problem).every(({ severity }) => severity !== "error"))
    .map(worded);
}

/** The problems that a grammar lends itself to, kind by kind. Its test strings are used where they fit. */
export function problemsFor(text: string, strings: readonly string[] = []): Problem[] {
  return new StepClock().drive(() => {
    if (examine({ kind: "sets", grammar: text }).some(({ severity }) => severity === "error")) {
      return [];
    }
    const grammar = readGrammar(text).grammar!;
    const tested = readStrings(strings.join("\n"), grammar).strings.flatMap(({ tokens }) =>
      tokens ? [tokens] : []
    );
    const material = { text, grammar, tested, conversions: CONVERSIONS, random: seededRandom(1) };
    return KINDS.flatMap((kind) => problemsOf(kind, METHODS, material));
  });
}

/**
 * A small problem that is worth the exercise. The same seed gives the same one. Tables, traces and
 * classes are those of `method`, LL(1) by default; with "ll1", the kind "grammar" asks for that.
 */
export function drawProblem(kind: Kind, method: Method | undefined, seed: number): Problem {
  const random = seededRandom(seed);
  const takesMethod = ["table", "trace", "classify"].includes(kind);
  const chosen = method ?? (takesMethod ? "ll1" : undefined);
  const wantsConflict = random(2) === 0;
  const mechanical = CONVERSIONS.filter(([first]) => first !== "unambiguous" && first !== "ll1");
  const conversions: Requirement[][] = [method === "ll1" ? ["ll1"] : pick(mechanical, random)];
  return new StepClock().drive(() => {
    for (let draws = 0; draws < MOST_DRAWS; draws++) {
      const grammar = kind === "cyk"
        ? randomChomsky(random)
        : randomGrammar(random, chosen === "ll1");
      const budget = new Budget(FITTING_MS);
      if (
        !grammar ||
        attempt(() => isWorthwhile(kind, chosen, grammar, wantsConflict, budget)) !== true
      ) continue;
      const text = printGrammar(grammar);
      const problems = problemsOf(kind, chosen ? [chosen] : [], {
        text,
        grammar,
        tested: [],
        conversions,
        random,
      })
        .filter(isWorthSetting);
      if (problems.length > 0) return problems[random(problems.length)];
    }
    throw new Error(`Cannot draw a problem of the kind "${kind}" from the seed ${seed}`);
  });
}
