import { seededRandom } from "../../core/base/random.ts";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { grammarOf } from "./grammars.ts";

const ASSOCIATIVITIES = ["left", "left", "right", "right", "nonassoc", "precedence"] as const;

/** Declares a level for most terminals, and `%prec` for some rules. */
export function withRandomPrecedence(grammar: Grammar, seed: number): Grammar {
  const random = seededRandom(seed);
  const levels = Array.from({ length: 1 + random(4) }, () => ({
    associativity: ASSOCIATIVITIES[random(ASSOCIATIVITIES.length)],
    symbols: [],
  }));
  const declared = [...grammar.terminals.filter(() => random(6) > 0), "UNARY"];
  for (const symbol of declared) levels[random(levels.length)].symbols.push(symbol);
  const overrides = grammar.rules.filter(() => random(5) === 0)
    .map((rule) => ({ ...rule, like: declared[random(declared.length)] }));
  const precedence = { levels: levels.filter(({ symbols }) => symbols.length > 0), overrides };
  return { ...grammar, precedence };
}

/** Infix, prefix, postfix and longer operators, some of which share a symbol, with precedence. */
export function operatorGrammar(seed: number): Grammar {
  const random = seededRandom(-seed);
  const shapes = ["E # E", "E # E", "E # E", "# E", "E #", "E # E : E", "# E : E", "E E", "E # F"];
  const operators = Array.from(
    { length: 2 + random(5) },
    () => shapes[random(shapes.length)].replace("#", "+-*^<"[random(5)]),
  );
  const lines = [`E -> ${[...new Set(operators)].join(" | ")} | ( E ) | a`];
  if (operators.some((it) => it.endsWith("F"))) lines.push("F -> E | b");
  return withRandomPrecedence(grammarOf(...lines), seed);
}
