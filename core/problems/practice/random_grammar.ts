import type { Random } from "../../base/random.ts";
import { type Grammar, makeGrammar, type Rule, ruleKey } from "../../grammar/grammar.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";

const NONTERMINALS = ["S", "A", "B", "C"];
const TERMINALS = ["a", "b", "c", "d"];
const LENGTHS = [0, 1, 1, 2, 2, 2, 3, 3, 3];

export function pick<Item>(items: readonly Item[], random: Random): Item {
  return items[random(items.length)];
}

/** Null unless every rule is useful, no rule is repeated, and there are two terminals or more. */
function ifSound(rules: Rule[]): Grammar | null {
  const drawn = makeGrammar("S", rules);
  const isSound = new Set(rules.map(ruleKey)).size === rules.length && drawn.terminals.length > 1 &&
    usefulPart(drawn).rules.length === rules.length;
  if (!isSound) return null;
  // Terminals are a, b, c in the order in which they appear, so that none is skipped.
  const names = new Map(drawn.terminals.map((name, at) => [name, TERMINALS[at]]));
  return makeGrammar(
    "S",
    rules.map(({ lhs, rhs }) => ({ lhs, rhs: rhs.map((it) => names.get(it) ?? it) })),
  );
}

/** LL(1) grammars are rare by chance, so a `predictive` one mostly begins its rules with different terminals. */
export function randomGrammar(random: Random, predictive: boolean): Grammar | null {
  const nonterminals = NONTERMINALS.slice(0, 2 + random(3));
  const terminals = TERMINALS.slice(0, predictive ? 4 : 2 + random(3));
  const rules = nonterminals.flatMap((lhs) => {
    const count = pick([1, 2, 2, 2, 3], random);
    const offset = random(terminals.length);
    return Array.from({ length: count }, (_, at) => {
      // A nonterminal whose only rule has one symbol, or none, teaches nothing.
      const length = Math.max(pick(LENGTHS, random), count === 1 ? 2 : 0);
      const rhs = Array.from({ length }, () => pick(random(2) ? terminals : nonterminals, random));
      if (predictive && length > 0 && random(4) > 0) {
        rhs[0] = terminals[(offset + at) % terminals.length];
      }
      return { lhs, rhs };
    }).sort((a, b) => b.rhs.length - a.rhs.length);
  });
  return rules.length >= 4 && rules.length <= 8 ? ifSound(rules) : null;
}

export function randomChomsky(random: Random): Grammar | null {
  const nonterminals = NONTERMINALS.slice(0, 3 + random(2));
  return ifSound(nonterminals.flatMap((lhs) => [
    ...Array.from(
      { length: 1 + random(2) },
      () => ({ lhs, rhs: [pick(nonterminals, random), pick(nonterminals, random)] }),
    ),
    ...lhs === "S" || random(5) === 0 ? [] : [{ lhs, rhs: [pick(TERMINALS.slice(0, 2), random)] }],
  ]));
}
