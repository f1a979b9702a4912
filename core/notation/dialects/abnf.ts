import type { Dialect } from "../draft.ts";
import { Notes } from "../notes.ts";
import { isAbnf } from "./standards/abnf_signs.ts";
import { SPELLINGS } from "./standards/abnf_spellings.ts";
import {
  endsOperand,
  leavesOf,
  placedAt,
  type Production,
  startsOperand,
  type Token,
} from "./expressions/expression.ts";
import { parseProductions } from "./standards/parse.ts";
import { readStandard } from "./standards/read.ts";
import { scan, startsLine, withoutComments } from "./standards/scan.ts";

const EMPTY = 'ABNF has no empty alternative. Write "" for the empty string.';
const NOT_INDENTED = "This line is not a rule. To go on with the rule above, it must be indented.";

/** RFC 5234's appendix B.1, each rule without the others. */
const CORE_RULES = new Map(Object.entries({
  ALPHA: "%x41-5A / %x61-7A",
  BIT: "%x30-31",
  CHAR: "%x01-7F",
  CR: "%x0D",
  CRLF: "%x0D.0A",
  CTL: "%x00-1F / %x7F",
  DIGIT: "%x30-39",
  DQUOTE: "%x22",
  HEXDIG: "%x30-39 / %x41-46 / %x61-66",
  HTAB: "%x09",
  LF: "%x0A",
  LWSP: "*([%x0D.0A] (%x20 / %x09))",
  OCTET: "%x00-FF",
  SP: "%x20",
  VCHAR: "%x21-7E",
  WSP: "%x20 / %x09",
}));

/** RFC 5234 and 7405. The older RFCs' `|` is read as `/`. */
export const abnf: Dialect = {
  name: "ABNF",
  recognises: (_, text) => isAbnf(text, scan(text, SPELLINGS)),
  read(text, notes) {
    const tokens = withNamesInBrackets(checkLayout(text, scan(text, SPELLINGS)));
    const standard = { name: "ABNF", keyOf, isToken: () => false, byCharacter: true, supplied };
    return readStandard(text, tokens, standard, notes);
  },
};

function keyOf(name: string): string {
  return name.toUpperCase();
}

function headsOf(tokens: Token[]): string[] {
  return tokens.filter((_, at) => tokens[at + 1]?.kind === "defines").map(({ text }) =>
    keyOf(text)
  );
}

/** Prose that is just the name of a rule stands for that rule. */
function withNamesInBrackets(tokens: Token[]): Token[] {
  const heads = new Set([...headsOf(withoutComments(tokens)), ...CORE_RULES.keys()]);
  let lhs = "";
  return tokens.map((token, at) => {
    if (token.kind === "defines") lhs = keyOf(tokens[at - 1].text);
    const text = token.text.slice(1, -1);
    const isName = token.text[0] === "<" && heads.has(keyOf(text)) && keyOf(text) !== lhs;
    return isName ? { ...token, kind: "name", text } : token;
  });
}

/** Prose between the rules of an RFC would otherwise be read as names, and a stray `/` as ε. */
function checkLayout(text: string, tokens: Token[]): Token[] {
  let [margin, depth] = [0, 0];
  let previous: Token | undefined;
  return tokens.map((token, at) => {
    if (withoutComments([token]).length === 0) return token;
    const isAwaited = depth > 0 || !endsOperand(previous) || !startsOperand(token);
    if (token.kind === "or" && !endsOperand(previous)) {
      return { ...token, kind: "foreign", reason: EMPTY };
    }
    const column = startsLine(text, token, previous) &&
      token.from - text.lastIndexOf("\n", token.from);
    depth += token.kind === "open" ? 1 : token.kind === "close" ? -1 : 0;
    previous = token;
    if (tokens[at + 1]?.kind === "defines") [margin, depth] = [column || margin, 0];
    else if (column && column <= margin && !isAwaited) {
      return { ...token, kind: "foreign", reason: NOT_INDENTED };
    }
    return token;
  });
}

/** Each core rule that is used and not defined, placed where it is first used. */
function supplied(productions: Production[]): Production[] {
  const defined = new Set(
    productions.filter(({ arrow }) => arrow.text === "=").map(({ lhs }) => keyOf(lhs.text)),
  );
  const rules: Production[] = [];
  for (
    const { kind, text, from, to } of productions.flatMap(({ expression }) => leavesOf(expression))
  ) {
    const lhs = { text: keyOf(text), from, to };
    if (kind !== "name" || defined.has(lhs.text) || !CORE_RULES.has(lhs.text)) continue;
    defined.add(lhs.text);
    const tokens = scan(`${lhs.text} = ${CORE_RULES.get(lhs.text)}`, SPELLINGS);
    const [{ expression }] = parseProductions(tokens, "ABNF", new Notes());
    rules.push({ lhs, arrow: lhs, expression: placedAt(expression, { from, to }), isHelper: true });
  }
  return rules;
}
