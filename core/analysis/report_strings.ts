import { ambiguousVerdict, treesOfWitness } from "../ambiguity/witness.ts";
import { Budget, PARSING_BYTES } from "../base/budget.ts";
import type { Grammar } from "../grammar/grammar.ts";
import { toDiagnostics } from "../notation/diagnostics.ts";
import { readGrammar } from "../notation/read_grammar.ts";
import { readStrings } from "../notation/read_strings.ts";
import type { GrammarReading } from "../notation/reading.ts";
import type { Report, Verdict } from "../report.ts";
import { reportPrecedence } from "./precedence_report.ts";
import { stringResults } from "./string_results.ts";
import { type Trial, trialOf, tryStrings } from "./trials.ts";

const SPLITTING_SHARE = 2 / 3;
/** Where precedence is declared, its table has the rest. */
const STRINGS_SHARE = 2 / 3;

/**
 * A report with no search behind it, and whether more time would add to it. Its verdict is null
 * unless a test string has several trees; `withVerdict` completes it.
 */
export function reportStrings(
  grammarText: string,
  stringsText: string,
  budgetMs: number,
  { grammar, problems, format, doubt, choices }: GrammarReading = readGrammar(grammarText),
): { report: Report; outOfTime: boolean } {
  const budget = new Budget(budgetMs, PARSING_BYTES);
  const reading = readStrings(stringsText, grammar, budget.part(SPLITTING_SHARE));
  const trials = reading.strings.map(trialOf);
  if (grammar) {
    tryStrings(grammar, trials, grammar.precedence ? budget.part(STRINGS_SHARE) : budget);
  }
  const declared = grammar?.precedence && reportPrecedence(grammar, budget);

  const { results, problems: omissions } = stringResults(trials);
  const stringProblems = [...reading.problems, ...omissions].sort((a, b) => a.from - b.from);
  const diagnostics = [
    ...declared?.diagnostics ?? [],
    ...toDiagnostics(problems, grammarText, "grammar"),
    ...toDiagnostics(stringProblems, stringsText, "strings"),
  ];
  budget.renew(Math.max(budget.remainingMs, budgetMs / 3));
  const verdict = grammar && testedWitness(grammar, trials, budget);
  return {
    report: {
      grammar,
      diagnostics,
      strings: results,
      verdict,
      ...declared?.precedence && { precedence: declared.precedence },
      ...format && { format },
      ...doubt && { doubt: toDiagnostics([doubt], grammarText, "grammar")[0] },
      ...problems.some(({ code }) => code === "empty-language") && { emptyLanguage: true },
      ...choices && { grammars: choices.list },
    },
    outOfTime: declared?.outOfTime || trials.some(({ lacked }) => lacked === "time"),
  };
}

function testedWitness(grammar: Grammar, trials: Trial[], budget: Budget): Verdict | null {
  const [witness] = trials
    .flatMap(({ string, trees }) => trees && trees.count > 1 ? [string.tokens!] : [])
    .sort((a, b) => a.length - b.length);
  const trees = witness && treesOfWitness(grammar, witness, budget);
  if (!trees) return null;
  return trees === "too large"
    ? { kind: "unknown", clearUpTo: -1, oversizedWitness: witness.length }
    : ambiguousVerdict(witness, trees);
}
