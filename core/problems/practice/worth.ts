// What makes a drawn problem worth a student's time.
import { type Budget, finish } from "../../base/budget.ts";
import { tableOf } from "../../determinism/tables/table.ts";
import { toBinaryForm, UP_TO_TWO } from "../../grammar/binary_form.ts";
import { components } from "../../grammar/components.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import { numberSymbols } from "../../grammar/numbered.ts";
import { nullable } from "../../grammar/symbol_sets.ts";
import { verdictOn } from "../demands/unambiguous.ts";
import { solutionOf } from "../form_of.ts";
import type { Kind, Method, Problem } from "../problem.ts";

const VERDICT_MS = 10;

function isBetween(value: number, least: number, most: number): boolean {
  return least <= value && value <= most;
}

export function isWorthwhile(
  kind: Kind,
  method: Method | undefined,
  grammar: Grammar,
  wantsConflict: boolean,
  budget: Budget,
): boolean {
  const { rules, rulesOf, nonterminalCount } = numberSymbols(grammar);
  const uses = rulesOf.map((own) =>
    own.flatMap((rule) => rules[rule].rhs).filter((it) => it < nonterminalCount)
  );
  const isRecursive = components(uses).some(({ cyclic }) => cyclic);
  if (
    !isRecursive || toBinaryForm(grammar, UP_TO_TWO, budget).linkOrder.some(({ cyclic }) => cyclic)
  ) return false;

  const vanishing = nullable(grammar);
  /** FOLLOW has to look past a symbol that vanishes. */
  const looksPast = grammar.rules.some(({ rhs }) =>
    rhs.some((symbol, at) => vanishing.has(symbol) && grammar.nonterminals.includes(rhs[at - 1]))
  );
  const conflictsOf = (method: Method) => tableOf(grammar, method, budget).conflicts;
  const statesOf = (method: Method) => tableOf(grammar, method, budget).rows.length;
  /** The method is needed: the next weaker one would not do, or would give another automaton. */
  const needs = (method: Method) =>
    method === "ll1"
      ? looksPast && nonterminalCount > 2
      : (method === "lr0" || conflictsOf("lr0") > 0) && isBetween(statesOf(method), 6, 12) &&
        (method !== "lr1" || statesOf("lr1") > statesOf("lr0"));

  switch (kind) {
    case "grammar":
      return rules.length <= 6 && (method !== "ll1" || conflictsOf("slr1") === 0);
    case "sets":
      return looksPast && nonterminalCount > 2 && grammar.terminals.length > 2;
    case "witness": {
      const verdict = finish(verdictOn(grammar, VERDICT_MS));
      return verdict.kind === "ambiguous" && verdict.shortest &&
        isBetween(verdict.witness.length, 3, 6);
    }
    case "table":
    case "trace":
      return conflictsOf(method!) === 0 && needs(method!);
    case "classify":
      return (wantsConflict ? isBetween(conflictsOf(method!), 1, 2) : conflictsOf(method!) === 0) &&
        needs(method!);
    default:
      return true;
  }
}

export function isWorthSetting(problem: Problem): boolean {
  const texts = Object.values(solutionOf(problem));
  const lines = texts[0].split("\n").length;
  switch (problem.kind) {
    case "grammar":
      return texts[0].split(/[|\n]/).length <= 14;
    case "cyk": {
      const length = problem.string!.split(" ").length;
      const upper = texts.slice(length);
      const share = upper.filter((text) => text !== "∅").length / upper.length;
      return isBetween(length, 4, 6) && isBetween(share, 0.4, 0.85) &&
        upper.some((text) => text.includes(" "));
    }
    case "derivation": {
      const [leftmost, rightmost] = (["leftmost", "rightmost"] as const).map((order) =>
        solutionOf({ ...problem, order }).steps
      );
      return isBetween(lines, 6, 11) && leftmost !== rightmost;
    }
    case "witness":
      return lines <= 10;
    case "trace":
      return isBetween(lines, 8, 18);
    default:
      return true;
  }
}
