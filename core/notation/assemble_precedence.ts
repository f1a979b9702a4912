import { type Grammar, precedenceWithin } from "../grammar/grammar.ts";
import type { Precedence } from "../grammar/precedence.ts";
import type { DraftPrecedence, DraftRule, Named } from "./draft.ts";
import type { PlainRule } from "./expand.ts";
import { cite, type Notes } from "./notes.ts";

/**
 * Ties a draft's declarations to the grammar's terminals and rules. `typed` has what each of those
 * rules was made from.
 */
export function assemblePrecedence(
  rules: DraftRule[],
  { levels, marks }: DraftPrecedence,
  grammar: Grammar,
  typed: PlainRule[],
  notes: Notes,
): Precedence {
  const [nonterminals, terminals] = [grammar.nonterminals, grammar.terminals].map((it) =>
    new Set(it)
  );
  const nameOf = (symbol: Named): string | undefined => {
    if (!nonterminals.has(symbol.text)) return symbol.text;
    if (terminals.has(`"${symbol.text}"`)) return `"${symbol.text}"`;
    const message = `${cite(symbol.text)} is a nonterminal, and so can have no precedence.`;
    notes.warn("precedence-of-nonterminal", symbol, message);
  };
  const repeated = (symbol: Named, what: string) =>
    notes.warn(
      "repeated-precedence",
      symbol,
      `${what} already has a precedence. The first counts.`,
    );

  const declared = new Set<string>();
  const named = levels.map(({ associativity, symbols }) => ({
    associativity,
    symbols: symbols.flatMap((symbol) => {
      const name = nameOf(symbol);
      if (name === undefined) return [];
      const isNew = !declared.has(name);
      if (!isNew) repeated(symbol, cite(symbol.text));
      declared.add(name);
      return isNew ? [name] : [];
    }),
  }));

  const alternativeAt = alternativeFinder(rules);
  const likes = new Map<number, string>();
  const lenders = new Map<string, string | undefined>();
  const lenderOf = (mark: Named): string | undefined => {
    const key = `${mark.from} ${mark.text}`;
    if (lenders.has(key)) return lenders.get(key);
    const name = nameOf(mark);
    lenders.set(key, name);
    if (name === undefined || declared.has(name)) return name;
    const message = `${
      cite(mark.text)
    } has no declared level, so this alternative has none either.`;
    notes.warn("undeclared-precedence", mark, message);
    return name;
  };
  for (const mark of marks) {
    const [alternative, name] = [alternativeAt(mark.from), lenderOf(mark)];
    if (name === undefined) continue;
    if (alternative < 0) notes.warn("stray-prec", mark, "This %prec stands in no rule.");
    else if (likes.has(alternative)) repeated(mark, "This alternative");
    else likes.set(alternative, name);
  }
  const overrides = grammar.rules.flatMap(({ lhs, rhs }, rule) => {
    const { like: given, isHelper, from } = typed[rule];
    const like = given ? lenderOf(given) : isHelper ? undefined : likes.get(alternativeAt(from));
    return like === undefined ? [] : { lhs, rhs, like };
  });
  return precedenceWithin(grammar, { levels: named, overrides });
}

/** Numbers the alternatives of all rules in the order of the text; -1 is before the first. */
function alternativeFinder(rules: DraftRule[]): (position: number) => number {
  const openers = rules.flatMap(({ arrow, body }) => {
    let depth = 0;
    const bars = body.filter(({ kind, text }) => {
      if (kind === "operator") depth += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
      return kind === "or" && depth === 0;
    });
    return [arrow, ...bars].map(({ from }) => from);
  }).sort((a, b) => a - b);
  return (position) => {
    let [low, high] = [0, openers.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (openers[middle] <= position) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  };
}
