import { abbreviate, Allowance } from "../base/allowance.ts";
import {
  attempt,
  Budget,
  finish,
  OutOfBudget,
  runSlice,
  type SearchOptions,
} from "../base/budget.ts";
import { type Grammar, terminalSpellings } from "../grammar/grammar.ts";
import { LIMITS, REPORT_BYTES } from "../base/limits.ts";
import type { Comparison } from "../report.ts";
import { type Diagram, type Diagrams, LONGEST_STRING, NONE, ONCE } from "./diagrams.ts";
import { openLanguages } from "./language.ts";

/** A shortest string in only one of two languages, or the length up to which they agree. */
export function compareLanguages(
  first: Grammar,
  second: Grammar,
  options: SearchOptions = {},
): Comparison {
  return finish(comparing(first, second, options));
}

/** Yields the comparison so far between slices of work. Time between them is not counted. */
export function* comparing(
  first: Grammar,
  second: Grammar,
  { budgetMs = LIMITS.defaultBudgetMs, maxLength = Infinity }: SearchOptions = {},
): Generator<Comparison, Comparison> {
  const budget = new Budget(budgetMs);
  const agreed = { upTo: -1 };
  const steps = lengthByLength([first, second].map(bySpelling), maxLength, agreed, budget);
  for (;;) {
    const step = attempt(() => runSlice(steps));
    const soFar: Comparison = { kind: "same", ...agreed };
    if (step instanceof OutOfBudget) return soFar;
    if (step.done) return step.value ?? soFar;
    const remainingMs = budget.remainingMs;
    yield soFar;
    budget.renew(remainingMs);
  }
}

/** Gives the first difference, if any. `agreed` is kept up to date, as the budget may end it. */
function* lengthByLength(
  grammars: Grammar[],
  maxLength: number,
  agreed: { upTo: number },
  budget: Budget,
): Generator<unknown, Comparison | null> {
  const { store, terminals, sentences } = openLanguages(grammars, budget);
  for (let length = 0; length <= Math.min(maxLength, LONGEST_STRING); length++) {
    for (const side of sentences) yield* side.buildNext();
    const [a, b] = sentences.map((side) => side.at(length));
    if (a !== b) return difference(store, terminals, a, b);
    agreed.upTo = length;
    yield;
  }
  return null;
}

/** Two unequal diagrams have unequal rests under some terminal, all the way down. */
function difference(store: Diagrams, terminals: string[], a: Diagram, b: Diagram): Comparison {
  const restsOf = (diagram: Diagram): Map<number, Diagram> =>
    new Map(store.branches(diagram).map(({ terminal, rest }) => [terminal, rest]));
  const string: string[] = [];
  while (a !== ONCE && b !== ONCE) {
    const [inA, inB] = [restsOf(a), restsOf(b)];
    const terminal = [...inA.keys(), ...inB.keys()]
      .filter((terminal) => inA.get(terminal) !== inB.get(terminal))
      .reduce((a, b) => Math.min(a, b));
    string.push(terminals[terminal]);
    [a, b] = [inA.get(terminal) ?? NONE, inB.get(terminal) ?? NONE];
  }
  const onlyIn = a === ONCE ? "first" : "second";
  if (new Allowance(REPORT_BYTES.comparison).take(string)) {
    return { kind: "different", string, onlyIn };
  }
  return {
    kind: "different",
    string: string.map((name) => abbreviate(name)),
    onlyIn,
    abbreviated: true,
  };
}

/**
 * A terminal is the same in both grammars when it is spelled the same, although one of them may have
 * to quote it. Nonterminals get names that no terminal has, since a terminal never spans lines.
 */
export function bySpelling(grammar: Grammar): Grammar {
  const spellings = terminalSpellings(grammar);
  const rename = (symbol: string): string => spellings.get(symbol) ?? `\n${symbol}`;
  return {
    start: rename(grammar.start),
    nonterminals: grammar.nonterminals.map(rename),
    terminals: grammar.terminals.map(rename),
    rules: grammar.rules.map(({ lhs, rhs }) => ({ lhs: rename(lhs), rhs: rhs.map(rename) })),
  };
}
