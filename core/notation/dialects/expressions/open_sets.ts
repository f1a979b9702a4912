import {
  charactersOf,
  includes,
  type Runs,
  runsOf,
  sizeOf,
  union,
  without,
} from "./code_points.ts";
import type { CharacterSet } from "./expression.ts";

/** Splitting sets against one another takes time in the square of their number. */
export const MOST_OPEN_SETS = 100;
const MOST_LISTED = 128;
const MOST_UNPRINTABLE = 8;

/** The terminals that a set stands for: characters, and tokens for all its others. */
export interface Members {
  characters: string[];
  tokens: string[];
}

/** The characters of a set that is small enough to list. Any other set is open. */
export function listed({ runs }: CharacterSet): string[] | undefined {
  if (sizeOf(runs) > MOST_LISTED) return;
  const characters = charactersOf(runs);
  const unprintable = characters.filter((character) => /\p{C}/u.test(character));
  return unprintable.length > MOST_UNPRINTABLE ? undefined : characters;
}

/**
 * An open set is one terminal. Where it shares characters with other terminals or sets, it is cut
 * into the fewest parts that share none, so that a text has the same trees as its terminals have.
 */
export function partition(sets: CharacterSet[], singled: Set<string>): Members[] {
  const singles = runsOf(singled);
  const rests = sets.map(({ runs }) => without(runs, singles));
  const cuts = [...new Set(rests.flat().flatMap(([first, last]) => [first, last + 1]))]
    .sort((a, b) => a - b);
  const parts = new Map<string, { owners: number[]; runs: Runs }>();
  for (const [index, first] of cuts.entries()) {
    const owners = [...rests.keys()].filter((owner) => includes(rests[owner], first));
    if (owners.length === 0) continue;
    const key = owners.join();
    if (!parts.has(key)) parts.set(key, { owners, runs: [] });
    parts.get(key)!.runs.push([first, cuts[index + 1] - 1]);
  }

  const members = sets.map(({ runs }): Members => ({
    characters: [...singled].filter((one) => includes(runs, one.codePointAt(0)!)).sort(),
    tokens: [],
  }));
  const sizes = sets.map(({ runs }) => sizeOf(runs));
  const taken = new Set<string>();
  for (
    const { owners, runs } of [...parts.values()].sort((a, b) => sizeOf(b.runs) - sizeOf(a.runs))
  ) {
    const narrowest = sets[owners.reduce((a, b) => sizes[b] < sizes[a] ? b : a)].text;
    const name = taken.has(narrowest) ? nameOfRuns(union(runs)) : narrowest;
    const isCharacter = sizeOf(runs) === 1;
    if (!isCharacter) taken.add(name);
    for (const owner of owners) {
      if (isCharacter) members[owner].characters.push(String.fromCodePoint(runs[0][0]));
      else members[owner].tokens.push(name);
    }
  }
  return members;
}

function nameOfRuns([[first, last], second]: Runs): string {
  const hex = (point: number) => point.toString(16).toUpperCase().padStart(4, "0");
  return `U+${hex(first)}-${hex(last)}${second ? ",etc" : ""}`;
}
