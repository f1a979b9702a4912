import { LIMITS } from "../base/limits.ts";
import { type Grammar, ruleKey, rulesByLhs, terminalSpellings } from "../grammar/grammar.ts";
import { ABOUT_THE_GRAMMAR } from "./doubt.ts";
import { printName } from "./print_name.ts";
import { quote } from "./quoting.ts";
import { readGrammar } from "./read_grammar.ts";
import { foldName, isCapitalName, isEpsilon, isPerhapsEpsilon } from "./spellings.ts";

const LINE_WIDTH = 80;
const WORD = /^[\p{L}\p{Nd}_]+$/u;
const WORD_OR_MARKS = /^(?:[\p{L}\p{Nd}_]+|[()[\]{}]|(?:(?![|"'()[\]{}])[\p{P}\p{S}])+)$/u;

interface Style {
  /** The terminals that may go without quotes. */
  bare?: RegExp;
  directive?: string;
}

const LIGHT_STYLES: Style[] = [
  { bare: WORD_OR_MARKS },
  { bare: WORD_OR_MARKS, directive: "%symbols words" },
  { bare: WORD },
  { bare: WORD, directive: "%symbols words" },
  {},
];
const SAFE_STYLE: Style = { directive: "%symbols words" };

/**
 * The grammar in the canonical form, with each nonterminal's rules together. It takes the lightest
 * quoting that `readGrammar` reads back as this grammar without a doubt.
 */
export function printGrammar(grammar: Grammar): string {
  // Past the limit, no style reads back.
  if (grammar.rules.length > LIMITS.rules) return printIn(SAFE_STYLE, grammar);
  const wanted = contentOf(grammar);
  for (const style of LIGHT_STYLES) {
    const text = printIn(style, grammar);
    const { grammar: read, problems } = readGrammar(text);
    const isClear = problems.every(({ code }) =>
      ABOUT_THE_GRAMMAR.has(code) || code === "more-problems"
    );
    if (read && isClear && contentOf(read) === wanted) return text;
  }
  return printIn(SAFE_STYLE, grammar);
}

function groupsOf(grammar: Grammar): [string, string[][]][] {
  const groups = rulesByLhs(grammar);
  return [...new Set(grammar.rules.map(({ lhs }) => lhs))]
    .map((lhs) => [lhs, groups.get(lhs)!.map(({ rhs }) => rhs)]);
}

function contentOf(grammar: Grammar): string {
  const { levels = [], overrides = [] } = grammar.precedence ?? {};
  const precedence = [levels, overrides.map((it) => ruleKey(it) + it.like).sort()];
  return JSON.stringify([
    grammar.start,
    grammar.terminals.toSorted(),
    groupsOf(grammar),
    precedence,
  ]);
}

function printIn({ bare, directive }: Style, grammar: Grammar): string {
  const groups = groupsOf(grammar);
  const defined = new Set(groups.map(([lhs]) => lhs));
  const printed = new Map(groups.map(([lhs]) => [lhs, printName(lhs, true)]));
  const someAngled = [...printed.values()].some((name) => name.startsWith("<"));
  for (const name of grammar.nonterminals.filter((name) => !defined.has(name))) {
    const isCapital = !someAngled && /^[A-Z]\d?'?$/.test(name);
    printed.set(name, isCapital ? `<${name}>` : printName(name, false));
  }
  for (const [name, text] of terminalSpellings(grammar)) {
    const isBare = name === text && bare?.test(text) && !isEpsilon(text) && !isCapitalName(text);
    printed.set(name, isBare ? text : quote(text));
  }
  const { levels = [], overrides = [] } = grammar.precedence ?? {};
  const likes = new Map(overrides.map((override) => [ruleKey(override), override.like]));
  const printDeclared = (name: string) =>
    printed.get(name) ?? (bare && WORD.test(name) && foldName(name) === name ? name : quote(name));
  const printAlternative = (lhs: string, rhs: string[]) => {
    const like = likes.size > 0 ? likes.get(ruleKey({ lhs, rhs })) : undefined;
    return like === undefined
      ? printSymbols(rhs)
      : `${printSymbols(rhs)} %prec ${printDeclared(like)}`;
  };
  const printSymbols = (rhs: string[]) => {
    const text = rhs.map((symbol) => printed.get(symbol)).join(" ") || "ε";
    return isPerhapsEpsilon(text) && !defined.has(text) ? quote(text) : text;
  };

  const lines = directive ? [directive] : [];
  if (groups[0]?.[0] !== grammar.start) lines.push(`%start ${printed.get(grammar.start)}`);
  for (const { associativity, symbols } of levels) {
    lines.push(`%${associativity} ${symbols.map(printDeclared).join(" ")}`);
  }
  for (const [lhs, alternatives] of groups) {
    const [first, ...rest] = alternatives.map((rhs) => printAlternative(lhs, rhs));
    const indent = " ".repeat(Math.min(printed.get(lhs)!.length, LINE_WIDTH / 4));
    lines.push(`${printed.get(lhs)} → ${first}`);
    for (const alternative of rest) {
      const longer = `${lines.at(-1)} | ${alternative}`;
      if (longer.length <= LINE_WIDTH) lines[lines.length - 1] = longer;
      else lines.push(`${indent} | ${alternative}`);
    }
  }
  return `${lines.join("\n")}\n`;
}
