import type { Budget } from "../base/budget.ts";
import { type Grammar, type Rule, rulesByLhs } from "../grammar/grammar.ts";
import { replaceRules } from "./editing.ts";
import { layeredRules } from "./layers.ts";
import type { Level, Mend, Operator, Rewritten } from "./offer.ts";
import { usualLevels } from "./usual_levels.ts";

/** The operator that a right side applies to `operand`, if any. */
function operatorIn(rhs: string[], operand: string): Operator | null {
  const [first, last] = [rhs[0] === operand, rhs.at(-1) === operand];
  if (rhs.length < 2 || !(first || last)) return null;
  const position = first && last ? "infix" : first ? "postfix" : "prefix";
  return { position, symbols: rhs.slice(first ? 1 : 0, last ? -1 : rhs.length) };
}

/** Sorts a nonterminal's alternatives into operators and the rest, which are its atoms. */
function expressionOf(
  nonterminal: string,
  rulesOf: Map<string, Rule[]>,
  budget: Budget,
): { operators: Operator[]; atoms: string[][]; rules: Rule[] } {
  const operators = new Map<string, Operator>();
  const atoms: string[][] = [];
  const rules = new Set<Rule>();
  const rulesOfOnly = (symbols: string[]) => {
    const found = symbols.length === 1 ? rulesOf.get(symbols[0]) ?? [] : [];
    budget.spend(1 + found.length);
    return found;
  };

  // `E → Sum` with `Sum → E + E` has the operator `+` as well.
  const alternatives = rulesOf.get(nonterminal)!.flatMap((rule) => {
    if (rule.rhs.length === 1 && rule.rhs[0] === nonterminal) return [];
    const inner = rulesOfOnly(rule.rhs);
    return inner.some(({ rhs }) => operatorIn(rhs, nonterminal)) ? inner : rule;
  });
  // So has `E → E Rest` with `Rest → + E`.
  const writtenOut = ({ rhs }: Rule) => {
    const endings = rhs.at(-1) === nonterminal ? [] : rulesOfOnly(rhs.slice(-1));
    const hidesOperand = rhs.length > 1 && endings.length > 0 &&
      endings.every((ending) => ending.rhs.at(-1) === nonterminal);
    return hidesOperand ? endings.map((ending) => rhs.slice(0, -1).concat(ending.rhs)) : [rhs];
  };
  const sides = alternatives.flatMap((rule) => writtenOut(rule).map((rhs) => ({ rule, rhs })));
  for (const { rule, rhs } of sides) {
    const operator = operatorIn(rhs, nonterminal);
    if (!operator) {
      atoms.push(rhs);
      continue;
    }
    rules.add(rule);
    // `E → E Op E` with `Op → + | *` has two operators, which need not share a level.
    const spellings = rulesOfOnly(operator.symbols).map(({ rhs }) => rhs);
    const isSpelledOut = spellings.length > 0 &&
      spellings.every((rhs) => rhs.length > 0 && !rhs.some((symbol) => rulesOf.has(symbol)));
    for (const symbols of isSpelledOut ? spellings : [operator.symbols]) {
      operators.set(JSON.stringify([operator.position, symbols]), { ...operator, symbols });
    }
  }
  return { operators: [...operators.values()], atoms, rules: [...rules] };
}

function checkLevels(levels: Level[], count: number): void {
  const placed = levels.flatMap(({ operators }) => operators).sort((a, b) => a - b);
  if (placed.length === count && placed.every((operator, at) => operator === at)) return;
  throw new RangeError(
    `Cannot layer the operators: the levels must hold each of 0 to ${
      count - 1
    } once, not [${placed}]`,
  );
}

/** `E → E + E | E * E | id`, and any other mix in which two operators can want one operand. */
export function* operatorMends(grammar: Grammar, budget: Budget): Generator<Mend> {
  const rulesOf = rulesByLhs(grammar);
  for (const nonterminal of grammar.nonterminals) {
    const expression = expressionOf(nonterminal, rulesOf, budget);
    const { operators, rules } = expression;
    const positions = new Set(operators.map(({ position }) => position));
    if (!positions.has("infix") && positions.size < 2) continue;
    const isList = ({ lhs, rhs }: Rule) => lhs === nonterminal && rhs.every((it) => it === lhs);
    if (rules.every(isList)) continue;
    const usual = usualLevels(operators);
    yield {
      offer: { kind: "operators", nonterminal, rules, operators, levels: usual },
      rewrite(names, { levels = usual }): Rewritten {
        checkLevels(levels, operators.length);
        const layered = layeredRules(nonterminal, expression, levels, names, budget);
        return replaceRules(grammar, new Map([[nonterminal, layered]]));
      },
    };
  }
}
