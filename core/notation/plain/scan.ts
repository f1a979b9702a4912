import type { Notes } from "../notes.ts";
import { unescape } from "../quoting.ts";
import { foldMarks, PRIMES } from "../spellings.ts";
import type { Line, Token } from "./token.ts";

const ARROWS = "[-–—−]{1,3}[>→]|==?[>⇒]|::==?|:=|[→⟶⇾⇒⟹↦➔➜➝🡪🡒®:=]";
const ARROW = new RegExp(ARROWS, "uy");
const BAR = /[|∣│¦ǀ⏐]/y;
const WORD = /(?:_\{[^{}|\n]{1,20}\}|[\p{L}\p{N}\p{M}_]|-(?=\p{L}))+/uy;
const WORD_START = /[\p{L}\p{N}_]/uy;
const MARK = /%empty\b|\.{2,3}|[^]/uy;
const SPACE = /[^\S\n]+/y;
/** NLTK's way to go on with a rule on the next line. */
const CONTINUATION = /\\ {0,9}\n{1,3}(?=[ \t]{1,80}['"\p{L}])/uy;
const LINE_COMMENT = /\/\/.*/y;
const REST_OF_LINE = /.*/y;
const CLASS = /\[\w{0,9}(?:a-[c-z]|A-[F-Z]|0-[1-9]|1-[3-9])[\w.+-]{0,30}\]/y;
const QUOTED_ANGLE = /<"((?:[^"\\\n<]|\\.|<(?!"))*(?:<(?=">))?)">/y;
const ANGLE = /[<⟨〈〈]( *)([\p{L}\p{N}_][^<>⟨⟩〈〉〈〉|"\n]*)[>⟩〉〉]/uy;
const QUOTED = new RegExp(
  [
    /"(\\|")"(?=[\s|,;)]|$)|'(\\|')'(?=[\s|,;)]|$)/,
    /"((?:[^"\\\n]|\\.)*)"|'((?:[^'\\\n]|\\.)*)'/,
    /[“”„]([^“”"\n]*?)(?:[”“"]|'')|[‘’]([^‘’'\n]*)[’']|`([^`'\s]+)'/,
  ].map(({ source }) => source).join("|"),
  "y",
);
const GLUED_QUOTED = /'[^\sA-Z'|]{1,20}'/y;
const PRIMED_LEFT_SIDE = new RegExp(`[\\p{L}\\p{N}}][${PRIMES}]{1,4}[>⟩]? {0,9}(?:${ARROWS})`, "u");
const ANGLE_LEFT_SIDE = new RegExp(`${ANGLE.source}[ \\t]*(?:${ARROWS})`, "gu");

/** Cuts the text into lines of tokens, and leaves out comments and blank lines. */
export function scan(text: string, notes: Notes): Line[] {
  return new Scanner(text, notes).lines();
}

class Scanner {
  #at = 0;
  #hasSeenQuote = false;
  /** Without a primed nonterminal, the quote in `E'+'E` opens a terminal. */
  readonly #hasPrimes: boolean;
  /** Only a name that has a rule may be padded, as in `< term >`: `a < b > c` holds none. */
  readonly #angleNames: Set<string>;
  readonly #lastPascalCloser: number;

  constructor(readonly text: string, readonly notes: Notes) {
    this.#hasPrimes = PRIMED_LEFT_SIDE.test(text);
    this.#angleNames = new Set(Array.from(text.matchAll(ANGLE_LEFT_SIDE), (m) => tidy(m[2])));
    this.#lastPascalCloser = text.lastIndexOf("*)");
  }

  lines(): Line[] {
    const lines: Line[] = [];
    let line: Line = [];
    while (this.#at < this.text.length) {
      this.notes.spend(4);
      const from = this.#at;
      if (this.#take(SPACE) || (this.#hasSeenQuote && this.#take(CONTINUATION))) continue;
      if (this.text[from] === "\n") this.#at++;
      else if (this.#skipComment(line)) this.notes.highlight("comment", { from, to: this.#at });
      if (this.#at > from) {
        if (this.text.slice(from, this.#at).includes("\n")) line = [];
        continue;
      }
      const [kind, text] = this.#token();
      if (line.length === 0) lines.push(line);
      line.push({ kind, text, from, to: this.#at, spaced: line.at(-1)?.to !== from });
    }
    return lines;
  }

  #skipComment(line: Line): boolean {
    const { text } = this;
    const from = this.#at;
    const opensLine = line.length === 0;
    if (opensLine && (text[from] === "#" || text.startsWith("```", from))) {
      return Boolean(this.#take(REST_OF_LINE));
    }
    const isPascal = text.startsWith("(*", from) && this.#lastPascalCloser > from + 1 &&
      (opensLine || this.#hasSeenQuote || line.at(-1)!.text === ";");
    if (!isPascal && !text.startsWith("/*", from)) return Boolean(this.#take(LINE_COMMENT));
    const end = text.indexOf(isPascal ? "*)" : "*/", from + 2);
    if (end < 0) {
      const message = "This comment is never closed. If “/” and “*” are terminals, space them.";
      this.notes.error("unclosed-comment", { from, to: from + 2 }, message);
    }
    this.#at = end < 0 ? text.length : end + 2;
    return true;
  }

  #token(): [Token["kind"], string] {
    let match: RegExpExecArray | null;
    if (this.#take(BAR)) return ["bar", "|"];
    if (this.#sees(WORD_START)) return ["word", this.#word()];
    if ((match = this.#take(ARROW))) return ["arrow", match[0]];
    if (/["'“”„‘’`]/.test(this.text[this.#at])) {
      if ((match = this.#take(QUOTED))) {
        this.#hasSeenQuote = true;
        return ["quoted", unescape(match.slice(1).find((inside) => inside !== undefined)!)];
      }
      if (this.text[this.#at] !== "`") return ["unclosed", this.#take(REST_OF_LINE)![0]];
    }
    if ((match = this.#take(CLASS))) return ["class", match[0]];
    if ((match = this.#take(QUOTED_ANGLE))) return ["angle", unescape(match[1])];
    if ((match = this.#sees(ANGLE))) {
      const name = tidy(match[2]);
      const isPadded = match[1] !== "" || match[2].endsWith(" ");
      if (!isPadded || this.#angleNames.has(name)) {
        this.#take(ANGLE);
        return ["angle", name];
      }
    }
    return ["mark", foldMarks(this.#take(MARK)![0])];
  }

  #word(): string {
    const from = this.#at;
    const atPrime = () =>
      PRIMES.includes(this.text[this.#at] ?? " ") && (this.#hasPrimes || !this.#sees(GLUED_QUOTED));
    while (this.#take(WORD) && atPrime()) while (atPrime()) this.#at++;
    return this.text.slice(from, this.#at);
  }

  #sees(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    return pattern.exec(this.text);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = this.#sees(pattern);
    if (match) this.#at += match[0].length;
    return match;
  }
}

function tidy(name: string): string {
  return name.trim().replace(/\s+/g, " ").replace(/[’′]/g, "'");
}
