import { attempt, type Budget, finish } from "../../base/budget.ts";
import { type Grammar, ruleKey } from "../../grammar/grammar.ts";
import { preorder, ruleAt } from "../../grammar/tree.ts";
import { usefulPart } from "../../grammar/symbol_sets.ts";
import type { Sentences } from "../../language/sentences.ts";
import { smallestTree } from "../../parsing/smallest_tree.ts";
import type { Tally } from "./tally.ts";

export interface Blame {
  /** The rule's place in the grammar. */
  index: number;
  upTo: number;
  isSpare: boolean;
}

/** A rule, and the language of the grammar without it. */
interface Suspect {
  index: number;
  sentences: Sentences;
  isEmpty: boolean;
  /** How many strings it has so far, and whether one of them is longer than ε. */
  kept: bigint;
  keepsToken: boolean;
}

export function without(grammar: Grammar, index: number): Grammar {
  return { ...grammar, rules: grammar.rules.toSpliced(index, 1) };
}

/**
 * Looks for a rule without which one side of a tally has no string that the other lacks. Such a
 * rule is in every tree of every wrong string, so one tree names all the suspects. They are then
 * followed together, length by length, so that the budget may end at any time.
 */
export function blame(grammar: Grammar, side: number, tally: Tally): Blame | undefined {
  const { store: { budget }, open } = tally.languages;
  const { strings } = tally.sides[side];
  let found: Blame | undefined;
  attempt(() => {
    let suspects = rulesOfTrees(grammar, [strings[0], strings.at(-1)!], budget).map((index) => {
      budget.spend(8 * grammar.rules.length);
      const rest = usefulPart(without(grammar, index));
      const isEmpty = rest.rules.length === 0;
      return { index, sentences: open(rest), isEmpty, kept: 0n, keepsToken: false };
    });
    let shared = 0n;
    for (let length = 0; length <= tally.upTo; length++) {
      suspects = suspects.filter((suspect) => {
        finish(suspect.sentences.buildNext());
        const diagram = suspect.sentences.at(length);
        if (!tally.isWithin(diagram, tally.at(1 - side, length))) return false;
        const size = tally.sizes.of(diagram);
        suspect.kept += size;
        suspect.keepsToken ||= length > 0 && size > 0n;
        return true;
      });
      shared += tally.shared[length];
      // The rule is told beside the strings, and must hold for all of them.
      if (length < strings.at(-1)!.length) continue;
      const best = likeliest(suspects, shared);
      found = best && { index: best.index, upTo: length, isSpare: best.kept === shared };
    }
  });
  return found;
}

/** The places of the rules that one tree of each of these sentences uses. */
function rulesOfTrees(grammar: Grammar, strings: string[][], budget: Budget): number[] {
  const used = [...new Set(strings)].map((tokens) => {
    const keys = new Set<string>();
    for (const node of preorder(smallestTree(grammar, tokens, budget)!)) {
      budget.spend(4);
      if (node.children) keys.add(ruleKey(ruleAt(node)));
    }
    return keys;
  });
  budget.spend(4 * grammar.rules.length);
  return grammar.rules.flatMap((rule, index) =>
    used.every((keys) => keys.has(ruleKey(rule))) ? [index] : []
  );
}

/**
 * The suspect that fewest right strings need. One that all of them need, or all but ε, is no more
 * to blame than the grammar as a whole; nor is one of several that every sentence needs.
 */
function likeliest(suspects: Suspect[], shared: bigint): Suspect | undefined {
  const telling = suspects.filter(({ kept, keepsToken, isEmpty }) =>
    keepsToken || kept === shared && (!isEmpty || suspects.length === 1)
  );
  return telling.reduce((best, next) => next.kept > best.kept ? next : best, telling[0]);
}
