import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { makeGrammar } from "../../../core/grammar/grammar.ts";
import { decodeFile, encodingNamed } from "../../../core/notation/decode_file.ts";
import { normalizeText } from "../../../core/notation/normalize_text.ts";
import { printGrammar } from "../../../core/notation/print_grammar.ts";
import { printJflap } from "../../../core/notation/print_jflap.ts";
import { readGrammar } from "../../../core/notation/read_grammar.ts";
import { forRandomGrammars, grammarOf } from "../../support/grammars.ts";
import { rulesOf } from "./cases.ts";

const ENCODINGS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 LE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(text, "utf16le").swap16(),
  "UTF-16 BE with a mark": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Windows-1252": (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};

function jffOf(...lines: string[]): string {
  const printed = printJflap(grammarOf(...lines));
  assert.ok("jff" in printed);
  return printed.jff;
}

Deno.test("one grammar reads alike in every encoding and layout, as text and as .jff", () => {
  const rule = "S -> ñ S € | < &";
  for (const file of [`${rule}\n`, jffOf(rule)]) {
    const layouts = ["\r\n", "\r", "\n\n"].map((end) => file.replaceAll("\n", end));
    for (const text of [file, `Exercise 1\n\n${file}`, ...layouts]) {
      for (const [name, encode] of Object.entries(ENCODINGS)) {
        assert.deepEqual(readGrammar(decodeFile(encode(text)).text).grammar, grammarOf(rule), name);
      }
    }
  }
});

Deno.test("UTF-16 without a mark is found in text that is mostly not ASCII", () => {
  for (const name of ["UTF-16 LE", "UTF-16 BE"]) {
    assert.equal(decodeFile(ENCODINGS[name]("S→αβγδ𝑎𝑏αβγδ")).text, "S→αβγδ𝑎𝑏αβγδ");
  }
});

Deno.test("a short file in a code page is read in that one, and says so", () => {
  const file = new URL("../../cases/encodings.json", import.meta.url);
  const cases = JSON.parse(Deno.readTextFileSync(file));
  const read = cases.map(({ hex }) => {
    const { text, guesses } = decodeFile(Buffer.from(hex, "hex"));
    return { encoding: guesses[0].encoding, text, hex };
  });
  assert.deepEqual(read, cases);
});

Deno.test("a chosen encoding holds for a file that is not in Unicode, and for no other", () => {
  const greek = Buffer.from("S -> a | \xe5", "latin1");
  assert.equal(decodeFile(greek, "windows-1252").text, "S -> a | å");
  assert.deepEqual(decodeFile(Buffer.from("S → ε"), "gbk"), { text: "S → ε" });
  const labels = ["CP1253", "1251", "Shift JIS", "cp936", "latin-2", "klingon"];
  const names = ["windows-1253", "windows-1251", "shift_jis", "gbk", "iso-8859-2", undefined];
  assert.deepEqual(labels.map(encodingNamed), names);
});

Deno.test("one stray byte does not make a code page of UTF-8", () => {
  const bytes = Buffer.concat([Buffer.from("S → aSb | ε // caf"), Buffer.from([0xe9])]);
  assert.equal(decodeFile(bytes).text, "S → aSb | ε // caf\ufffd");
});

Deno.test("pasted text loses its mark, odd line ends and lone surrogates", () => {
  assert.equal(normalizeText("\ufeffa\r\nb\rc\u2028\ud800"), "a\nb\nc\n\ufffd");
});

Deno.test("a .jff reads back as its grammar, with the start's rules first", () => {
  forRandomGrammars(100, (grammar) => {
    const reversed = makeGrammar(grammar.start, grammar.rules.toReversed());
    const printed = printJflap(reversed);
    assert.ok("jff" in printed);
    const read = readGrammar(printed.jff).grammar!;
    assert.deepEqual([read.start, rulesOf(read)], [grammar.start, rulesOf(grammar)]);
  });
});

Deno.test("a grammar that JFLAP cannot hold is refused with the symbol at fault", () => {
  const faults = [["E -> id", "id"], ["S1 -> a", "S1"], ["S -> X", "X"], ["S -> λ", "λ"]];
  for (const [rule, symbol] of faults) {
    const printed = printJflap(grammarOf(rule));
    assert.ok("reason" in printed && printed.reason.includes(`“${symbol}”`), rule);
  }
});

Deno.test("printing quotes, brackets and directs only where it must", () => {
  const texts = [
    "E → E + T | T\nT → ( E ) | id | ε\n",
    'R → R "|" R | R * | "ε" | "e" | a\n',
    "%symbols words\nS → ab | ba\n",
    '%start S\nA → a\nS → A <"no rule">\n',
    'S1 → <"S_1"> "S1"\n<"S_1"> → <a name>\n<a name> → x\n',
    "%start <S>\n",
    `S → ${"x ".repeat(30)}y\n  | ${"y ".repeat(20)}x | z\n`,
  ];
  for (const text of texts) assert.equal(printGrammar(readGrammar(text).grammar!), text);
});
