import { type Budget, OutOfBudget } from "../../base/budget.ts";
import type { Grammar } from "../../grammar/grammar.ts";
import type { TestString } from "../../notation/reading.ts";
import { isEpsilon } from "../../notation/spellings.ts";
import { Lexicon } from "../../notation/strings/lexicon.ts";
import { splitString } from "../../notation/strings/split_string.ts";

const MOST_SPLITS = 64;

/**
 * Gives the ways to read one of the teacher's strings in a student's terminals. If the reference
 * has split it, there is just that one. Otherwise every split counts, so that a decoy terminal `ba`
 * cannot hide that the grammar accepts `b a`; and only a terminal that the teacher has used may
 * span a space or be spelled like ε.
 */
export function splitsOf(
  spelled: Grammar,
  known: string[],
): (string: TestString, budget: Budget) => string[][] {
  const isPlain = (name: string) => !/\s/.test(name) && !isEpsilon(name);
  const terminals = spelled.terminals.filter((name) => isPlain(name) || known.includes(name));
  const plain = Lexicon.of({ ...spelled, terminals });

  return ({ tokens, text }, budget) => {
    if (tokens) return [tokens];
    const isQuoted = (name: string) => text.includes(`"${name}"`) && text !== `"${name}"`;
    budget.spend(spelled.terminals.length);
    const quoted = spelled.terminals.filter((name) => !isPlain(name) && isQuoted(name));
    const lexicon = quoted.length === 0
      ? plain
      : Lexicon.of({ ...spelled, terminals: [...terminals, ...quoted] });
    const first = splitString(text, lexicon, budget);
    if (first.kind !== "split") {
      if (first.kind === "unknown") return [];
      throw new OutOfBudget("memory");
    }

    const words: string[][] = [];
    first.tokens.forEach(({ text: name, from }, at) => {
      if (first.tokens[at - 1]?.to === from && !/["'“‘]/.test(text[from])) words.at(-1)!.push(name);
      else words.push([name]);
    });
    return words.reduce((splits: string[][], word) => {
      const ways = splitsOfWord(word.join(""), lexicon.spellings, budget);
      if (splits.length * ways.length > MOST_SPLITS) throw new OutOfBudget("memory");
      return splits.flatMap((split) => ways.map((way) => [...split, ...way]));
    }, [[]]);
  };
}

function splitsOfWord(word: string, terminals: Map<string, string>, budget: Budget): string[][] {
  const rests = new Map<number, string[][]>([[word.length, [[]]]]);
  for (let at = word.length - 1; at >= 0; at--) {
    budget.spend(terminals.size);
    const ways = [...terminals.keys()].filter((name) => word.startsWith(name, at))
      .flatMap((name) => rests.get(at + name.length)?.map((rest) => [name, ...rest]) ?? []);
    budget.spend(ways.length * (ways[0]?.length ?? 0));
    rests.set(at, ways.slice(0, MOST_SPLITS + 1));
  }
  return rests.get(0)!;
}
