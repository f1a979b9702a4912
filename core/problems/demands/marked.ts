import type { Budget } from "../../base/budget.ts";
import { type Grammar, makeGrammar, type Rule } from "../../grammar/grammar.ts";
import { nullable } from "../../grammar/symbol_sets.ts";
import type { Rivals } from "./agreement.ts";

/** Terminals that no text spells. */
export const MARKS = ["\r(", "\r)"];
const BYTES_PER_SYMBOL = 200;

/**
 * Turns grouping into a question about languages. A grammar's marked language holds each sentence
 * with one pair of marks around one stretch that its tree groups. The answer groups all that the
 * reference does exactly when adding the reference's marked language to its own adds nothing.
 *
 * Short stretches must not count: the reference marks no empty one, and the answer any one token.
 */
export function markedRivals(answer: Grammar, reference: Grammar, budget: Budget): Rivals {
  const own = marked(answer, "answer", budget);
  const wanted = marked(reference, "reference", budget);
  const either = [own, wanted].map(({ start }) => ({ lhs: "\neither", rhs: [start] }));
  const rules = [...either, ...own.rules, ...wanted.rules];
  const names = [...own.nonterminals, ...wanted.nonterminals];
  return { answer: own, reference: makeGrammar("\neither", rules, names), yardstick: wanted };
}

function marked(grammar: Grammar, side: "answer" | "reference", budget: Budget): Grammar {
  const nonterminals = new Set(grammar.nonterminals);
  const vanishing = nullable(grammar);
  const variant = (tag: string) => (symbol: string) =>
    nonterminals.has(symbol) ? `\n${side} ${tag} ${symbol}` : symbol;
  const [plain, withMarks, nonEmpty] = ["plain", "marked", "non-empty"].map(variant);
  const around = (symbol: string) => [MARKS[0], symbol, MARKS[1]];

  const rules: Rule[] = grammar.nonterminals.map((name) => {
    const inside = side === "reference" && vanishing.has(name) ? nonEmpty : plain;
    return { lhs: withMarks(name), rhs: around(inside(name)) };
  });
  let symbols = 0;
  for (const { lhs, rhs } of grammar.rules) {
    budget.spend(4 * (1 + rhs.length ** 2));
    budget.hold(BYTES_PER_SYMBOL * (symbols += rhs.length ** 2));
    const parts = rhs.map(plain);
    rules.push({ lhs: plain(lhs), rhs: parts });
    const lasting = rhs.findIndex((symbol) => !vanishing.has(symbol));
    rhs.forEach((symbol, at) => {
      if (nonterminals.has(symbol) || side === "answer") {
        const inner = nonterminals.has(symbol) ? [withMarks(symbol)] : around(symbol);
        rules.push({ lhs: withMarks(lhs), rhs: parts.toSpliced(at, 1, ...inner) });
      }
      if (lasting >= 0 && at > lasting) return;
      rules.push({ lhs: nonEmpty(lhs), rhs: [nonEmpty(symbol), ...parts.slice(at + 1)] });
    });
  }
  const names = [plain, withMarks, nonEmpty].flatMap((it) => grammar.nonterminals.map(it));
  return makeGrammar(withMarks(grammar.start), rules, names);
}
