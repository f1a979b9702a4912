import { analyzing } from "../../core/analysis/analyze.ts";
import { rulesFit } from "../../core/grammar/grammar.ts";
import { printGrammar } from "../../core/notation/print_grammar.ts";
import type { Report } from "../../core/report.ts";
import { deepJson } from "../base/deep_json.ts";
import { parseFlags, SEARCH_FLAGS, searchOptions } from "./flags.ts";
import { fileName, printDiagnostic, readText } from "./input.ts";
import { precedenceText } from "./precedence_text.ts";
import { progressText, stringText, verdictText } from "./report_text.ts";
import { print, withProgress } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage =
  `twintree check FILE [--string S]... [--strings FILE] [--budget MS] [--max-length N] [--json]
    [--use-precedence]
  Gives the verdict, both trees of a witness, and each string's count. FILE may be - for
  standard input. With --use-precedence, a grammar that declares precedence passes if that leaves
  no LALR(1) conflict.`;

/** A longer grammar would push the verdict off the screen; --json always has it. */
const MOST_RULES_SHOWN = 40;
const MOST_BYTES_SHOWN = 16 * 1024;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, {
    ...SEARCH_FLAGS,
    string: { type: "string", multiple: true },
    strings: { type: "string" },
    "use-precedence": { type: "boolean" },
  });
  if (files.length !== 1) throw new UsageError(`check takes one grammar file.\n\n${usage}`);
  if (files[0] === "-" && flags.strings === "-") {
    throw new UsageError("Standard input can hold the grammar or the strings, not both.");
  }
  const options = searchOptions(flags);
  const grammar = await readText(files[0]);
  const flagLines = (flags.string ?? []).flatMap((text) => (text.trim() || "ε").split("\n"));
  const fileLines = flags.strings === undefined ? [] : [await readText(flags.strings)];
  const report = withProgress(
    analyzing(grammar, [...flagLines, ...fileLines], options),
    progressText,
  );
  const status = exitStatus(report, flags["use-precedence"] === true);

  if (flags.json) {
    print(deepJson(report));
    return status;
  }
  for (const diagnostic of report.diagnostics) {
    const line = diagnostic.line - flagLines.length;
    if (diagnostic.source === "grammar") printDiagnostic(fileName(files[0]), diagnostic);
    else if (line < 1) printDiagnostic("--string", diagnostic);
    else printDiagnostic(fileName(flags.strings!), { ...diagnostic, line });
  }
  printReport(report);
  return status;
}

function printReport({ grammar, verdict, strings, precedence }: Report): void {
  if (!grammar || !verdict) return;
  const isShort = grammar.rules.length <= MOST_RULES_SHOWN && rulesFit(grammar, MOST_BYTES_SHOWN);
  const asRead = isShort
    ? printGrammar(grammar).trimEnd()
    : `${grammar.rules.length} rules, starting from ${grammar.start}`;
  const lead = precedence && precedenceText(precedence, verdict);
  print(
    [lead, asRead, verdictText(verdict), strings.map(stringText).join("\n")].filter(Boolean).join(
      "\n\n",
    ),
  );
}

function exitStatus(report: Report, usesPrecedence: boolean): number {
  const { grammar, diagnostics, verdict, strings, precedence } = report;
  if (diagnostics.some(({ severity }) => severity === "error")) return 2;
  const isUnmet = strings.some(({ passed, unchecked }) => passed === false || unchecked);
  const isAmbiguous = verdict?.kind === "ambiguous" ||
    (verdict?.kind === "unknown" && verdict.oversizedWitness !== undefined);
  const isFaulty = usesPrecedence && grammar?.precedence
    ? precedence?.unsettled !== 0
    : isAmbiguous;
  return isFaulty || isUnmet ? 1 : 0;
}
