import { type Budget, finish } from "../../base/budget.ts";
import { UP_TO_TWO } from "../../grammar/binary_form.ts";
import type { Tree } from "../../grammar/tree.ts";
import { fillChart } from "../../parsing/chart.ts";
import { treeKey } from "../../parsing/derivation.ts";
import { twoTrees } from "../../parsing/two_trees.ts";
import { verdictOn } from "../demands/unambiguous.ts";
import { type Exercise, type Marking, met, rangeIn, unfilled, unmet } from "../exercise.ts";
import { symbolsCode } from "../message.ts";
import type { Answer, Check } from "../problem.ts";
import type { Setting } from "../setting.ts";
import { areSame, readDerivation, type TypedDerivation } from "../typed/derivation.ts";
import {
  derivationView,
  spellDerivation,
  treeOf,
  vetDerivations,
} from "../typed/derivation_view.ts";
import { givenGrammar } from "../typed/rules.ts";
import { Symbols } from "../typed/symbols.ts";

const fields = ["first", "second"];
const VERDICT_MS = { vetting: 100, solving: 1500 };
const CREDIT_FOR_ONE_TREE = 1 / 2;

export function setWitness(setting: Setting): Exercise {
  const grammar = setting.given();
  const tokens = setting.problem.string?.trim() ? setting.tokens(grammar) : null;
  const findTrees = (verdictMs: number, budget: Budget): Tree[] => {
    if (tokens) {
      return twoTrees(grammar, tokens, budget) ??
        setting.refuse("string", "The string does not have two parse trees.");
    }
    const verdict = finish(verdictOn(grammar, verdictMs));
    if (verdict.kind === "unambiguous") {
      setting.refuse("grammar", "The grammar is unambiguous, so no string has two trees.");
    }
    return verdict.kind === "ambiguous" ? verdict.trees : [];
  };
  const solution = (verdictMs: number, budget: Budget): Answer => {
    const symbols = new Symbols(grammar, budget);
    const trees = findTrees(verdictMs, budget);
    return Object.fromEntries(
      trees.map((tree, at) => [fields[at], spellDerivation(tree, "leftmost", symbols)]),
    );
  };
  return {
    fields,
    vet: (budget) =>
      vetDerivations(solution(VERDICT_MS.vetting, budget), new Symbols(grammar, budget), setting),
    form(answer, budget) {
      const symbols = new Symbols(grammar, budget);
      const [first, second] = fields.map((field) =>
        derivationView(field, answer[field] ?? "", symbols)
      );
      return {
        editor: "witness",
        grammar: givenGrammar(symbols),
        tokens,
        derivations: [first, second],
      };
    },
    solution: (budget) => solution(VERDICT_MS.solving, budget),
    mark: (answer, budget) => mark(answer, tokens, new Symbols(grammar, budget)),
  };
}

function mark(answer: Answer, wanted: string[] | null, symbols: Symbols): Marking {
  const derivations = fields.map((field) => readDerivation(answer[field] ?? "", symbols));
  const checks = fields.map((field, at) =>
    checkOne(field, answer[field] ?? "", derivations[at], wanted, symbols)
  );
  const strings = derivations.filter((_, at) => checks[at].status === "met").map(({ forms }) =>
    forms.at(-1)!.symbols
  );
  const isAmbiguous = (tokens: string[]) =>
    fillChart(symbols.grammar, tokens, symbols.budget, UP_TO_TWO).total > 1;
  const score = strings.some(isAmbiguous) ? CREDIT_FOR_ONE_TREE : 0;
  if (strings.length < 2) return { checks, score };

  const [one, other] = strings.map(symbolsCode);
  const [first, second] = derivations.map((derivation) => treeKey(treeOf(derivation, symbols)));
  if (!areSame(strings[0], strings[1])) {
    const message =
      `The first derives ${one} and the second ${other}. Both must derive one string.`;
    return { checks: [unmet("trees", message, { fields })], score };
  }
  if (first !== second) {
    return {
      checks: [
        met("trees", `${one} has two different trees, so the grammar is ambiguous.`, { fields }),
      ],
      score,
    };
  }
  const isOpen = derivations.some(({ forms }) => forms.some(({ ways }) => ways.length > 1));
  const detail = score === 0 ? `${one} has no other tree, so try another string.` : isOpen &&
    "Where a step could rewrite either of two symbols, end its line with `@3` to mean the third.";
  const message = "Both derivations build the same tree. Taking the same steps in another order " +
    "makes no new tree: some nonterminal must be rewritten by another rule.";
  return { checks: [unmet("trees", message, { fields, ...detail && { detail } })], score };
}

function checkOne(
  field: string,
  text: string,
  { forms, stop }: TypedDerivation,
  wanted: string[] | null,
  symbols: Symbols,
): Check {
  const place = { fields: [field] };
  const last = forms.at(-1);
  if (stop) return unmet(field, stop.message, { ...place, range: rangeIn(text, stop) });
  if (!last) return unfilled(field, `Give the ${field} derivation.`, place);
  if (last.symbols.some((symbol) => symbols.isNonterminal(symbol))) {
    return unfilled(
      field,
      `Go on with the ${field} derivation until no nonterminal is left.`,
      place,
    );
  }
  const derived = `The ${field} derivation ends in ${symbolsCode(last.symbols)}`;
  if (!wanted || areSame(last.symbols, wanted)) return met(field, `${derived}.`, place);
  const message = `${derived}, and not in ${symbolsCode(wanted)}.`;
  return unmet(field, message, { ...place, range: rangeIn(text, last) });
}
