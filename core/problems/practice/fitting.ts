import { attempt, type Budget, finish } from "../../base/budget.ts";
import type { Random } from "../../base/random.ts";
import { type Table, tableOf } from "../../determinism/tables/table.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import { Census } from "../../language/census.ts";
import { isChomsky, toChomsky } from "../../normal_forms/chomsky.ts";
import { printGrammar } from "../../notation/print_grammar.ts";
import { printTokens } from "../../notation/read_strings.ts";
import { demandsOf } from "../demands/demands.ts";
import { readAttempt } from "../demands/reading.ts";
import { trial } from "../demands/trial.ts";
import { verdictOn } from "../demands/unambiguous.ts";
import { solutionOf } from "../form_of.ts";
import { type Kind, type Method, ORDERS, type Problem, type Requirement } from "../problem.ts";
import { accepts } from "../../parsing/smallest_tree.ts";

/** A grammar, as typed and as read, with the strings that were tried on it. */
export interface Material {
  text: string;
  grammar: Grammar;
  tested: string[][];
  /** What it may be asked to be rewritten to. */
  conversions: Requirement[][];
  random: Random;
}

export const CONVERSIONS: Requirement[][] = [["unambiguous"], ["no-left-recursion"], ["ll1"], [
  "no-epsilon",
  "no-unit",
], ["cnf"]];
const GOOD_LENGTHS = [5, 6, 4, 7, 3, 8, 9, 10, 11, 12, 2, 1];
const MOST_STATES = 30;
const VERDICT_MS = 100;

/** Candidates, of which `examine` has the last word. */
export function fittingProblems(
  kind: Kind,
  methods: readonly Method[],
  material: Material,
  budget: Budget,
): Problem[] {
  const { text, grammar } = material;
  const withString = (problems: Problem[]) => {
    const string = sentenceOf(material, budget);
    return string === undefined ? [] : problems.map((problem) => ({ ...problem, string }));
  };
  const useful = usefulPart(grammar);
  const tabled = useful.rules.length === grammar.rules.length ? text : printGrammar(useful);
  const byMethod = (fits: (table: Table) => boolean) =>
    methods.filter((method) =>
      attempt(() => fits(tableOf(grammar, method, budget.part(1 / 2)))) === true
    )
      .map((method): Problem => ({ kind, grammar: tabled, method }));

  switch (kind) {
    case "grammar":
      return material.conversions.flatMap((require) => conversion(text, require));
    case "witness":
      return finish(verdictOn(grammar, VERDICT_MS)).kind === "ambiguous"
        ? [{ kind, grammar: text }]
        : [];
    case "derivation":
      return withString(ORDERS.map((order) => ({ kind, grammar: text, order })));
    case "sets":
    case "membership":
      return [{ kind, grammar: text }];
    case "cyk":
      return withString([{
        kind,
        grammar: isChomsky(grammar) ? text : printGrammar(toChomsky(grammar, budget).grammar),
      }]);
    case "table":
      return byMethod(({ method, rows }) => method === "ll1" || rows.length <= MOST_STATES);
    case "trace":
      return withString(
        byMethod(({ conflicts }) => conflicts === 0).map((it) => ({ ...it, showTable: true })),
      );
    case "classify":
      return byMethod(() => true);
  }
}

/** Set only where the grammar fails the requirement, and the engine has a way to meet it. */
function conversion(text: string, require: Requirement[]): Problem[] {
  const statusesOf = (text: string) =>
    finish(trial(demandsOf(require, null), readAttempt(text).attempt!, ["brief"])).map((
      { status },
    ) => status);
  if (!statusesOf(text).includes("unmet")) return [];
  const problem: Problem = { kind: "grammar", grammar: text, reference: text, require };
  const { grammar: reference } = solutionOf(problem);
  return statusesOf(reference).every((status) => status === "met")
    ? [{ ...problem, reference }]
    : [];
}

/** A tested string of the language if one has a good length, and otherwise any such. */
function sentenceOf({ grammar, tested, random }: Material, budget: Budget): string | undefined {
  for (const length of GOOD_LENGTHS.filter((length) => length > 2)) {
    const own = tested.find((tokens) =>
      tokens.length === length && accepts(grammar, tokens, budget)
    );
    if (own) return printTokens(own, grammar);
  }
  const census = new Census(grammar, Math.max(...GOOD_LENGTHS), budget.part(1 / 2));
  const length = GOOD_LENGTHS.find((length) => census.counts[length] > 0n);
  return length === undefined ? undefined : printTokens(census.sample(length, random), grammar);
}
