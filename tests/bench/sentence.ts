import { seededRandom } from "../../core/base/random.ts";
import { type Grammar, rulesByLhs } from "../../core/grammar/grammar.ts";

/** Expands random nonterminals by random rules, in fresh tries, until a sentence has this length. */
export function sentenceOf(grammar: Grammar, length: number): string[] {
  const random = seededRandom(1);
  const rulesOf = rulesByLhs(grammar);
  const shortest = new Map(grammar.terminals.map((name) => [name, [name]]));
  for (const _ of grammar.nonterminals) {
    for (
      const { lhs, rhs } of grammar.rules.filter(({ rhs }) => rhs.every((it) => shortest.has(it)))
    ) {
      const tokens = rhs.flatMap((symbol) => shortest.get(symbol)!);
      if (tokens.length < (shortest.get(lhs)?.length ?? Infinity)) shortest.set(lhs, tokens);
    }
  }
  for (let form = [grammar.start];;) {
    const tokens = form.flatMap((symbol) => shortest.get(symbol)!);
    if (tokens.length === length) return tokens;
    const at = random(form.length);
    const rules = rulesOf.get(form[at]);
    if (rules) form.splice(at, 1, ...rules[random(rules.length)].rhs);
    if (tokens.length > length || !form.some((symbol) => rulesOf.has(symbol))) {
      form = [grammar.start];
    }
  }
}
