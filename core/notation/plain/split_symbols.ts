import { readCharacterClass } from "../character_class.ts";
import { bareTerminal, type DraftRule, type Named, type Piece, pieceOf } from "../draft.ts";
import { cite, type Notes, quotingAll, replacing, spanning } from "../notes.ts";
import { printName } from "../print_name.ts";
import { quote } from "../quoting.ts";
import { foldName, isEpsilonName } from "../spellings.ts";
import { splitLetters } from "./letters.ts";
import { splitMarks } from "./marks.ts";
import { nameOf, type Names } from "./names.ts";
import { isName, type Token, type TokenRule } from "./token.ts";

export interface Splitting {
  text: string;
  names: Names;
  inLetters: boolean;
}

/** Turns each rule's tokens into symbols and bars. No mark is an operator or ε yet. */
export function splitSymbols(rules: TokenRule[], splitting: Splitting, notes: Notes): DraftRule[] {
  const hasAndOperator = splitting.text.includes("&&");
  return rules.map((rule) => {
    const tokens = joinDoubleBars(rule.body, hasAndOperator, notes);
    const body: Piece[] = [];
    for (let index = 0, end; index < tokens.length; index = end) {
      end = index + 1;
      while (isPunctuation(tokens[end - 1]) && isPunctuation(tokens[end]) && !tokens[end].spaced) {
        end++;
      }
      const pieces = isPunctuation(tokens[index])
        ? splitMarks(tokens, index, end, splitting.inLetters, notes)
        : splitToken(tokens, index, rule, splitting, notes);
      notes.spend(pieces.length);
      for (const piece of pieces) body.push(piece);
    }
    return { lhs: { ...rule.lhs, text: nameOf(rule.lhs) }, arrow: rule.arrow, body };
  });
}

function isPunctuation(token: Token | undefined): boolean {
  return token?.kind === "mark" || token?.kind === "arrow";
}

function splitToken(
  tokens: Token[],
  index: number,
  rule: TokenRule,
  splitting: Splitting,
  notes: Notes,
): Piece[] {
  const token = tokens[index];
  const { names, text } = splitting;
  if (token.kind === "word") return splitWord(token, splitting);
  if (token.kind === "bar") return [pieceOf("or", token)];
  if (token.kind === "class") return [readCharacterClass(token, notes)];
  if (token.kind === "quoted") return [pieceOf(token.text ? "terminal" : "epsilon", token)];
  if (token.kind === "unclosed") {
    const opener = { text: token.text[0], from: token.from, to: token.from + 1 };
    const message = "This quote is never closed on its line.";
    notes.error("unclosed-quote", token, message, quotingAll([opener]));
    return [pieceOf("terminal", token)];
  }

  const namesEpsilon = isEpsilonName(token.text) && !names.all.has(token.text);
  if (namesEpsilon && text[token.from + 1] !== '"') return [pieceOf("epsilon", token)];

  // Where no left side has angle brackets, those of `S -> <S>` and `list<T>` are terminals.
  const isGlued = (!token.spaced && isName(tokens[index - 1])) ||
    (isName(tokens[index + 1]) && !tokens[index + 1].spaced);
  const inner = { text: token.text, from: token.from + 1, to: token.to - 1 };
  const isBracketed = !names.someAngled && names.all.has(token.text) &&
    (isGlued || token.text === nameOf(rule.lhs));
  if (!isBracketed) return [pieceOf("nonterminal", token)];
  const [opener, closer] = [token.from, inner.to].map((from) => (
    bareTerminal({ text: text[from], from, to: from + 1 })
  ));
  const name = printName(token.text, true);
  notes.warn(
    "angle-terminals",
    token,
    `The brackets around ${cite(token.text)} are read as terminals, as no left side has any.`,
    replacing(`Read it as ${cite(token.text)} alone`, [token], ` ${name} `),
    replacing("Keep the brackets", [token], ` ${opener.text} ${name} ${closer.text} `),
  );
  return [opener, pieceOf("nonterminal", inner), closer];
}

function splitWord(word: Named, { names, inLetters }: Splitting): Piece[] {
  const symbolOf = (part: Named) => {
    // In angle BNF a word without brackets is a terminal, as in `<id> ::= id`.
    const name = names.allAngled ? undefined : names.find(part.text);
    const symbol = { text: name ?? foldName(part.text), from: part.from, to: part.to };
    return name === undefined ? bareTerminal(symbol) : pieceOf("nonterminal", symbol);
  };
  const whole = symbolOf(word);
  if (whole.kind === "nonterminal" || word.text.length === 1) return [whole];
  if (inLetters) return splitLetters(word, names);

  const isGreek = /[\p{sc=Greek}\p{sc=Cyrillic}]{2}/u.test(word.text);
  const parts = Array.from(
    word.text.matchAll(isGreek ? /-|[^-]+/g : /[-ελ]|[^-ελ]+/g),
    ({ 0: text, index }) =>
      symbolOf({ text, from: word.from + index, to: word.from + index + text.length }),
  );
  const isCompound = names.someHyphenated &&
    parts.some(({ bare, text }) => bare && text.length > 1);
  return isCompound ? [whole] : parts;
}

/** `||` is the operator where it is spaced or `&&` is used too; otherwise ε stands between. */
function joinDoubleBars(tokens: Token[], hasAndOperator: boolean, notes: Notes): Token[] {
  const joined: Token[] = [];
  const isGluedBar = (index: number) => tokens[index]?.kind === "bar" && !tokens[index].spaced;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index];
    const isPair = token.kind === "bar" && isGluedBar(index + 1) && !isGluedBar(index + 2) &&
      (token.spaced || tokens[index - 1]?.kind !== "bar");
    if (!isPair) {
      joined.push(token);
      continue;
    }
    const pair: Token = { ...token, ...spanning(token, tokens[++index]), kind: "mark", text: "||" };
    const isTerminal = hasAndOperator || token.spaced;
    joined.push(...isTerminal ? [pair] : [token, tokens[index]]);
    if (hasAndOperator) continue;
    notes.warn(
      "double-bar",
      pair,
      `“||” is read as ${isTerminal ? "one terminal" : "two bars with ε between them"}.`,
      replacing("Read it as a terminal", [pair], quote("||")),
      replacing("Read it as two bars around ε", [pair], "| ε |"),
      replacing("Read it as one bar", [pair], "|"),
    );
  }
  return joined;
}
