import { type Grammar, type Rule, rulesByLhs } from "../../../../core/grammar/grammar.ts";
import { weightOf } from "../../../../core/grammar/weights.ts";
import {
  alignment,
  countLatex,
  EPSILON,
  type Latex,
  nonterminalLatex,
  PAGE_WIDTH,
  type Sized,
  spaced,
  symbolLatex,
  symbolWidth,
  wrapped,
} from "./latex.ts";

const BAR_WIDTH = 0.6;
const LEAST_ROOM = 22;

export const WEIGHTS_EXPLAINED =
  "A weight such as $(\\times 2)$ says in how many ways the original grammar does what the rule does.";

export function hasWeights({ rules }: Grammar): boolean {
  return rules.some((rule) => weightOf(rule) !== 1);
}

/** A line for each nonterminal, the start first. Alternatives that do not fit go under the arrow. */
export function grammarLatex(grammar: Grammar): Latex {
  const groups = [...rulesByLhs(grammar)].filter(([, rules]) => rules.length > 0);
  const indent = groups.reduce((widest, [lhs]) => Math.max(widest, symbolWidth(lhs)), 0);
  const room = Math.max(LEAST_ROOM, PAGE_WIDTH - 4 - indent);

  const rows = groups.flatMap(([lhs, rules]) => {
    const alternatives = rules.map((rule) => {
      const pieces = piecesOf(rule, grammar);
      return { pieces, width: pieces.reduce((sum, { width }) => sum + width, BAR_WIDTH) };
    });
    return wrapped(alternatives, room).flatMap((line, i) => {
      const opening = i === 0
        ? `${nonterminalLatex(lhs)} &\\to `
        : "&\\mathrel{\\makebox[1em]{$|$}} ";
      if (line.length > 1) {
        return opening + line.map(({ pieces }) => spaced(pieces)).join(" \\mid ");
      }
      return wrapped(line[0].pieces, room)
        .map((part, j) => (j === 0 ? opening : "&\\qquad ") + spaced(part));
    });
  });
  const idleStart = groups[0]?.[0] === grammar.start
    ? ""
    : `The start symbol $${nonterminalLatex(grammar.start)}$ has no rule.\n`;
  return { packages: [], body: (idleStart + alignment(rows)).trimEnd() };
}

function piecesOf(rule: Rule, grammar: Grammar): Sized[] {
  const pieces = rule.rhs.map((name) => (
    { latex: symbolLatex(name, grammar), width: symbolWidth(name) }
  ));
  if (pieces.length === 0) pieces.push({ latex: EPSILON, width: 1 });
  const weight = weightOf(rule);
  if (weight !== 1) {
    pieces.push({ latex: `{\\scriptstyle(\\times ${countLatex(weight)})}`, width: 2.5 });
  }
  return pieces;
}
