import type { Span } from "../reading.ts";
import type { Source } from "../source.ts";

export function excerpt(source: Source, { from, to }: Span): Source {
  return {
    text: source.text.slice(from, to),
    typedSpan: (span) => source.typedSpan({ from: from + span.from, to: from + span.to }),
  };
}

/** One source after another. A string stands for the gap between its neighbours. */
export function chained(first: Source, ...rest: (Source | string)[][]): Source {
  const given = [first, ...rest.flat()];
  let last = first;
  const parts = given.map((part, index) =>
    typeof part === "string" ? filler(part, last, given[index + 1]) : last = part
  );
  const starts = [0];
  for (const { text } of parts) starts.push(starts.at(-1)! + text.length);
  const within = (at: number, from: number, to: number): Span => {
    const index = lastNotAbove(starts, at, parts.length - 1);
    return parts[index].typedSpan({ from: from - starts[index], to: to - starts[index] });
  };
  return {
    text: parts.map(({ text }) => text).join(""),
    typedSpan({ from, to }): Span {
      if (from >= to) return within(from - 1, from, from);
      return { from: within(from, from, from + 1).from, to: within(to - 1, to - 1, to).to };
    },
  };
}

function filler(text: string, before: Source, after?: Source | string): Source {
  const { length } = before.text;
  return {
    text,
    typedSpan: ({ from }) =>
      from === text.length && typeof after === "object"
        ? after.typedSpan({ from: 0, to: 0 })
        : before.typedSpan({ from: length, to: length }),
  };
}

function lastNotAbove(sorted: number[], value: number, high: number): number {
  let low = 0;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
