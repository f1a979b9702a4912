import type { Budget } from "../../../../../core/base/budget.ts";
import { METHOD_TITLES } from "../../../../../core/problems/problem.ts";
import { type Detail, wholeAutomaton } from "../../parsers/automaton.ts";
import type { Measure } from "../../parsers/drawing.ts";
import { Parser, type ParserInput } from "../../parsers/parser.ts";
import type { RunInput } from "../../parsers/run.ts";
import type { SetsInput } from "../../parsers/sets.ts";
import { type Latex, PAGE_WIDTH, type Refusal } from "../latex.ts";
import type { Picture } from "../svg.ts";
import { setsDraft, statesDraft, tableDraft, traceDraft } from "./drafts.ts";
import { automatonLatex, latexWidth, tabulationLatex } from "./in_latex.ts";
import { automatonSvg, svgWidth, tabulationSvg } from "./in_svg.ts";
import { filled, type Tabulation } from "./tabulation.ts";

export type ParserSubject =
  | Omit<SetsInput, "done"> & { of: "sets" }
  | ParserInput & { of: "parse-table" | "automaton" }
  | RunInput & { of: "trace" };

/** In ems. A larger drawing would shrink to less than two fifths on a page. */
const LARGEST_DRAWING = { width: 2.5 * PAGE_WIDTH, height: 160 };

const inFull = (measure: Measure): Detail => (
  { items: Infinity, symbols: Infinity, lookaheads: Infinity, measure }
);

function tabulate(subject: ParserSubject, measure: Measure, budget: Budget): Tabulation | Refusal {
  const draft = subject.of === "sets"
    ? setsDraft(subject, budget)
    : subject.of === "trace"
    ? traceDraft(subject, budget)
    : subject.of === "parse-table"
    ? tableDraft(new Parser(subject, budget), budget)
    : statesDraft(new Parser(subject, budget), inFull(measure), budget);
  return filled(draft, measure, budget);
}

/** An automaton is listed first, which finds out whether it is too large to draw. */
export function parserLatex(subject: ParserSubject, budget: Budget): Latex | Refusal {
  const tabulation = tabulate(subject, latexWidth, budget);
  if ("refusal" in tabulation) return tabulation;
  if (subject.of === "automaton") {
    const layout = wholeAutomaton(new Parser(subject, budget), inFull(latexWidth), budget);
    const { width, height } = LARGEST_DRAWING;
    if (layout.width <= width && layout.height <= height) return automatonLatex(layout);
  }
  return tabulationLatex(tabulation);
}

export function parserPicture(subject: ParserSubject, budget: Budget): Picture | Refusal {
  const tabulation = tabulate(subject, svgWidth, budget);
  if ("refusal" in tabulation) return tabulation;
  if (subject.of !== "automaton") return tabulationSvg(tabulation);
  const layout = wholeAutomaton(new Parser(subject, budget), inFull(svgWidth), budget);
  return automatonSvg(`The ${METHOD_TITLES[subject.method]} automaton`, layout);
}
