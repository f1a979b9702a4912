import type { Budget } from "../../../../core/base/budget.ts";
import type { Grammar, Rule } from "../../../../core/grammar/grammar.ts";
import type { Conversion, Origin, Step } from "../../../../core/normal_forms/step.ts";
import { STEP_NAMES } from "../../../ui/step_names.ts";
import { countText } from "../../../ui/wording.ts";
import { grammarLatex, hasWeights, WEIGHTS_EXPLAINED } from "./grammar_latex.ts";
import { EPSILON, type Latex, nonterminalLatex, type Refusal, ruleLatex } from "./latex.ts";

/** In the grammars of all steps together: some hundreds of pages. */
const MOST_SYMBOLS = 100_000;

/** Past this many, a list says nothing that the grammar under it does not. */
const MOST_LISTED = 40;

/** A worked conversion: for each step what it finds, removes and adds, and the grammar after it. */
export function stepsLatex(
  original: Grammar,
  { steps }: Conversion,
  withWeights: boolean,
  budget: Budget,
): Latex | Refusal {
  const symbols = steps.flatMap(({ grammar }) => grammar.rules)
    .reduce((sum, { rhs }) => sum + 1 + rhs.length, 0);
  if (symbols > MOST_SYMBOLS) {
    const [has, limit] = [symbols, MOST_SYMBOLS].map(countText);
    return { refusal: `These steps write ${has} symbols, and at most ${limit} can be exported.` };
  }
  const shown = (grammar: Grammar): Grammar =>
    withWeights
      ? grammar
      : { ...grammar, rules: grammar.rules.map(({ lhs, rhs }) => ({ lhs, rhs })) };
  const firstWeighted = steps.find(({ grammar }) => hasWeights(shown(grammar)));
  const parts = steps.map((step, i) => {
    budget.spend(100 * step.grammar.rules.length);
    const changes = changesOf(step);
    const lines = [
      `\\paragraph{Step ${i + 1}. ${
        STEP_NAMES[step.kind].title.replace("ε", () => `$${EPSILON}$`)
      }.}`,
      ...findingsOf(step),
      ...changes.length > 0 ? changes : ["Nothing changes."],
      step === firstWeighted && WEIGHTS_EXPLAINED,
      changes.length > 0 && grammarLatex(shown(step.grammar)).body,
    ];
    return lines.filter(Boolean).join("\n");
  });
  const opening = `\\paragraph{The grammar.}\n${
    steps.length === 0 ? "It is in this form already." : "\\mbox{}"
  }\n${grammarLatex(original).body}`;
  return { packages: [], body: `{\\raggedright\n${[opening, ...parts].join("\n\n")}\n\\par}` };
}

function listed<Item>(items: Item[], write: (item: Item) => string, between = ",\n"): string {
  const rest = items.length - MOST_LISTED;
  return items.slice(0, MOST_LISTED).map(write).join(between) +
    (rest > 0 ? ` and ${countText(rest)} more` : "");
}

function named(what: string, names: string[]): string[] {
  if (names.length === 0) return [];
  return [`${what}: ${listed(names, (name) => `$${nonterminalLatex(name)}$`)}.`];
}

function findingsOf(step: Step): string[] {
  switch (step.kind) {
    case "epsilon":
      return named("Nullable", step.nullable.map(({ symbol }) => symbol));
    case "unit":
      return named("On a cycle of unit rules", step.cycles.flat());
    case "useless":
      return [
        ...named("Non-generating", step.nonGenerating),
        ...named("Unreachable", step.unreachable),
      ];
    case "left-recursion":
      return named("Left-recursive", step.cycles.flat());
    case "substitute":
      return named("In this order", step.order);
    default:
      return [];
  }
}

function changesOf({ before, grammar, added, removed, reweighted, origins }: Step): string[] {
  const formula = (rule: Rule, among: Grammar = before): string => `$${ruleLatex(rule, among)}$`;

  function sourceOf(origin: Origin): string {
    if (origin.kind === "substituted") {
      return ` (from ${formula(origin.source)} with ${formula(origin.by, grammar)})`;
    }
    if (origin.kind === "empty-string") return " (the language holds $\\varepsilon$)";
    return "source" in origin && origin.kind !== "helper"
      ? ` (from ${formula(origin.source)})`
      : "";
  }

  const items = [
    ["Removed", listed(removed, ({ rule }) => formula(rule), ";\n")],
    [
      "Added",
      listed(added, (rule) => formula(rule, grammar) + sourceOf(origins.get(rule)![0]), ";\n"),
    ],
    ["Made again, but there already", listed(reweighted, (rule) => formula(rule, grammar), ";\n")],
  ].flatMap(([title, rules]) => rules ? `\\item \\emph{${title}:} ${rules}.` : []);
  return items.length > 0 ? ["\\begin{itemize}", ...items, "\\end{itemize}"] : [];
}
