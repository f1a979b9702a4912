import { attempt, Budget, OutOfBudget } from "../../core/base/budget.ts";
import { type Grammar, rulesFit } from "../../core/grammar/grammar.ts";
import { LIMITS, REPORT_BYTES, sizeText } from "../../core/base/limits.ts";
import { toChomsky } from "../../core/normal_forms/chomsky.ts";
import { toClean } from "../../core/normal_forms/clean.ts";
import { toGreibach } from "../../core/normal_forms/greibach.ts";
import type { Conversion } from "../../core/normal_forms/step.ts";
import { printGrammar } from "../../core/notation/print_grammar.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { FILE_FLAGS, FILE_USAGE, parseFlags } from "./flags.ts";
import { grammarIn, grammarText } from "./input.ts";
import { print, printError } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage = `twintree convert FILE --to clean|cnf|gnf ${FILE_USAGE}
  Prints the grammar without ε-rules, unit rules and useless symbols, or in Chomsky or Greibach
  normal form.`;

const FORMS = new Map<string, (grammar: Grammar, budget: Budget) => Conversion>([
  ["clean", toClean],
  ["cnf", toChomsky],
  ["gnf", toGreibach],
]);

/** Every step is kept until the end, and together they must fit a process. */
const STEP_BYTES = 64 * 2 ** 20;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, {
    ...FILE_FLAGS,
    to: { type: "string" },
  });
  if (files.length !== 1) throw new UsageError(`convert takes one grammar file.\n\n${usage}`);
  const convert = FORMS.get(flags.to?.toLowerCase() ?? "");
  if (!convert) throw new UsageError(`--to takes one of ${[...FORMS.keys()].join(", ")}.`);

  const grammar = grammarIn(files[0], await grammarText(files[0], flags));
  const conversion = attempt(() =>
    convert(grammar, new Budget(LIMITS.longestBudgetMs, STEP_BYTES))
  );
  if (conversion instanceof OutOfBudget) {
    throw new UsageError(`This form is too large to build: it ran out of ${conversion.resource}.`);
  }
  if (!rulesFit(conversion.grammar, REPORT_BYTES.whole)) {
    const limit = sizeText(REPORT_BYTES.whole);
    throw new UsageError(`This form is too large to print: it is over the limit of ${limit}.`);
  }
  const text = printGrammar(conversion.grammar);
  print(text.trimEnd());

  if (conversion.grammar.rules.some(({ weight }) => weight !== 1)) {
    printError("Note: the language is the same, but some strings had more trees before.");
  }
  const refusal = readGrammar(text).problems.find(({ severity }) => severity === "error");
  if (!refusal) return 0;
  const size = conversion.grammar.rules.length.toLocaleString("en");
  throw new UsageError(
    `This form has ${size} rules. It is printed in full, but Twintree cannot read it back. ` +
      refusal.message,
  );
}
