import { attempt, Budget, OutOfBudget } from "../../core/base/budget.ts";
import { LIMITS } from "../../core/base/limits.ts";
import { METHODS } from "../../core/determinism/tables/rows.ts";
import { tableOf } from "../../core/determinism/tables/table.ts";
import { traceOf } from "../../core/determinism/traces/run.ts";
import type { Trace } from "../../core/determinism/traces/trace.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { toDiagnostics } from "../../core/notation/diagnostics.ts";
import { readStrings } from "../../core/notation/read_strings.ts";
import { FILE_FLAGS, FILE_USAGE, parseFlags, searchOptions } from "./flags.ts";
import { grammarIn, grammarText, printDiagnostic } from "./input.ts";
import { conflictLines } from "./table/conflict_text.ts";
import { jsonPieces } from "./table/json.ts";
import { tableLines } from "./table/table_text.ts";
import { traceLines } from "./table/trace_text.ts";
import { print } from "./terminal.ts";
import { UsageError } from "./usage_error.ts";

export const usage = `twintree table FILE --method ${METHODS.join("|")} [--string S] [--json]
    [--choose N,N...] [--take-first] [--keep-useless] [--ignore-precedence] [--budget MS]
    ${FILE_USAGE}
  Prints a parser's table, and with a string its trace. Exits with 1 if there is a conflict. At
  each conflict the trace takes the next entry that --choose names, counting from 1; after those it
  stops, or with --take-first goes on as yacc would. --budget is the time to explain conflicts in.`;

const FLAGS = {
  ...FILE_FLAGS,
  method: { type: "string" },
  string: { type: "string", multiple: true },
  choose: { type: "string" },
  "take-first": { type: "boolean" },
  "keep-useless": { type: "boolean" },
  "ignore-precedence": { type: "boolean" },
  budget: { type: "string" },
  json: { type: "boolean" },
} as const;

/** Nothing is printed until all is known to fit. The LR(1) table of Java takes a fifth of this. */
const MOST_CHARACTERS = 100e6;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, FLAGS);
  if (files.length !== 1) throw new UsageError(`table takes one grammar file.\n\n${usage}`);
  const method = METHODS.find((name) => name === flags.method?.toLowerCase().replace(/[()]/g, ""));
  if (!method) throw new UsageError(`--method takes one of ${METHODS.join(", ")}.`);
  if (flags.string === undefined && (flags.choose !== undefined || flags["take-first"])) {
    throw new UsageError("--choose and --take-first steer a trace, so they need a --string.");
  }
  const choices = choicesIn(flags.choose);
  const { budgetMs = LIMITS.defaultBudgetMs } = searchOptions(flags);
  const grammar = grammarIn(files[0], await grammarText(files[0], flags));
  const tokens = flags.string && tokensIn(flags.string.join("\n"), grammar);

  const budget = new Budget(LIMITS.longestBudgetMs);
  const result = attempt(() => {
    const table = tableOf(grammar, method, budget, {
      keepUseless: flags["keep-useless"],
      ignorePrecedence: flags["ignore-precedence"],
    });
    const otherwise = flags["take-first"] ? "first" : "stop";
    const trace = tokens && traceOf(table, tokens, budget, { choices, otherwise });
    if (trace) checkChoices(trace, choices);
    const status = table.conflicts > 0 ? 1 : 0;
    if (flags.json) return { status, text: collect(jsonPieces(table, trace, budget)).join("") };
    const lines = collect(
      tableLines(table, budget),
      conflictLines(table, budgetMs),
      trace === undefined ? [] : traceLines(table, trace, budget),
    );
    return { status, text: lines.join("\n") };
  });
  if (result instanceof OutOfBudget) {
    throw new UsageError(`This table is too large to print: it ran out of ${result.resource}.`);
  }
  print(result.text);
  return result.status;
}

function collect(...parts: Iterable<string>[]): string[] {
  let characters = 0;
  return parts.flatMap((part) =>
    Array.from(part, (piece) => {
      if ((characters += piece.length) > MOST_CHARACTERS) throw new OutOfBudget("memory");
      return piece;
    })
  );
}

function choicesIn(flag: string | undefined): number[] {
  if (flag === undefined) return [];
  if (/^[1-9]\d*(?:, ?[1-9]\d*)*$/.test(flag)) return flag.split(",").map((it) => Number(it) - 1);
  throw new UsageError(`--choose takes numbers from 1, such as 2,1,1, not "${flag}".`);
}

function checkChoices({ end, steps, choices: { length: passed } }: Trace, given: number[]): void {
  if (end.kind !== "conflict" || passed >= given.length) return;
  throw new UsageError(
    `--choose names entry ${given[passed] + 1} for conflict ${
      passed + 1
    }, in step ${steps.length}, ` +
      `but its cell has ${steps.at(-1)!.options.length}.`,
  );
}

/** Null if the string has a symbol that the grammar lacks, so that no parser gets to see it. */
function tokensIn(typed: string, grammar: Grammar): string[] | null {
  const text = typed.trim() || "ε";
  const { strings, problems } = readStrings(text, grammar);
  for (const diagnostic of toDiagnostics(problems, text, "strings")) {
    printDiagnostic("--string", diagnostic);
  }
  if (strings.length !== 1) throw new UsageError("table traces one string, on one line.");
  if (strings[0].tokens || strings[0].hasUnknownSymbol) return strings[0].tokens;
  throw new UsageError("The string cannot be read.");
}
