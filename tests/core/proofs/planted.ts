// Seeded grammars that are ambiguous by construction, on a string too long for the bounded search.
import { type Random, seededRandom } from "../../../core/base/random.ts";
import { type Grammar, makeGrammar, type Rule, rulesByLhs } from "../../../core/grammar/grammar.ts";
import { usefulPart } from "../../../core/grammar/symbol_sets.ts";
import { LR1 } from "../../../core/ambiguity/proofs/lr1.ts";
import { itemsOf } from "../../../core/determinism/items.ts";
import { shortestYieldsOf } from "../../../core/determinism/shortest_inputs.ts";
import { ample } from "../../support/grammars.ts";
import { temptingGrammar } from "./families.ts";

/** Past the 60 tokens to which the bounded search is asked to go. */
export const LEAST_PLANTED_LENGTH = 61;

/** A string of at least that length that a nonterminal derives, if some hundred choices give one. */
function longString(grammar: Grammar, root: string, random: Random): string[] | null {
  const rulesOf = rulesByLhs(grammar);
  const items = itemsOf(grammar);
  const yields = shortestYieldsOf(items, ample());
  let form = [root];
  for (let choices = 0; choices < 300; choices++) {
    const tokens = form.flatMap((symbol) => yields.tokensOf(items.numbers.get(symbol)!, ample()));
    if (tokens.length >= LEAST_PLANTED_LENGTH) return tokens;
    const places = [...form.keys()].filter((at) => rulesOf.has(form[at]));
    const at = places[random(places.length)];
    const rules = rulesOf.get(form[at])!;
    const longer = form.toSpliced(at, 1, ...rules[random(rules.length)].rhs);
    if (longer.some((symbol) => rulesOf.has(symbol))) form = longer;
  }
  return null;
}

/** Rules by which `lhs` derives the tokens alone, through a random tree of new nonterminals. */
function treeOver(lhs: string, tokens: string[], random: Random): Rule[] {
  if (tokens.length <= 1 + random(4)) return [{ lhs, rhs: tokens }];
  const edge = [2, tokens.length][random(2)];
  const from = random(Math.min(edge, tokens.length));
  const to = Math.max(from + 1, tokens.length - random(edge));
  const parts = [tokens.slice(0, from), tokens.slice(from, to), tokens.slice(to)];
  const rules: Rule[] = [];
  const rhs = parts.flatMap((part, at) => {
    if (part.length === 1) return part;
    if (part.length === 0 && random(8) > 0) return [];
    rules.push(...treeOver(`${lhs}${at}`, part, random));
    return [`${lhs}${at}`];
  });
  return [{ lhs, rhs }, ...rules];
}

/** An LR(1) grammar, in which one nonterminal has a second way to derive one long string. */
function withSecondTree(random: Random): Grammar {
  for (;;) {
    const grammar = usefulPart(temptingGrammar(1 + random(1e6)));
    if (grammar.rules.length === 0 || LR1.prove(grammar, ample()) === null) continue;
    const lhs = grammar.nonterminals[random(grammar.nonterminals.length)];
    const tokens = longString(grammar, lhs, random);
    if (!tokens) continue;
    const added = [{ lhs, rhs: ["P"] }, ...treeOver("P", tokens, random)];
    return makeGrammar(grammar.start, [...grammar.rules, ...added]);
  }
}

/** Two lists of `a`, each nested its own way, whose lengths first agree at a product of primes. */
function withLateCoincidence(random: Random): Grammar {
  const primes = [[7, 11], [5, 13], [7, 13], [11, 13], [3, 23], [2, 31]][random(6)];
  const lists = ["X", "Y"].flatMap((lhs, side) => {
    const run = new Array(primes[side]).fill("a");
    const at = [0, run.length, random(run.length)][random(3)];
    return [{ lhs, rhs: run.toSpliced(at, 0, lhs) }, { lhs, rhs: run }];
  });
  const [before, after] = [[[], ["b"], ["a"]][random(3)], [[], ["c"], ["a"]][random(3)]];
  const uses = [{ lhs: "S", rhs: [...before, "X", ...after] }, { lhs: "S", rhs: ["T", ...after] }];
  return makeGrammar("S", [...uses, { lhs: "T", rhs: [...before, "Y"] }, ...lists]);
}

export function plantedGrammar(seed: number): Grammar {
  return (seed % 8 === 0 ? withLateCoincidence : withSecondTree)(seededRandom(seed));
}
