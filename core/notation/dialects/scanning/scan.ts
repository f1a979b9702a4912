import type { Named } from "../../draft.ts";
import type { Notes } from "../../notes.ts";

export interface Token extends Named {
  kind:
    | "name"
    | "number"
    | "character"
    | "string"
    | "class"
    | "directive"
    | "divider"
    | "mark"
    | "action"
    | "code"
    | "type"
    | "comment";
}

/** Where a block ends, given the place after its opener; nothing if it is never closed. */
export type Ending = (text: string, from: number) => number | undefined;

/** A sticky pattern for a whole token, or for the opener of a block. */
export type Lexeme = [Token["kind"], RegExp, Ending?];

export function closedBy(closer: string): Ending {
  return (text, from) => {
    const at = text.indexOf(closer, from);
    return at < 0 ? undefined : at + closer.length;
  };
}

/** Counts braces, except within `opaque`: the comments and quotes of the actions' language. */
export function balanced(...opaque: RegExp[]): Ending {
  const pattern = new RegExp(`${opaque.map(({ source }) => source).join("|")}|[{}]`, "g");
  return (text, from) => {
    pattern.lastIndex = from;
    for (let depth = 1, match; (match = pattern.exec(text));) {
      if (match[0] === "{") depth++;
      if (match[0] === "}" && --depth === 0) return pattern.lastIndex;
    }
  };
}

export const C_COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/;
export const C_COMMENTS: Lexeme[] = [["comment", /\/\/.*/y], ["comment", /\/\*/y, closedBy("*/")]];

const SPACE = /\s*/y;
const ANY_MARK: Lexeme = ["mark", /./suy];

/** The tokens before the program at the end. A quoted one keeps its quotes. */
export function scan(text: string, lexemes: Lexeme[], notes: Notes): Token[] {
  const tokens: Token[] = [];
  const all = [...lexemes, ANY_MARK];
  for (let at = 0, dividers = 0; dividers < 2; at = tokens[tokens.length - 1].to) {
    SPACE.lastIndex = at;
    SPACE.test(text);
    if (SPACE.lastIndex === text.length) break;
    const token = tokenAt(text, SPACE.lastIndex, all, notes);
    notes.spend(4);
    tokens.push(token);
    if (/^(?:action|code|type|comment)$/.test(token.kind)) notes.highlight("comment", token);
    if (token.kind !== "divider") continue;
    notes.highlight("directive", token);
    dividers += opensWithRule(tokens) ? 2 : 1;
  }
  return tokens;
}

/** Rules before the first divider mean that the declarations were left out. */
function opensWithRule(tokens: Token[]): boolean {
  return tokens.filter(({ kind }) => kind !== "comment" && kind !== "code")[1]?.text === ":" &&
    tokens.some(({ text }) => text === ";");
}

function tokenAt(text: string, from: number, lexemes: Lexeme[], notes: Notes): Token {
  const [kind, pattern, ending] = lexemes.find(([, pattern]) => {
    pattern.lastIndex = from;
    return pattern.test(text);
  })!;
  const opener = { from, to: pattern.lastIndex };
  const to = ending ? ending(text, opener.to) : opener.to;
  if (to === undefined) {
    const message = `This “${text.slice(from, opener.to)}” is never closed.`;
    notes.error(kind === "action" ? "unclosed-action" : "unclosed-comment", opener, message);
  }
  const token = { kind, text: text.slice(from, to), from, to: to ?? text.length };
  if (kind === "string" || kind === "character") {
    if (token.text.length === 1 || token.text.at(-1) !== token.text[0]) {
      notes.error("unclosed-quote", token, "This quote is never closed.");
    }
  }
  return token;
}

export function isMark(token: Token | undefined, text: string): boolean {
  return token?.text === text && /^(?:mark|directive|divider)$/.test(token.kind);
}

export function isSymbol(token: Token | undefined): boolean {
  return token?.kind === "name" || token?.kind === "character" || token?.kind === "string";
}
