import { abbreviate } from "../base/allowance.ts";
import type { Budget } from "../base/budget.ts";
import { quote } from "./quoting.ts";
import type { Fix, Highlight, Problem, Span } from "./reading.ts";

const MOST_PROBLEMS = 100;
const LONGEST_MESSAGE = 600;

/** What the stages have to say about a text. However bad the text, the list stays short. */
export class Notes {
  readonly highlights: Highlight[] = [];
  readonly #errors: Problem[] = [];
  readonly #others: Problem[] = [];
  #count = 0;

  constructor(private readonly budget?: Budget) {}

  /** Records work, where the reading has a budget. */
  spend(steps: number): void {
    this.budget?.spend(steps);
  }

  /** Notes on the same budget, for a trial reading whose problems are not to be shown. */
  aside(): Notes {
    return new Notes(this.budget);
  }

  get failed(): boolean {
    return this.#errors.length > 0;
  }

  error(code: string, span: Span, message: string, ...fixes: Fix[]): void {
    this.#add("error", code, span, message, fixes);
  }

  /** Makes the verdict one “as read”, unless it only describes a grammar that is not in doubt. */
  warn(code: string, span: Span, message: string, ...fixes: Fix[]): void {
    this.#add("warning", code, span, message, fixes);
  }

  inform(code: string, span: Span, message: string): void {
    this.#add("info", code, span, message, []);
  }

  highlight(kind: Highlight["kind"], { from, to }: Span): void {
    this.highlights.push({ kind, from, to });
  }

  /** In the order of the text. Where some must be left out, errors are the last to go. */
  problems(): Problem[] {
    const kept = [...this.#errors, ...this.#others].slice(0, MOST_PROBLEMS);
    kept.sort((a, b) => a.from - b.from);
    if (this.#count === kept.length) return kept;
    const { from, to } = kept[kept.length - 1];
    const message = `Only ${kept.length} of ${this.#count} problems are listed.`;
    return [...kept, { severity: "info", code: "more-problems", message, from, to }];
  }

  #add(
    severity: Problem["severity"],
    code: string,
    span: Span,
    message: string,
    fixes: Fix[],
  ): void {
    this.#count++;
    const list = severity === "error" ? this.#errors : this.#others;
    if (list.length === MOST_PROBLEMS) return;
    const { from, to } = span;
    const problem = { severity, code, message: abbreviate(message, LONGEST_MESSAGE), from, to };
    list.push(fixes.length > 0 ? { ...problem, fixes } : problem);
  }
}

/** A user's text as a message shows it. */
export function cite(text: string): string {
  const shown = abbreviate(text).toWellFormed();
  return `“${shown.replace(/\p{Cc}/gu, (control) => quote(control).slice(1, -1))}”`;
}

export function spanning(first: Span, last: Span): Span {
  return { from: first.from, to: last.to };
}

export function replacing(label: string, spans: Span[], insert: string): Fix {
  return { label, edits: spans.map(({ from, to }) => ({ from, to, insert })) };
}

export function inserting(label: string, at: number, insert: string): Fix {
  return replacing(label, [{ from: at, to: at }], insert);
}

/** Puts quotes around each use of one symbol, which settles that it is a terminal. */
export function quotingAll(uses: (Span & { text: string })[]): Fix {
  return replacing(`Read ${cite(uses[0].text)} as a terminal`, uses, quote(uses[0].text));
}

export function addingDirective(label: string, directive: string): Fix {
  return inserting(label, 0, `${directive}\n`);
}
