import { analyzing } from "../../core/analysis/analyze.ts";
import { grammarKey, rulesFit } from "../../core/grammar/grammar.ts";
import { printGrammar } from "../../core/notation/print_grammar.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import type { Report } from "../../core/report.ts";
import { deepJson } from "../base/deep_json.ts";
import { FILE_FLAGS, FILE_USAGE, parseFlags, SEARCH_FLAGS, searchOptions } from "./flags.ts";
import {
  fileName,
  type FileText,
  printDiagnostic,
  printReading,
  readFile,
  readText,
  withPick,
} from "./input.ts";
import { precedenceText } from "./precedence_text.ts";
import { findingText, progressText, stringText } from "./report_text.ts";
import { print, withProgress } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage =
  `twintree check FILE [--string S]... [--strings FILE] [--budget MS] [--max-length N] [--json]
    [--use-precedence] ${FILE_USAGE}
  Gives the verdict, both trees of a witness, and each string's count. FILE may be - for
  standard input. With --use-precedence, a grammar that declares precedence passes if that leaves
  no LALR(1) conflict. --grammar picks one of several in a document, and --encoding names the
  encoding of a file that is not in Unicode.`;

/** A longer grammar would push the verdict off the screen; --json always has it. */
const MOST_RULES_SHOWN = 40;
const MOST_BYTES_SHOWN = 16 * 1024;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, {
    ...SEARCH_FLAGS,
    ...FILE_FLAGS,
    string: { type: "string", multiple: true },
    strings: { type: "string" },
    "use-precedence": { type: "boolean" },
  });
  if (files.length !== 1) throw new UsageError(`check takes one grammar file.\n\n${usage}`);
  if (files[0] === "-" && flags.strings === "-") {
    throw new UsageError("Standard input can hold the grammar or the strings, not both.");
  }
  const options = searchOptions(flags);
  const { text, guess } = await readFile(files[0], flags.encoding);
  const grammar = withPick(files[0], text, flags.grammar?.at(-1));
  const flagLines = (flags.string ?? []).flatMap((text) => (text.trim() || "ε").split("\n"));
  const fileLines = flags.strings === undefined
    ? []
    : [await readText(flags.strings, flags.encoding)];
  const found = withProgress(
    analyzing(grammar, [...flagLines, ...fileLines], options),
    progressText,
  );
  const report = withGuess(found, { text: grammar, guess });
  const status = exitStatus(report, flags["use-precedence"] === true);

  if (flags.json) {
    print(deepJson(report));
    return status;
  }
  for (const diagnostic of report.diagnostics) {
    const line = diagnostic.line - flagLines.length;
    if (diagnostic.source === "grammar") printReading(files[0], diagnostic, report.grammars);
    else if (line < 1) printDiagnostic("--string", diagnostic);
    else printDiagnostic(fileName(flags.strings!), { ...diagnostic, line });
  }
  printReport(report);
  return status;
}

/** A guess at the encoding is a doubt, unless it touches only comments and prose. */
function withGuess(report: Report, { text, guess }: FileText): Report {
  if (!guess) return report;
  const { grammar } = readGrammar(text.replace(/[^\p{ASCII}]/gu, "x"));
  const isDoubt = report.grammar &&
    (!grammar || grammarKey(grammar) !== grammarKey(report.grammar));
  const diagnostics = [guess.warning, ...report.diagnostics];
  return { ...report, diagnostics, ...isDoubt && { doubt: guess.warning } };
}

function printReport(report: Report): void {
  const { grammar, verdict, strings, precedence, format, doubt } = report;
  if (!grammar || !verdict) return;
  const isShort = grammar.rules.length <= MOST_RULES_SHOWN && rulesFit(grammar, MOST_BYTES_SHOWN);
  const asRead = isShort
    ? printGrammar(grammar).trimEnd()
    : `${grammar.rules.length} rules, starting from ${grammar.start}`;
  const lead = precedence && precedenceText(precedence, verdict, doubt !== undefined);
  const parts = [
    lead,
    format ? `Read as ${format}:\n${asRead}` : asRead,
    findingText(verdict, report),
    strings.map(stringText).join("\n"),
  ];
  print(parts.filter(Boolean).join("\n\n"));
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
