import type { Budget } from "../base/budget.ts";
import type { Span } from "./reading.ts";

/** Text on its way through the reader, which still knows where each stretch of it was typed. */
export interface Source {
  text: string;
  typedSpan(span: Span): Span;
}

/** Replaces every match of a global pattern. A replacement stands for the whole of its match. */
export function rewrite(
  source: Source,
  pattern: RegExp,
  replace: (match: RegExpExecArray) => string,
  budget?: Budget,
): Source {
  const parts: string[] = [];
  const starts: number[] = [];
  const ends: number[] = [];
  let copied = 0;
  const copyUpTo = (end: number) => {
    parts.push(source.text.slice(copied, end));
    for (; copied < end; copied++) {
      starts.push(copied);
      ends.push(copied + 1);
    }
  };
  for (const match of source.text.matchAll(pattern)) {
    budget?.spend(8);
    const replacement = replace(match);
    if (replacement === match[0]) continue;
    copyUpTo(match.index);
    copied += match[0].length;
    parts.push(replacement);
    for (let left = replacement.length; left > 0; left--) {
      starts.push(match.index);
      ends.push(copied);
    }
  }
  if (parts.length === 0) return source;
  budget?.spend(source.text.length);
  copyUpTo(source.text.length);
  return {
    text: parts.join(""),
    typedSpan({ from, to }): Span {
      if (from < to) return source.typedSpan({ from: starts[from], to: ends[to - 1] });
      const at = ends[from - 1] ?? 0;
      return source.typedSpan({ from: at, to: at });
    },
  };
}

export function asTyped(text: string): Source {
  return { text, typedSpan: ({ from, to }) => ({ from, to }) };
}

/** Word and PowerPoint paste the Symbol and Wingdings fonts as private characters. */
const PRIVATE_GLYPHS = new Map([
  ["\uf0ae", "→"],
  ["\uf0e0", "→"],
  ["\uf0de", "⇒"],
  ["\uf065", "ε"],
  ["\uf06c", "λ"],
  ["\uf0ce", "∈"],
  ["\uf07c", "|"],
  ["\uf0b7", "•"],
]);

const UNUSUAL = new RegExp(
  [
    /(?<newline>\r\n?|[\v\f\u0085\u2028\u2029])/u,
    /(?<space>[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000])/u,
    /(?<invisible>[\u00ad\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff])/u,
    /(?<styled>[\u{1d400}-\u{1d7ff}\u210e\ufb00-\ufb06\uff01-\uff5e])/u,
    /\p{L}\p{M}{1,4}|[\uf000-\uf0ff]/u,
  ].map(({ source }) => source).join("|"),
  "gu",
);

/** Undoes typesetting: math italics, ligatures, odd spaces and line ends, loose accents. */
export function plainCharacters(text: string, budget?: Budget): Source {
  return rewrite(asTyped(text), UNUSUAL, ({ 0: found, groups }) => {
    if (groups!.newline) return "\n";
    if (groups!.space) return " ";
    if (groups!.invisible) return "";
    return PRIVATE_GLYPHS.get(found) ?? found.normalize(groups!.styled ? "NFKC" : "NFC");
  }, budget);
}
