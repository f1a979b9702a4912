/** A set of characters, as runs of code points: in order, apart, and with both ends included. */
export type Runs = [first: number, last: number][];

export const LAST_CODE_POINT = 0x10ffff;

/** Runs in any order, which may touch or overlap. */
export function union(runs: Runs): Runs {
  const merged: Runs = [];
  for (const [first, last] of runs.toSorted(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(runs: Runs): Runs {
  const gaps: Runs = [...runs, [LAST_CODE_POINT + 1]].map((
    [first],
    index,
  ) => [index === 0 ? 0 : runs[index - 1][1] + 1, first - 1]);
  return gaps.filter(([first, last]) => first <= last);
}

export function without(runs: Runs, excluded: Runs): Runs {
  return complement(union([...complement(runs), ...excluded]));
}

export function sizeOf(runs: Runs): number {
  return runs.reduce((size, [first, last]) => size + last - first + 1, 0);
}

export function includes(runs: Runs, point: number): boolean {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (runs[middle][1] < point) low = middle + 1;
    else high = middle;
  }
  return low < runs.length && runs[low][0] <= point;
}

export function charactersOf(runs: Runs): string[] {
  return runs.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, offset) => String.fromCodePoint(first + offset))
  );
}

export function isOneCharacter(text: string): boolean {
  return /^.$/su.test(text);
}

export function runsOf(characters: Iterable<string>): Runs {
  return union(Array.from(characters, (one) => [one.codePointAt(0)!, one.codePointAt(0)!]));
}
