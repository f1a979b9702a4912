const LONGEST_EXCERPT = 40;

/** The beginning of a text that is too long to repeat. */
export function abbreviate(text: string, longest = LONGEST_EXCERPT): string {
  return text.length > longest ? `${text.slice(0, longest).toWellFormed()}…` : text;
}

/** The room that one part of a result has in JSON. Once something has not fitted, nothing does. */
export class Allowance {
  #bytes: number;

  constructor(bytes: number) {
    this.#bytes = bytes;
  }

  get isSpent(): boolean {
    return this.#bytes < 0;
  }

  /** Takes room for these strings and `framing` bytes around them, and tells whether there was. */
  take(texts: readonly string[], framing = 0): boolean {
    this.#bytes -= framing;
    for (let at = 0; at < texts.length && !this.isSpent; at++) {
      this.#bytes -= bytesAsItem(texts[at]);
    }
    return !this.isSpent;
  }
}

/** At least its size in UTF-8 as an item of a list, with every control character escaped. */
function bytesAsItem(text: string): number {
  let bytes = '"",'.length;
  for (let at = 0; at < text.length; at++) {
    const point = text.codePointAt(at)!;
    if (point > 0xffff) at++;
    bytes += bytesOf(point);
  }
  return bytes;
}

function bytesOf(point: number): number {
  if (point >= 0x20 && point < 0x7f) return point === 0x22 || point === 0x5c ? 2 : 1;
  const isEscaped = point < 0xa0 || (point >= 0xd800 && point <= 0xdfff);
  return isEscaped ? "\\u0000".length : point < 0x800 ? 2 : point <= 0xffff ? 3 : 4;
}
