import { Budget } from "../../core/base/budget.ts";
import { type Grammar, makeGrammar, type Rule, ruleKey } from "../../core/grammar/grammar.ts";
import { seededRandom } from "../../core/base/random.ts";

/** A budget that a passing test never meets. */
export const ample = () => new Budget(120_000);

export const words = (text: string) => text.split(/\s+/).filter((word) => word && word !== "ε");

/** A grammar from spaced lines such as `S -> a S b | ε`, made without the product's reader. */
export function grammarOf(...lines: string[]): Grammar {
  const rules = lines.flatMap((line) => {
    const [lhs, alternatives] = line.split(" -> ");
    return alternatives.split(" | ").map((rhs) => ({ lhs, rhs: words(rhs) }));
  });
  return makeGrammar(rules[0].lhs, rules);
}

export const showGrammar = (grammar: Grammar) =>
  grammar.rules.map(({ lhs, rhs }) => `${lhs} -> ${rhs.join(" ") || "ε"}`).join("\n");

/**
 * A small grammar for a seed. Each seed picks its own mix, so that the family holds ε-rules, unit
 * cycles and useless symbols, and also grammars that are unambiguous or only deeply ambiguous.
 */
export function randomGrammar(seed: number): Grammar {
  const random = seededRandom(seed);
  const nonterminals = ["S", "A", "B", "C", "D"].slice(0, 1 + random(5));
  const terminals = ["a", "b", "c"].slice(0, [1, 2, 2, 2, 3, 3][random(6)]);
  const terminalPercent = 35 + random(40);
  const lengths = [[0, 1, 1, 2, 2, 3], [0, 1, 2, 2, 3, 3, 4], [1, 2, 2, 3, 3, 4]][random(3)];
  const pick = <T>(items: T[]) => items[random(items.length)];
  const rules = new Map<string, Rule>();
  for (const lhs of nonterminals) {
    for (let left = 1 + random(3) + (lhs === "S" ? random(2) : 0); left > 0; left--) {
      const rhs = Array.from(
        { length: pick(lengths) },
        () => pick(random(100) < terminalPercent ? terminals : nonterminals),
      );
      rules.set(ruleKey({ lhs, rhs }), { lhs, rhs });
    }
  }
  return makeGrammar("S", [...rules.values()]);
}

/** Runs a check on the grammars of seeds 1 to `count`, and names the one that fails. */
export function forRandomGrammars(count: number, check: (grammar: Grammar, seed: number) => void) {
  for (let seed = 1; seed <= count; seed++) {
    const grammar = randomGrammar(seed);
    try {
      check(grammar, seed);
    } catch (cause) {
      throw new Error(`Failed on seed ${seed}:\n${showGrammar(grammar)}`, { cause });
    }
  }
}
