import type { Budget } from "../../base/budget.ts";
import type { EqualityProof } from "../../grammar/equality_proof.ts";
import { type Grammar, terminalSpellings } from "../../grammar/grammar.ts";
import { defineTotals, findWeights } from "./counting.ts";
import { Forms, hasStrings, type Sign } from "./forms.ts";
import { type Goal, Goals } from "./goals.ts";
import { restateLoops } from "./loops.ts";
import { Samples } from "./samples.ts";
import { Search } from "./search.ts";
import { Ways } from "./ways.ts";
import { writeUp } from "./write_up.ts";

const VISITS_PER_RESTATEMENT = 150;

/** The search for a proof, and the two aids that it can be given. Nothing here is trusted. */
export class Prover {
  readonly #forms: Forms;
  readonly #goals: Goals;
  readonly #samples: Samples;
  readonly #starts: Sign[];
  #weights: Map<Sign, number> | null = null;

  /** `longestSample` is for tests, which let false goals through with it. */
  constructor(first: Grammar, second: Grammar, budget: Budget, longestSample?: number) {
    const forms = this.#forms = new Forms(budget), terminals = new Map<string, Sign>();
    this.#goals = new Goals(forms);
    this.#samples = new Samples(forms, longestSample);
    this.#starts = [
      enter(forms, first, "first", terminals),
      enter(forms, second, "second", terminals),
    ];
  }

  /** Tells whether the language seems to be all strings with some sum of weights. */
  allowCounting(): boolean {
    const forms = this.#forms, starts = this.#starts;
    const weights = starts.every(hasStrings) && findWeights(forms, starts);
    if (!weights || weights.get(starts[0]) !== weights.get(starts[1])) return false;
    const total = defineTotals(forms, weights, weights.get(starts[0])!);
    if (!total || !this.#samples.liesIn(forms.of([total]), forms.of([starts[0]]))) return false;
    for (const start of starts) start.cases.unshift({ on: "weight", forms: [forms.of([total])] });
    this.#weights = weights;
    return true;
  }

  /** Proves what restatements it can, and tells whether there are any. */
  *restateLoops(): Generator<void, boolean> {
    const forms = this.#forms, goals = this.#goals;
    for (const restatements of restateLoops(forms)) {
      const search = this.#newSearch(), proved = [];
      for (const { sign, rules } of restatements) {
        const whole = forms.of([sign]);
        const both = [goals.of(whole, rules), ...rules.map((rule) => goals.of(rule, [whole]))];
        if (yield* search.prove(both, VISITS_PER_RESTATEMENT)) proved.push({ sign, rules });
      }
      for (const { sign, rules } of proved) sign.restated = rules;
    }
    return forms.signs.some(({ restated }) => restated.length > 0);
  }

  /** What one call has proved stays for the next. */
  *search(mostVisits = Infinity): Generator<void, EqualityProof | null> {
    const [one, other] = this.#starts.map((start) => this.#forms.of([start]));
    const roots: Goal[] = [this.#goals.of(one, [other]), this.#goals.of(other, [one])];
    const isProved = this.#samples.areAlike(one, other) &&
      (yield* this.#newSearch().prove(roots, mostVisits));
    return isProved ? writeUp(this.#forms, roots, this.#weights) : null;
  }

  #newSearch(): Search {
    return new Search(this.#forms, new Ways(this.#forms, this.#goals, this.#samples));
  }
}

/** Gives the grammar's start symbol. */
function enter(
  forms: Forms,
  grammar: Grammar,
  of: "first" | "second",
  terminals: Map<string, Sign>,
): Sign {
  const signs = new Map<string, Sign>(), rules = new Map<Sign, Sign[][]>();
  for (const [typed, name] of terminalSpellings(grammar)) {
    if (!terminals.has(name)) terminals.set(name, forms.declare({ kind: "terminal", name }));
    signs.set(typed, terminals.get(name)!);
  }
  for (const name of grammar.nonterminals) {
    signs.set(name, forms.declare({ kind: "nonterminal", of, name }));
    rules.set(signs.get(name)!, []);
  }
  for (const { lhs, rhs } of grammar.rules) {
    rules.get(signs.get(lhs)!)!.push(rhs.map((name) => signs.get(name)!));
  }
  forms.define(rules);
  return signs.get(grammar.start)!;
}
