import type { Budget } from "../../base/budget.ts";
import type { Named } from "../draft.ts";
import type { Span } from "../reading.ts";
import { asTyped, plainCharacters, rewrite, type Source } from "../source.ts";
import { foldMarks, foldName, isEpsilon } from "../spellings.ts";
import type { Lexicon, Split } from "./lexicon.ts";

/** Opens a line of quoted terminals, for the rare string that no plainer line spells. */
export const EXACT_PREFIX = "%tokens";

export type StringSplit =
  | { kind: "split"; tokens: Named[] }
  | { kind: "unknown" | "too-long"; span: Span };

const AROUND = /^\s*(?:"(?=.*"\s*$)|'(?=.*'\s*$)|“(?=.*”\s*$)|‘(?=.*’\s*$)|`(?=.*`\s*$))/;

/** Splits one test string: as typed if it can be, or else with its typesetting or quotes undone. */
export function splitString(text: string, lexicon: Lexicon, budget: Budget): StringSplit {
  if (text.startsWith(EXACT_PREFIX)) {
    const source = rewrite(asTyped(text), new RegExp(`^${EXACT_PREFIX}`, "g"), () => "", budget);
    const exact = lexicon.split(source.text, "quoted", budget);
    if (exact.kind === "split") return placed(exact, source, lexicon);
  }
  let furthest: StringSplit & { span: Span } | undefined;
  for (const [source, forms] of readingsOf(text, budget)) {
    const trimmed = source.text.trim();
    if (spellsEpsilon(trimmed) && !lexicon.has(trimmed)) return { kind: "split", tokens: [] };
    const split = placed(lexicon.split(source.text, forms, budget), source, lexicon);
    if (split.kind !== "unknown") return split;
    if (!furthest || split.span.from > furthest.span.from) furthest = split;
  }
  return furthest!;
}

function spellsEpsilon(text: string): boolean {
  return isEpsilon(text) || /^\$?\\(?:(?:var)?epsilon|lambda)\$?$/.test(text);
}

function* readingsOf(text: string, budget: Budget): Generator<[Source, "bare" | "either"]> {
  yield [asTyped(text), "bare"];
  budget.spend(text.length >> 2);
  const plain = rewrite(
    plainCharacters(text, budget),
    /\p{L}(?:_\{[^{}]{1,20}\}|_\d+|[₀-₉]+)|[’′](?<=\p{L}.)|[−–‐‑∗…]/gu,
    ([found]) => foldMarks(foldName(found)),
    budget,
  );
  yield [plain, "either"];
  for (const source of [asTyped(text), plain]) {
    if (!AROUND.test(source.text)) continue;
    const last = source.text.trimEnd().length - 1;
    const first = source.text.length - source.text.trimStart().length;
    const isOuter = (index: number) => index === first || index === last;
    yield [rewrite(source, /["'“”‘’`]/g, (m) => isOuter(m.index) ? "" : m[0], budget), "bare"];
  }
}

function placed(split: Split, { text, typedSpan }: Source, lexicon: Lexicon): StringSplit {
  if (split.kind === "split") {
    return { kind: "split", tokens: split.tokens.map((t) => ({ ...typedSpan(t), text: t.text })) };
  }
  const { at } = split;
  if (split.kind === "too-long") {
    return { kind: "too-long", span: typedSpan({ from: at, to: text.length }) };
  }
  // Where terminals are words, the whole word is the unknown symbol: `cats`, not its `s`.
  const word = lexicon.hasWords ? /^[\p{L}\p{N}_]+/u.exec(text.slice(at))?.[0] : undefined;
  const { before } = split;
  const continues = word && before?.to === at && /^[\p{L}\p{N}]{2}/u.test(before.text);
  const length = (word ?? String.fromCodePoint(text.codePointAt(at)!)).length;
  return {
    kind: "unknown",
    span: typedSpan({ from: continues ? before.from : at, to: at + length }),
  };
}
