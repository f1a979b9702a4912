import { readWithin } from "../../core/analysis/read_within.ts";
import { finish } from "../../core/base/budget.ts";
import { LIMITS, REPORT_BYTES, sizeText } from "../../core/base/limits.ts";
import { explaining } from "../../core/equality/difference/explain.ts";
import { settling } from "../../core/equality/settle.ts";
import type { Comparison } from "../../core/report.ts";
import { differenceText } from "./difference_text.ts";
import { FILE_FLAGS, parseFlags, SEARCH_FLAGS, searchOptions } from "./flags.ts";
import { fileName, grammarIn, grammarText } from "./input.ts";
import { proofText } from "./proof_text.ts";
import { tokensText } from "./report_text.ts";
import { print, printError, withProgress } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage = `twintree compare A B [--budget MS] [--max-length N] [--proof] [--json]
    [--grammar N [--grammar M]] [--encoding E]
  Gives a shortest string in only one of two languages and why they differ, or proves
  them equal, or gives the length up to which they agree. --proof lists a proof's claims.`;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, {
    ...SEARCH_FLAGS,
    ...FILE_FLAGS,
    proof: { type: "boolean" },
  });
  if (files.length !== 2) throw new UsageError(`compare takes two grammar files.\n\n${usage}`);
  if (files.every((file) => file === "-")) {
    throw new UsageError("Standard input can hold only one of the two grammars.");
  }
  const { budgetMs = LIMITS.defaultBudgetMs, maxLength } = searchOptions(flags);
  const texts = [await grammarText(files[0], flags), await grammarText(files[1], flags, 1)];
  const { reading: [first, second], remainingMs } = readWithin(
    budgetMs,
    (budget) => files.map((file, at) => grammarIn(file, texts[at], budget)),
  );

  const describe = (comparison: Comparison): string => {
    if (comparison.kind === "same") {
      if (comparison.proof) return "The languages are equal. That is proved, for every length";
      return comparison.upTo < 0
        ? "The budget ran out before any string was compared"
        : `The languages agree up to length ${comparison.upTo}`;
    }
    const [has, lacks] = (comparison.onlyIn === "first" ? files : files.toReversed()).map(fileName);
    return `Different: ${tokensText(comparison.string)} is in ${has} but not in ${lacks}`;
  };
  const options = { budgetMs: remainingMs, maxLength };
  const deadline = Date.now() + remainingMs;
  const found = withProgress(settling(first, second, options), describe);
  const comparison = finish(
    explaining(first, second, found, { budgetMs: deadline - Date.now(), maxLength }),
  );
  print(flags.json ? JSON.stringify(comparison) : `${describe(comparison)}.`);
  if (comparison.kind === "same" && comparison.proof && !flags.json) {
    print(proofText(comparison.proof, fileName(files[1]), flags.proof === true));
  }
  if (comparison.kind === "different" && comparison.why && !flags.json) {
    print(differenceText(comparison.why, files.map(fileName)));
  }
  if (comparison.kind === "different" && comparison.abbreviated) {
    const limit = sizeText(REPORT_BYTES.comparison);
    printError(`Note: long terminals are cut short, as the string is over the limit of ${limit}.`);
  }
  return comparison.kind === "different" ? 1 : 0;
}
