import { cite, type Notes } from "../../notes.ts";
import { Cursor } from "../scanning/cursor.ts";
import {
  balanced,
  C_COMMENT,
  C_COMMENTS,
  type Lexeme,
  scan,
  type Token,
} from "../scanning/scan.ts";
import { Terminals } from "../scanning/terminals.ts";

export const TOOL = "ANTLR 4";

export interface ParserRule {
  lhs: Token;
  arrow: Token;
  body: Token[];
}

export interface AntlrFile {
  parserRules: ParserRule[];
  terminals: Terminals;
  /** The tokens that the lexer passes on to the parser. */
  visible: string[];
  firstLexerRule?: Token;
  isParserOnly: boolean;
}

const QUOTED = /'(?:[^'\\\n]|\\.)*'?/y;
const LEXEMES: Lexeme[] = [
  ["name", /\p{L}[\p{L}\p{N}_]*/uy],
  ...C_COMMENTS,
  ["string", QUOTED],
  ["action", /\{/y, balanced(C_COMMENT, /"(?:[^"\\\n]|\\.)*"?/, /'(?:[^'\\\n]|\\.){1,80}'/, /\\./)],
  // A rule's arguments, and then a lexer's set of characters.
  ["type", /(?=\[)(?<=\b[a-z]\w{0,80}\s{0,20})\[(?:[^[\]]|\[[^[\]]*\])*\]/y],
  ["type", /\[(?:[^\]\\\n]|\\.)*\]?/y],
  ["type", /<[^<>\n]{0,200}>/y],
  ["mark", /->|::|\+=/y],
];

export function isTokenName(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

/** Cuts a grammar into its rules. A lexer's rule is one terminal, whatever it matches. */
export function readFile(text: string, notes: Notes): AntlrFile {
  const cursor = new Cursor(scan(text, LEXEMES, notes), TOOL, notes);
  const file: AntlrFile = {
    parserRules: [],
    terminals: new Terminals(),
    visible: [],
    isParserOnly: cursor.takeWord("parser") !== undefined,
  };
  cursor.takeWord("lexer");
  while (!cursor.isDone) {
    if (cursor.takeWord("grammar") ?? cursor.takeWord("import") ?? cursor.takeWord("mode")) {
      // Without its “;”, the line would take the first rule with it.
      while (!cursor.isDone && !cursor.sees(";") && !cursor.sees(":", 1)) cursor.take();
      if (!cursor.takeMark(";")) cursor.fail("The line before it must end with “;”.");
    } else if (!takeBlock(cursor, file)) readRule(cursor, file);
  }
  for (const { kind, text } of file.parserRules.flatMap(({ body }) => body)) {
    if (kind === "name" && isTokenName(text)) file.terminals.define(text);
  }
  return file;
}

/** Takes options, a list of tokens, a named action or an exception's handler, if one comes next. */
function takeBlock(cursor: Cursor, file: AntlrFile): boolean {
  if (cursor.takeMark("@")) {
    do cursor.takeKind("name"); while (cursor.takeMark("::"));
  } else if (cursor.takeWord("catch")) cursor.takeKind("type");
  else if (cursor.takeWord("tokens")) {
    for (
      const name of cursor.peek()?.text.replace(new RegExp(C_COMMENT, "g"), "").match(/\w+/g) ?? []
    ) {
      file.terminals.define(name);
      file.visible.push(name);
    }
  } else if (!["options", "channels", "finally"].some((word) => cursor.takeWord(word))) {
    return false;
  }
  if (!cursor.takeKind("action")) cursor.fail("A block in braces must follow.");
  return true;
}

function untilEnd(cursor: Cursor): Token[] {
  const tokens: Token[] = [];
  while (!cursor.takeMark(";")) {
    if (cursor.isDone) return cursor.fail("A “;” is missing.") ?? [];
    tokens.push(cursor.take());
  }
  return tokens;
}

function readRule(cursor: Cursor, file: AntlrFile): void {
  const isFragment = cursor.takeWord("fragment");
  ["public", "private", "protected"].some((word) => cursor.takeWord(word));
  const lhs = cursor.takeKind("name");
  while (lhs && !cursor.isDone && !cursor.sees(":")) {
    if (cursor.takeWord("throws")) {
      do cursor.takeKind("name"); while (cursor.takeMark(",") ?? cursor.takeMark("."));
    } else if (
      !(cursor.takeKind("type") ?? cursor.takeWord("returns") ?? cursor.takeWord("locals")) &&
      !takeBlock(cursor, file)
    ) break;
  }
  const arrow = lhs && cursor.takeMark(":");
  if (!lhs || !arrow) return cursor.fail("A rule starts with “name :”.");
  const body = untilEnd(cursor);
  if (!isTokenName(lhs.text)) return void file.parserRules.push({ lhs, arrow, body });

  file.firstLexerRule ??= lhs;
  cursor.notes.highlight("terminal", lhs);
  const colon = body.find(({ kind, text }) => kind === "mark" && text === ":");
  if (colon) {
    const message = `The lexer's rule ${cite(lhs.text)} must end with “;” before this rule begins.`;
    cursor.notes.error("unexpected-text", colon, message);
  }
  if (isFragment) return;
  const [first, second] = body.filter(({ kind }) => kind !== "action");
  const isText = first?.kind === "string" && (!second || second.text === "->");
  file.terminals.define(lhs.text, isText ? first : undefined);
  const isHidden = body.some(({ kind, text }) =>
    kind === "name" && /^(?:skip|channel|more|type)$/.test(text)
  );
  if (!isHidden) file.visible.push(lhs.text);
}
