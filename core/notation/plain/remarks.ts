import { type Notes, quotingAll, replacing, spanning } from "../notes.ts";
import { isCourseWord, isEpsilon, isWordLike } from "../spellings.ts";
import { countNames, isMark, type Line, type Token } from "./token.ts";

/** A `#` that could open a remark, with the tokens from it to the next such or the line's end. */
interface Hash {
  line: Line;
  at: number;
  /** With any more `#` that touch it. */
  mark: Token;
  tail: Token[];
}

type Reading = "remark" | "likely remark" | "likely terminal" | "terminal";

const FEW_LETTERS = /^[a-dx-z01]+$/;
const DESCRIBES_EMPTY = /^(?:empty|nothing|null|none)$/i;

/** Takes away `#` remarks. `#` is also a common terminal, so what follows each one decides. */
export function withoutRemarks(text: string, lines: Line[], notes: Notes): Line[] {
  const hashes = lines.flatMap(hashesIn);
  if (hashes.length === 0) return lines;
  const judge = new Judge(text, lines, hashes);
  const hasRemarks = hashes.some((hash) => judge.read(hash, false).endsWith("remark"));
  // A title may hold anything.
  const firstArrow = lines.flat().find(({ kind }) => kind === "arrow")?.from ?? 0;
  const ends = new Map<Line, number>();
  const [comments, terminals]: Token[][] = [[], []];
  for (const hash of hashes) {
    const { line, at, mark } = hash;
    if (ends.has(line)) continue;
    const reading = judge.read(hash, hasRemarks);
    if (reading.startsWith("likely") && mark.from > firstArrow) {
      (reading === "likely remark" ? comments : terminals).push(mark);
    }
    if (!reading.endsWith("remark")) continue;
    ends.set(line, at);
    notes.highlight("comment", spanning(mark, line[line.length - 1]));
  }
  if (comments.length > 0) {
    const others = comments.length > 1 ? ", as are others like it" : "";
    const message = `This “#” is read as the start of a comment${others}. It could be a terminal.`;
    const keeping = replacing("Keep it as a comment", comments, "//");
    notes.warn("hash-comment", comments[0], message, quotingAll(comments), keeping);
  }
  if (terminals.length > 0) {
    const message = "This “#” is read as a terminal, though it could start a comment.";
    const commenting = replacing("Read it as a comment", terminals, "//");
    notes.warn("perhaps-comment", terminals[0], message, commenting, quotingAll(terminals));
  }
  return lines.map((line) => line.slice(0, ends.get(line)));
}

function hashesIn(line: Line): Hash[] {
  const hashes: Hash[] = [];
  for (const [at, token] of line.entries()) {
    const isHash = isMark(token, "#");
    const last = hashes.at(-1);
    if (isHash && last?.mark.to === token.from) last.mark.to = token.to;
    else if (isHash && (token.spaced || line[at + 1]?.spaced)) {
      hashes.push({ line, at, mark: { ...token }, tail: [] });
    } else last?.tail.push(token);
  }
  return hashes;
}

class Judge {
  /** What stands where no remark can be, and the letters of it. */
  readonly #symbols: Set<string>;
  readonly #letters: Set<string>;
  readonly #counts: Map<string, number>;
  readonly #hasQuotes: boolean;
  /** The hashes of `# 1`, `# 2`, …, which number the rules. */
  readonly #numbering: Set<Hash>;

  constructor(readonly text: string, lines: Line[], hashes: Hash[]) {
    const firsts = new Map(hashes.toReversed().map(({ line, at }) => [line, at]));
    const sure = lines.flatMap((line) => line.slice(0, firsts.get(line)));
    this.#symbols = new Set(sure.map(({ text }) => text));
    this.#letters = new Set([...this.#symbols].join(""));
    this.#counts = countNames(lines);
    this.#hasQuotes = sure.some(({ kind }) => kind === "quoted");
    const numberOf = ({ tail }: Hash) =>
      /^\(?[A-Za-z]?(\d+)[.)]?$/.exec(tail.map(({ text }) => text).join(""))?.[1];
    const numbered = hashes.filter(numberOf);
    const isSeries = numbered.length > 1 && !this.#symbols.has("2") &&
      numbered.every((hash, index) => Number(numberOf(hash)) === index + 1);
    this.#numbering = new Set(isSeries ? numbered : []);
  }

  read(hash: Hash, amongRemarks: boolean): Reading {
    const { line, at, mark, tail } = hash;
    const before = line[at - 1];
    if (mark.spaced && isMark(before, ".;") && !isMark(line.at(-1), before.text)) return "remark";
    if (!before || tail.length === 0) return "terminal";
    const bar = tail.findIndex(({ kind }) => kind === "bar");
    const words = bar < 0 ? tail : tail.slice(0, bar);
    const strange = words.filter((token) => this.#isStrange(token));
    const isProse = words.some((token) => this.#isProse(token));
    const [gap, gapAfter] = [this.#gap(before, mark), this.#gap(mark, tail[0])];
    const isSetOff = gap > 1 && gap > gapAfter && words.length > 0;

    if (before.kind === "arrow" || before.kind === "bar") {
      // `# define name` is a rule of C's preprocessor, and `# empty` a remark on ε.
      if (bar >= 0 || !tail[0].spaced) return "terminal";
      const saysEmpty = words.some(({ text }) => DESCRIBES_EMPTY.test(text) || isEpsilon(text));
      if (saysEmpty || (isProse && (amongRemarks || this.#hasQuotes))) return "likely remark";
      return isProse && strange.length === words.length ? "likely terminal" : "terminal";
    }
    if (isProse && (bar < 0 || isSetOff)) {
      return this.#hasQuotes && mark.spaced && tail[0].spaced ? "remark" : "likely remark";
    }
    if (!mark.spaced) return "terminal";
    const isNew = words.some(({ text }) => !this.#symbols.has(text));
    if (this.#numbering.has(hash) || (isSetOff && (isNew || amongRemarks || gap > 2))) {
      return "likely remark";
    }
    const isOdd = strange.length > 1 || strange.some(({ text }) => text.length > 1);
    const endsLine = bar < 0 && tail.at(-1) === line.at(-1);
    return isSetOff || isOdd || (amongRemarks && endsLine) ? "likely terminal" : "terminal";
  }

  /** Whether a word is no symbol of the grammar, nor a run of them. */
  #isStrange({ kind, text }: Token): boolean {
    if (kind !== "word" || this.#symbols.has(text) || FEW_LETTERS.test(text)) return false;
    return isWordLike(text) || [...text].some((letter) => !this.#letters.has(letter));
  }

  #isProse(token: Token): boolean {
    const { text } = token;
    const isWord = isWordLike(text.replace(/['-].*/, "")) || /(?:(?![a-zA-Z])\p{L}){2}/u.test(text);
    return isWord && this.#isStrange(token) &&
      (!isCourseWord(text) || this.#counts.get(text) === 1);
  }

  #gap(first: Token, second: Token): number {
    return this.text.slice(first.to, second.from).replaceAll("\t", "    ").length;
  }
}
