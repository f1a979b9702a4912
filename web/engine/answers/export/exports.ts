import type { Budget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { Order } from "../../../../core/parsing/derivation.ts";
import type { CountStyle } from "../../../ui/table/cell_text.ts";
import { type LayoutName, LAYOUTS } from "../../../ui/table/geometry.ts";
import type { TableInput } from "../cyk.ts";
import { type ConversionInput, conversionOf } from "../normal_forms/conversion.ts";
import { rememberLast } from "../remember_last.ts";
import { tree, type TreeInput } from "../trees.ts";
import { derivationLatex } from "./derivation_latex.ts";
import { grammarLatex } from "./grammar_latex.ts";
import { documentOf, type Latex, type Refusal, snippetOf } from "./latex.ts";
import { hasUnknownCharacter } from "./latex_text.ts";
import { parserLatex, type ParserSubject } from "./parsers/parser_exports.ts";
import { stepsLatex } from "./steps_latex.ts";
import type { Picture } from "./svg.ts";
import { tableLatex } from "./table_latex.ts";
import { treeLatex } from "./tree_latex.ts";
import { treeSvg } from "./tree_svg.ts";

export type LatexSubject =
  | ParserSubject
  | { of: "grammar"; grammar: Grammar }
  | ConversionInput & { of: "steps"; withWeights: boolean }
  | TreeInput & { of: "derivation"; order: Order }
  | TreeInput & { of: "tree" }
  | TableInput & { of: "table"; layout: LayoutName; style: CountStyle };

export type Extent = "snippet" | "document";

export interface LatexSource {
  text: string;
  hasUnknownCharacter: boolean;
}

const NO_TREE: Refusal = { refusal: "The string has no tree." };

function write(subject: LatexSubject, budget: Budget): Latex | Refusal {
  const { grammar } = subject;
  switch (subject.of) {
    case "sets":
    case "parse-table":
    case "automaton":
    case "trace":
      return parserLatex(subject, budget);
    case "grammar":
      return grammarLatex(grammar);
    case "steps":
      return stepsLatex(grammar, conversionOf(subject, budget), subject.withWeights, budget);
    case "table":
      return tableLatex(
        grammar,
        subject.tokens,
        { ...subject, layout: LAYOUTS[subject.layout] },
        budget,
      );
  }
  const found = tree(subject, budget);
  if (!found) return NO_TREE;
  return subject.of === "tree"
    ? treeLatex(found.tree)
    : derivationLatex(grammar, found.tree, subject.order, budget);
}

const written = rememberLast(write);

export function latex(
  { subject, extent }: { subject: LatexSubject; extent: Extent },
  budget: Budget,
): LatexSource | Refusal {
  const latex = written(subject, budget);
  if ("refusal" in latex) return latex;
  const text = (extent === "snippet" ? snippetOf : documentOf)(latex);
  return { text, hasUnknownCharacter: hasUnknownCharacter(text) };
}

export function treePicture(input: TreeInput, budget: Budget): Picture | Refusal {
  const found = tree(input, budget);
  return found ? treeSvg(found.tree) : NO_TREE;
}
