import type { Grammar } from "../grammar/grammar.ts";
import { usefulPart } from "../grammar/symbol_sets.ts";
import { toDiagnostics } from "../notation/diagnostics.ts";
import { cite } from "../notation/notes.ts";
import { readGrammar } from "../notation/read_grammar.ts";
import { readStrings } from "../notation/read_strings.ts";
import type { Problem as Note } from "../notation/reading.ts";
import { type Fault, type Method, METHOD_TITLES, type Problem } from "./problem.ts";

/** Thrown for a problem that cannot be graded. `faults` holds at least one error. */
export class BadProblem extends Error {
  constructor(readonly faults: Fault[]) {
    const { field, line, column, message } = faults.find(({ severity }) => severity === "error")!;
    const place = line > 1 || column > 1 ? `, line ${line}, column ${column}` : "";
    super(`Cannot grade the problem (${field}${place}): ${message}`);
    this.name = "BadProblem";
  }
}

/** Far past what anyone works by hand. */
const MOST_RULES = 100;
const MOST_SYMBOLS = 600;
const LONGEST_NAME = 40;
export const MOST_TOKENS = 50;
const MOST_NOTES = 10;

/** A problem while it is read, and what has been found wrong with it. */
export class Setting {
  readonly faults: Fault[] = [];

  constructor(readonly problem: Problem) {}

  refuse(field: Fault["field"], message: string, line = 1): never {
    this.faults.push({ severity: "error", field, line, column: 1, message });
    throw new BadProblem(this.faults);
  }

  warn(field: Fault["field"], message: string): void {
    this.faults.push({ severity: "warning", field, line: 1, column: 1, message });
  }

  /** Passes on what the reader said of a field's text, and refuses if that includes an error. */
  pass(field: Fault["field"], text: string, notes: Note[]): void {
    const errors = notes.filter(({ severity }) => severity === "error");
    const shown = errors.length > 0 ? errors : notes.filter(({ severity }) => severity !== "info");
    const placed = toDiagnostics(shown.slice(0, MOST_NOTES), text, "grammar");
    const severity = errors.length > 0 ? "error" : "warning";
    for (const { line, column, message } of placed) {
      this.faults.push({ severity, field, line, column, message });
    }
    if (errors.length > 0) throw new BadProblem(this.faults);
  }

  read(field: "grammar" | "reference"): Grammar {
    const text = this.problem[field] ?? "";
    if (text.trim() === "") this.refuse(field, `The problem needs a ${field}.`);
    const { grammar, problems } = readGrammar(text);
    this.pass(field, text, problems);
    return grammar!;
  }

  /** The grammar that students work on by hand. */
  given(): Grammar {
    const grammar = this.read("grammar");
    const { rules, nonterminals, terminals } = grammar;
    const size = rules.reduce((sum, { rhs }) => sum + 1 + rhs.length, 0);
    if (rules.length > MOST_RULES || size > MOST_SYMBOLS) {
      const limit = `${MOST_RULES} rules and ${MOST_SYMBOLS} symbols in all`;
      this.refuse("grammar", `The grammar is too large to set. It may have ${limit}.`);
    }
    const long = [...nonterminals, ...terminals].find(({ length }) => length > LONGEST_NAME);
    if (long) this.refuse("grammar", `${cite(long)} is longer than ${LONGEST_NAME} characters.`);
    if (usefulPart(grammar).rules.length === 0) {
      this.refuse("grammar", "The grammar derives no string, so there is nothing to ask.");
    }
    return grammar;
  }

  /** For a parser's table, on which courses disagree once a rule is useless. */
  givenWithoutUseless(): Grammar {
    const grammar = this.given();
    const useful = new Set(usefulPart(grammar).rules);
    const useless = grammar.rules.find((rule) => !useful.has(rule));
    if (!useless) return grammar;
    const rule = cite(`${useless.lhs} → ${useless.rhs.join(" ") || "ε"}`);
    const why = "Courses differ on whether such a rule enters a table, so remove it.";
    return this.refuse("grammar", `No parse tree can use the rule ${rule}. ${why}`);
  }

  method(): Method {
    const methods = Object.keys(METHOD_TITLES).join(", ");
    return this.problem.method ?? this.refuse("method", `The problem needs a method: ${methods}.`);
  }

  tokens(grammar: Grammar): string[] {
    const [tokens, second] = this.tokenLines("string", this.problem.string ?? "", grammar);
    if (second) this.refuse("string", "The problem takes one string, on one line.", 2);
    return tokens ??
      this.refuse("string", "The problem needs a string. Write ε for the empty one.");
  }

  /** Strings that students are shown, and that therefore must not say what is expected of them. */
  tokenLines(field: "string" | "strings", text: string, grammar: Grammar): string[][] {
    const { strings, problems } = readStrings(text, grammar);
    const asError = (note: Note): Note => ({ ...note, severity: "error" });
    this.pass(field, text, problems.map((it) => it.code === "unknown-symbol" ? asError(it) : it));
    return strings.map(({ tokens, expectation, line }) => {
      if (expectation) this.refuse(field, "Students would see this expectation. Remove it.", line);
      if (tokens && tokens.length <= MOST_TOKENS) return tokens;
      return this.refuse(field, `A string may have at most ${MOST_TOKENS} tokens here.`, line);
    });
  }
}
