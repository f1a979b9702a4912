/** Prints processor time per byte read, at several sizes. Linear time keeps each row's growth near 1. */
import process from "node:process";
import { LIMITS } from "../../core/base/limits.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { readStrings } from "../../core/notation/read_strings.ts";

const SIZES = [16, 4, 1].map((share) => LIMITS.grammarBytes / share);
const RUNS = 3;
const byteLength = (text: string) => new TextEncoder().encode(text).length;

interface Shape {
  head?: string;
  unit: string | ((index: number) => string);
  tail?: string;
  read?: (text: string) => unknown;
}

const { grammar: runs } = readGrammar('S -> a | "aa" | "aaa" | "//"');
const asStrings = (text: string) => readStrings(text, runs);

const SHAPES: Record<string, Shape> = {
  "words": {
    unit: (at) =>
      `rule${at} -> if rule${
        at + 1
      } then ( name + name ) else rule${at} | name name name name name name\n`,
  },
  "letters": { unit: (at) => `S${at} -> ${"ab".repeat(30)}S${at + 1}\n` },
  "EBNF": {
    unit: (at) => `rule${at} = "first word", { "," , rule${at + 1} }, "${"x".repeat(120)}" ;\n`,
  },
  "LaTeX": {
    head: "\\begin{align}\n",
    unit: (at) =>
      `S_{${at}} &\\rightarrow \\texttt{a}\\,S_{${at + 1}}\\,\\texttt{b}\\,\\texttt{c} \\\\\n`,
  },
  "yacc": {
    head: "%%\n",
    unit: (at) => `rule${at} : rule${at + 1} '+' NUMBER { $$ = add($1, $3); } ;\n`,
  },
  "Menhir": {
    head: "%start <int> rule0\n%%\n",
    unit: (at) =>
      `rule${at}: x = rule${at + 1}; PLUS; y = NUMBER? { add (x, y) (* the sum of the two *) }\n`,
  },
  "CUP": {
    head: "terminal PLUS;\n",
    unit: (at) => `rule${at} ::= rule${at + 1}:x PLUS {: RESULT = new Sum(x, null); :} ;\n`,
  },
  "Jison": {
    head: "%ebnf\n%%\n",
    unit: (at) => `rule${at} : rule${at + 1} '+' NUMBER -> { kind: "sum", parts: [$1, $3] }\n;\n`,
  },
  "ANTLR": {
    head: "grammar G;\n",
    unit: (at) =>
      `rule${at} : x=rule${at + 1} '+' NUMBER { add($x, "one more number"); } # Sum ;\n`,
  },
  "Lark": {
    unit: (at) => `?rule${at}: rule${at + 1} "+" NUMBER -> the_sum_of_a_rule_and_a_number_${at}\n`,
  },
  "BNFC": {
    unit: (at) => `TheSumOfTwoParts${at}. Exp${at} ::= Exp${at + 1} "+" Integer ; -- to the left\n`,
  },
  "PLY": {
    unit: (at) => `def p_rule${at}(p):\n    'rule${at} : rule${at + 1} PLUS'\n    p[0] = p[1]\n`,
  },
  "ABNF": {
    unit: (at) => `rule${at} = rule${at + 1} %x2B 2"0" ; the next rule, a plus and two noughts\n`,
  },
  "ISO EBNF": {
    unit: (at) => `rule no ${at} = rule no ${at + 1}, ? any sign ?, 2 * "0" ; (* two noughts *)\n`,
  },
  "W3C EBNF": {
    unit: (at) => `[${at}] rule${at} ::= rule${at + 1} #x2B '0' /* a plus, and then a nought */\n`,
  },
  "ANTLR arguments": { head: "grammar G;\ns : ", unit: "a[ " },
  "ANTLR wildcards": { head: "grammar G;\ns : ", unit: (at) => `T${at} . `, tail: ";" },
  "Lark templates": { head: "t{x}: x x\n?start: ", unit: (at) => `t{t{"${at}"}} ` },
  "Lark patterns": { head: "?start: ", unit: "/a " },
  "BNFC lists": { head: "L. S ::= ", unit: "[", tail: ";" },
  "PLY docstrings": { head: "def p_s(p):\n    '''s : ", unit: "a \\\n", tail: "'''" },
  "ABNF counts": { head: "s = %x30 ", unit: '9(9(9"0")) ' },
  "ISO exceptions": { head: 'a = "x" | "y";\nb = "x";\ns = ', unit: "(a - b), ", tail: "a;" },
  "equations": { unit: "a =\n" },
  "Menhir brackets": { head: "%start <int> s\n%%\ns: ", unit: "a(b, " },
  "Menhir inlining": { head: "%start <int> s\n%%\ns: ", unit: "rev(A) " },
  "OCaml quotes": { head: "%token A\n%%\ns: A { ", unit: "'a {b| (* " },
  "CUP declarations": { head: "s ::= a;\n", unit: "terminal a b\n" },
  "Jison patterns": { head: "%ebnf\n%%\ns : A { ", unit: "(/[" },
  "nearley": { unit: (at) => `rule${at} -> rule${at + 1} "+" %number {% (d) => d[0] + d[2] %}\n` },
  "JFLAP": {
    head: "<structure><type>grammar</type>",
    unit: (at) => `<production><left>S</left><right>aS${at}</right></production>\n`,
    tail: "</structure>",
  },
  "Markdown": {
    unit: (at) => `## Exercise ${at}\nShow that this is ambiguous.\n~~~\nS -> SS | a${at}\n~~~\n`,
  },
  "a LaTeX document": {
    head: "\\begin{document}\n",
    unit: (at) => `We add $S_{${at}} \\to aS_{${at + 1}} \\mid b$ to the rules above. % why\n\n`,
  },
  "parts, bottom up": {
    unit: (at) => `Here is one more.\nrule${at + 1} -> rule${at} and so | on\n`,
  },
  "a list of grammars": { unit: (at) => `- S -> aS | b${at}\n` },
  "maths on one line": { head: "Take ", unit: "$S \\to aS$ or " },
  "open delimiters": { head: "Take `S -> a` now.\n", unit: "\\[ <!-- \\begin{align} /* `` \n" },
  "macros": { head: "\\def\\a{\\a\\a\\a\\a}$S \\to ", unit: "\\a" },
  "a table": { head: "| a |\n|---|\n", unit: "| S | → | aS | b |\n" },
  "one huge rule": { head: "S -> ", unit: "aS " },
  "one huge word": { head: "S -> ", unit: "aS" },
  "one huge name": { unit: "n", tail: " -> a | b" },
  "rules on one line": { unit: "S -> a, " },
  "many bars": { head: "S -> ", unit: "|" },
  "many <": { head: "S -> ", unit: "<a" },
  'many <"': { head: "S -> ", unit: '<"a' },
  "many quotes": { head: "S -> ", unit: '"a"' },
  "escaped quotes": { head: "S -> ", unit: '"\\' },
  "many primes": { head: "S -> A", unit: "'" },
  "deep brackets": { head: "S -> ", unit: "(" },
  "deep EBNF": { head: 'S -> "a"', unit: '["a" ' },
  "many classes": { head: "S -> ", unit: "[a-z]" },
  "open comments": { head: 'S -> "a" ', unit: "(* " },
  "spaces": { head: "S", unit: " ", tail: "-> a" },
  "blank lines": { head: "S -> a", unit: "\n" },
  "unreadable lines": { head: "S -> a\n", unit: "b\n" },
  "a long cycle": {
    unit: (at) => `a_long_name_for_one_rule_${at} -> a_long_name_for_one_rule_${at + 1}\n`,
    tail: "z -> a",
  },
  "many doubts": { head: "S -> ", unit: (at) => `A${at} # e ` },
  "math italics": { head: "𝑆 → ", unit: "𝑎𝑆" },
  "LaTeX braces": { head: "$S \\to ", unit: "\\text{" },
  "nearley macros": { head: "m[X] -> $X $X\ns -> ", unit: (at) => `m[m["${at}"]] ` },
  "nearley classes": { head: "s -> a {% id %}", unit: " | [a-z]" },
  "a nearley name": { head: "s -> a {% id %}\n", unit: "a" },
  "XML tags": { head: '<?xml version="1.0"?>', unit: "<a" },
  "strings": { unit: `${"a".repeat(1000)}b\n`, read: asStrings },
  "one huge string": { unit: "a // ", read: asStrings },
};

function textOf({ head = "", unit, tail = "" }: Shape, size: number): string {
  const parts = [head];
  for (let bytes = byteLength(head + tail), index = 0;; index++) {
    const part = typeof unit === "string" ? unit : unit(index);
    bytes += byteLength(part);
    if (bytes > size) return parts.join("") + tail;
    parts.push(part);
  }
}

function nanosecondsPerByte(shape: Shape, size: number): number {
  const text = textOf(shape, size);
  const times = Array.from({ length: RUNS }, () => {
    const before = process.cpuUsage();
    (shape.read ?? readGrammar)(text);
    const { user, system } = process.cpuUsage(before);
    return user + system;
  });
  return Math.min(...times) * 1000 / byteLength(text);
}

const printRow = (name: string, cells: string[]) =>
  console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(10)).join(""));

printRow("ns per byte", [...SIZES.map((size) => `${size / 1024} KiB`), "growth"]);
for (const [name, shape] of Object.entries(SHAPES)) {
  if (Deno.args.length > 0 && !Deno.args.some((part) => name.includes(part))) continue;
  const times = SIZES.map((size) => nanosecondsPerByte(shape, size));
  printRow(name, [...times.map((time) => time.toFixed(0)), (times.at(-1)! / times[0]).toFixed(1)]);
}
