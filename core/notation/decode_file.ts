import { CODE_PAGES, likelihood } from "./code_pages.ts";
import { normalizeText } from "./normalize_text.ts";

declare const TextDecoder: new (
  encoding: string,
  options?: { fatal: boolean },
) => { encoding: string; decode(bytes: Uint8Array, options?: { stream: boolean }): string };

/** One way to read a file that is not in Unicode. */
export interface Guess {
  /** A label of the Encoding Standard. */
  encoding: string;
  /** As in "Windows-1253 (Greek)". */
  name: string;
  /** The first line that depends on the encoding. */
  sample: string;
}

export interface Decoded {
  text: string;
  /** Present where the file is not in Unicode. The likeliest comes first. */
  guesses?: Guess[];
}

/** So many bytes, from the first that is not ASCII, decide a guess. */
const SAMPLE_BYTES = 32 * 1024;
const SAMPLE_CHARACTERS = 40;

/**
 * A file's text. One that is in UTF-8 or UTF-16 is read as that, and any other in `encoding`, or
 * else in the likeliest code page. Bytes that make no character become U+FFFD.
 */
export function decodeFile(bytes: Uint8Array, encoding?: string): Decoded {
  const unicode = unicodeOf(bytes);
  if (unicode) return { text: normalizeText(new TextDecoder(unicode).decode(bytes)) };
  const guesses = guessesFor(bytes);
  return { text: normalizeText(decode(bytes, encoding ?? guesses[0].encoding)), guesses };
}

/** The standard's own label for an encoding, such as "windows-1253" for "cp1253", if it is one. */
export function encodingNamed(label: string): string | undefined {
  const name = label.trim().toLowerCase().replace(/^(?:cp|windows|ms)?[-_ ]?(?=\d+$)/, "cp");
  const alias = /^cp(?:932|936|949|950)$/.test(name)
    ? { cp932: "sjis", cp936: "gbk", cp949: "euc-kr", cp950: "big5" }[name]
    : name.replace(/^shift ?jis$/, "sjis").replace(/^latin-/, "latin");
  try {
    return new TextDecoder(alias!).encoding;
  } catch {
    return undefined;
  }
}

/** As a stream, since some releases of Node otherwise take Windows-1252 for Latin-1. */
function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode(new Uint8Array());
}

function guessesFor(bytes: Uint8Array): Guess[] {
  const first = bytes.findIndex((byte) => byte >= 0x80);
  const from = Math.max(bytes.lastIndexOf(0x0a, first) + 1, first - 200);
  const sample = bytes.subarray(from, from + SAMPLE_BYTES);
  const head = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = encodingNamed(/^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1] ?? "");
  // A runtime may have been built without some.
  return CODE_PAGES.filter(({ encoding }) => encodingNamed(encoding)).map((page) => {
    const text = decode(sample, page.encoding);
    const isDeclared = page.encoding === declared && declared !== "utf-8";
    return { page, text, score: isDeclared ? Number.MAX_VALUE : likelihood(text, page) };
  }).sort((a, b) => b.score - a.score).map(({ page: { encoding, name }, text }) => {
    const [line] = text.split(/[\r\n]/, 1);
    const start = Math.max(0, line.search(/[^\p{ASCII}]/u) - SAMPLE_CHARACTERS / 2);
    const sample = line.slice(start, start + SAMPLE_CHARACTERS).trim().toWellFormed();
    return { encoding, name, sample };
  });
}

function unicodeOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";

  // In UTF-16 every ASCII character has a zero for its high byte. Other text has next to none.
  const zeros = [0, 0];
  bytes.forEach((byte, index) => zeros[index % 2] += byte === 0 ? 1 : 0);
  const [even, odd] = zeros;
  const wide = bytes.length % 2 === 0 && even !== odd && (odd > even ? "utf-16le" : "utf-16be");
  if (wide && Math.abs(even - odd) * 8 > bytes.length) return wide;
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return "utf-8";
  } catch {
    return wide || undefined;
  }
}
