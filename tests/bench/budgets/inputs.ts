// Inputs that are as costly as the limits allow. Each is made only when it is asked for.
import { treebankGrammar } from "../../support/large_grammars.ts";
import { chain, LONG_NAME as LONG, squaring, times } from "../../support/texts.ts";

export interface Input {
  grammar: string;
  strings?: string[];
}

const lines = (count: number, make: (at: number) => string) => times(count, make).join("\n");
const choice = (count: number, make: (at: number) => string) => times(count, make).join(" | ");
const row = (count: number, make: (at: number) => string) => times(count, make).join(" ");
const letter = (at: number) => String.fromCodePoint(0x4e00 + at);
const spaced = (word: string, count: number) => `${word} `.repeat(count);
const same = (text: string, count = 500) => times(count, () => text);
const WORDS = "%symbols words\n";
const PREFIXES = `S -> T S | ε\nT -> ${choice(700, (at) => `"${"a".repeat(at + 1)}"`)}`;
/** `a`, `"a"`, `""a""`, … are all nonterminals, so the terminal `a` needs 600 quotes. */
const NAMESAKES = lines(300, (at) => `<"${'\\"'.repeat(at)}a${'\\"'.repeat(at)}"> -> "b"`);

export const INPUTS: Record<string, () => Input> = {
  "260,000 nullable symbols": () => ({
    grammar: `S -> ${spaced("A", 260_000)}\nA -> a | ε`,
    strings: ["a", "a a a", "b"],
  }),
  "260,000 nullable letters": () => ({
    grammar: `S -> ${"A".repeat(260_000)}\nA -> a | ε`,
    strings: ["ε", "a", "a".repeat(500)],
  }),
  "260,000 that only vanish": () => ({
    grammar: `S -> ${spaced("A", 260_000)} a\nA -> ε`,
    strings: ["a a", "a"],
  }),
  "260,000 of two ε-trees": () => ({
    grammar: `S -> ${spaced("A", 260_000)}\nA -> B | ε\nB -> ε`,
    strings: ["ε"],
  }),
  "30,000 nullable symbols": () => ({
    grammar: `S -> ${spaced("A", 30_000)}\nA -> a | b S | ε`,
    strings: same(`${"ab".repeat(20)}`, 20),
  }),
  "260,000 terminals": () => ({
    grammar: `%symbols letters\nS -> ${"ab".repeat(130_000)} | aS | Sb`,
    strings: ["ab".repeat(250)],
  }),
  "90,000 terminals, linear": () => ({
    grammar: `%symbols letters\nS -> ${"ab".repeat(45_000)} | aS | Sb`,
    strings: ["ab".repeat(250)],
  }),
  "90,000 distinct terminals": () => ({
    grammar: `${WORDS}S -> S S | ${row(90_000, (at) => `t${at.toString(36)}`)}`,
    strings: ["t0 t1"],
  }),
  "650,000 letters": () => ({ grammar: `S -> ${"aS".repeat(325_000)} | ε` }),
  "a treebank's grammar": () => treebankGrammar(9000),
  "Menhir's inlining": () => ({
    grammar: `%start <int> s\n%%\ns: ${spaced("o", 13)} {}\nt: ${spaced("A?", 200_000)} {}\n` +
      "%inline o: A {} | B {}",
  }),
  "a rule of its own start": () => ({ grammar: `S -> ${"S".repeat(260_000)} | a | ε` }),
  "10,000 rules of 26 letters": () => ({
    grammar: `S -> ${
      choice(9990, (at) => (at * 6007).toString(2).padStart(26, "0").replaceAll("0", "S"))
    } | ε`,
    strings: same("1".repeat(30), 5),
  }),
  "10,000 terminals": () => ({
    grammar: `${WORDS}S -> ${choice(9999, (at) => `a_long_name_for_one_terminal_${at} S`)} | end`,
    strings: same("ε // reject"),
  }),
  "10,000 pairs of brackets": () => ({
    grammar: `${WORDS}S -> ${choice(9999, (at) => `${letter(at)} S ${letter(at)}`)} | ε`,
    strings: same(spaced(letter(7), 499)),
  }),
  "10,000 alike at both ends": () => ({
    grammar: `${WORDS}S -> ${choice(4999, (at) => `a N${at} a`)} | ε\n${
      lines(4999, (at) => `N${at} -> b S ${letter(at)} S`)
    }`,
  }),
  "10,000 operators": () => ({
    grammar: `${WORDS}E -> ${choice(9999, (at) => `E ${letter(at)} E`)} | id`,
    strings: same(`${spaced(`id ${letter(1)}`, 249)}`),
  }),
  "4,900 layers": () => ({
    grammar: WORDS + lines(4900, (at) => `N${at} -> N${at} ${letter(at)} N${at + 1} | N${at + 1}`) +
      "\nN4900 -> id | ( N0 )",
    strings: same(`${spaced(`id ${letter(4899)}`, 249)} id`),
  }),
  "a nullable chain": () => ({
    grammar: chain(3300, (next) => `${next} ${next} | a | ε`, "ε"),
    strings: ["ε", "a", "a".repeat(500)],
  }),
  "a chain of unit rules": () => ({
    grammar: chain(9990, (next) => next, "a N0 | a | N0 b"),
    strings: same("a".repeat(499) + "b"),
  }),
  "a deep tree": () => ({
    grammar: chain(9990, (next) => next, "é é N0 | é N0 | b"),
    strings: ["é é é b"],
  }),
  "every unit rule": () => ({
    grammar: lines(99, (at) => `N${at} -> ${choice(97, (to) => `N${to}`)} | N0 N${at} | a`),
    strings: same("a".repeat(500)),
  }),
  "every pair": () => ({
    grammar: lines(21, (at) => `N${at} -> ${choice(441, (n) => `N${n % 21} N${n / 21 | 0}`)} | a`),
    strings: ["a".repeat(20), "a".repeat(500)],
  }),
  "500 strings of 500 tokens": () => ({
    grammar: "S -> S S S | S S | a",
    strings: same(`${spaced("a", 500)} // accept`),
  }),
  "500 rejections": () => ({
    grammar: `S -> a S | a S b | N0 S | c\n${chain(4900, (next) => `${next} | ε`, "ε")}`,
    strings: same("a".repeat(500)),
  }),
  "a rejection of many items": () => ({
    grammar: `S -> a S | a T\nT -> ${choice(9900, (at) => `U ${letter(at)} z`)}\nU -> U a | a`,
    strings: [`${"a".repeat(499)}z`],
  }),
  "counts of 20,000 digits": () => ({
    grammar: `S -> a N0 N1 N3\n${squaring(16)}`,
    strings: same("a // 5 trees"),
  }),
  "a table of huge counts": () => ({
    grammar: `S -> S S | a N0\n${squaring(8)}`,
    strings: ["a".repeat(400)],
  }),
  "wide cells of huge counts": () => ({
    grammar: `S -> S a | M0\n${lines(4900, (at) => `M${at} -> M${at + 1} | a N0`)}\n` +
      `M4900 -> a\n${squaring(16)}`,
    strings: ["a".repeat(500)],
  }),
  "an exponential ε-tree": () => ({
    grammar: `S -> N0 a | a N0\n${chain(16, (next) => `${next} ${next}`, "ε")}`,
    strings: ["a"],
  }),
  "an ε-tree of 2^9000 nodes": () => ({
    grammar: `S -> N0 S | S S | a\n${chain(9000, (next) => `${next} ${next}`, "ε")}`,
    strings: ["a"],
  }),
  "a long terminal, doubled": () => ({
    grammar: `${chain(8, (next) => `${next} ${next}`, `"${LONG}" | M`)}\nM -> "${LONG}"`,
  }),
  "a long name, doubled": () => ({
    grammar: `${chain(9, (next) => `${next} ${next}`, `<${LONG}>`)}\n<${LONG}> -> a | M\nM -> a`,
  }),
  "a long name of 10,000 rules": () => ({ grammar: `<${LONG}> -> ${choice(10_000, letter)}` }),
  "a long name in every form": () => ({
    grammar: chain(200, (next) => `${next} a | ${next} | ${next} b`, `"${LONG}" "${LONG}y"`),
  }),
  "a long helper name": () => ({ grammar: `${"語".repeat(24)} ::= "b" ${'"a"+'.repeat(130_000)}` }),
  "nested EBNF": () => ({
    grammar: `S ::= ${'( "b" '.repeat(99)}${'"a" '.repeat(163_000)}${")+ ".repeat(99)}`,
    strings: ["b".repeat(500)],
  }),
  "nested groups": () => ({
    grammar: `S ::= "c"? ${'( "b" '.repeat(99)}${spaced("S", 260_000)}${") ".repeat(99)} | "a"`,
  }),
  "nested repetitions": () => ({
    grammar: `S ::= ${
      row(32, (at) => `${"{ ".repeat(99)}"a" | "${letter(at)}"${' "b"? }'.repeat(99)}`)
    }`,
    strings: same("ab".repeat(250)),
  }),
  "ranges": () => ({ grammar: `s -> "a" {% id %} | ${"[!-~]".repeat(130_000)}`, strings: ["aaa"] }),
  "650,000 marks": () => ({ grammar: `S ::= "a"+ [${"!-~".repeat(218_000)}]` }),
  "a wide class": () => ({ grammar: `s -> "a" {% id %} | [${"!-~".repeat(218_000)}]` }),
  "namesakes": () => ({
    grammar: `S -> "a" S | ε\n${NAMESAKES}`,
    strings: same("a".repeat(500)),
  }),
  "namesakes in a rule": () => ({ grammar: `S -> ${spaced('"a"', 18_000)}\n${NAMESAKES}` }),
  "prefixes, then a stranger": () => ({
    grammar: PREFIXES,
    strings: same(`${"a".repeat(2000)}b // reject`),
  }),
  "prefixes, one long string": () => ({
    grammar: PREFIXES,
    strings: [`${"a".repeat(300_000)}b`, "aaa"],
  }),
  "prefixes, a dead end": () => ({
    grammar: `${PREFIXES} | "bb" | "//"`,
    strings: times(500, (at) => `${"a".repeat(at % 50 ? 400 : 200_000)}b // x // y`),
  }),
  "a long terminal, nearly": () => ({
    grammar: `S -> "a" S | "${"a".repeat(650_000)}b" | ε`,
    strings: same("a".repeat(650_000), 12),
  }),
  "unclosed quotes": () => ({
    grammar: String.raw`S -> "\u{22}" S | "\\" S | "a"`,
    strings: same(`${'"\\'.repeat(200)}b${"a".repeat(2_000_000)}`, 3),
  }),
  "a typeset string": () => ({ grammar: "S -> a", strings: [`"${"ａ".repeat(1_000_000)}"`] }),
  "millions of strings": () => ({ grammar: "S -> a", strings: ["a\n".repeat(4_000_000)] }),
  "millions of comments": () => ({ grammar: "S -> a", strings: ["//x\n".repeat(2_000_000)] }),
  "control characters": () => ({
    grammar: `S -> "${"\x01".repeat(650_000)}" | A\n${lines(200, (at) => `A${at} -> A${at}`)}`,
    strings: same(`${"\x01".repeat(16_000)} // acept`),
  }),
};

/** Instances of Post's problem, as large as a command line takes. */
export const TILES: Record<string, () => string[]> = {
  "1,200 tiles": () => times(1200, (at) => `a${at.toString(2)}/a${(at * 3).toString(2)}b`),
  "40,000 tiles": () => times(40_000, (at) => `a${at.toString(2)}/a${(at * 3).toString(2)}b`),
  "30,000 tiny tiles": () => times(30_000, (at) => `${letter(at % 9000)}/a`),
  "long tiles": () => times(8, (at) => `${"ab".repeat(4000 + at)}/${"ab".repeat(3900)}`),
  "tiles of 500 letters": () => times(40, (at) => `${"a".repeat(500 + at)}/${"a".repeat(499)}`),
};
