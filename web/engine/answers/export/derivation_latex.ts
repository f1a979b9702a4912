import type { Budget } from "../../../../core/base/budget.ts";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { Tree } from "../../../../core/grammar/tree.ts";
import { derivationOf, type Order } from "../../../../core/parsing/derivation.ts";
import { counted, countText } from "../../../ui/wording.ts";
import { type Line, linesOf } from "../../../ui/tree/derivation_lines.ts";
import {
  alignment,
  EPSILON,
  type Latex,
  PAGE_WIDTH,
  type Refusal,
  ruleLatex,
  type Sized,
  spaced,
  symbolLatex,
  symbolWidth,
  wrapped,
} from "./latex.ts";

const MOST_STEPS = 5000;

/** The arrow, and the gap before the rule. */
const MARGINS = 6;

/** A step to a line, as in the panel. The rules stand beside the forms if there is room. */
export function derivationLatex(
  grammar: Grammar,
  tree: Tree,
  order: Order,
  budget: Budget,
): Latex | Refusal {
  const derivation = derivationOf(tree, order);
  const { steps } = derivation;
  if (steps.length > MOST_STEPS) {
    const [has, limit] = [steps.length, MOST_STEPS].map(countText);
    return { refusal: `This derivation has ${has} steps, and at most ${limit} can be exported.` };
  }
  const forms: Sized[][] = [];
  for (const { pieces } of linesOf(derivation)) {
    budget.spend(100 * pieces.length);
    forms.push(formOf(pieces, grammar));
  }

  const widest = (all: number[][]): number =>
    Math.max(...all.map((widths) => widths.reduce((a, b) => a + b, 0)));
  const room = PAGE_WIDTH - MARGINS - symbolWidth(tree.symbol);
  const hasRules = widest(forms.map((form) => form.map(({ width }) => width))) +
      widest(steps.map(({ rule }) => [rule.lhs, ...rule.rhs].map(symbolWidth))) <= room;
  const arrow = `&\\Rightarrow_{\\mathrm{${order[0]}m}} `;
  const rows = steps.flatMap(({ rule }, i) =>
    wrapped(forms[i + 1], room).map((part, j) =>
      (i + j === 0 ? `${spaced(forms[0])} ` : "") + (j === 0 ? arrow : "&\\qquad\\quad ") +
      spaced(part) + (hasRules ? ` && (${ruleLatex(rule, grammar)})` : "")
    )
  );
  return { packages: [], body: alignment(rows) };
}

function formOf(pieces: Line["pieces"], grammar: Grammar): Sized[] {
  if (pieces.length === 0) return [{ latex: EPSILON, width: 1 }];
  return pieces.map((piece) => {
    if (typeof piece === "number") {
      return { latex: `\\text{\\scriptsize[${counted(piece, "symbol")}]}`, width: 5.5 };
    }
    const latex = symbolLatex(piece.symbol, grammar);
    return {
      latex: piece.isNext ? `\\underline{${latex}}` : latex,
      width: symbolWidth(piece.symbol),
    };
  });
}
