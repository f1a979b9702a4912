import { Notes } from "../../notes.ts";
import { scanOcaml } from "./ocaml_scan.ts";
import { isMark, type Token } from "../scanning/scan.ts";

const DECLARATION = /^[ \t]*%(?:%(?!%)|\{|(?:token|type)\b)/m;
const MENHIR_ALONE =
  /^[ \t]*%(?:(?:inline|public|parameter|on_error_reduce)\b|start\s{0,9}<[^"\n]{1,200}>[ \t]*\w)/m;
const OPENS_RULE = /^[ \t]*(?:%%[ \t]*)?(?:let )?\w+(?:\([\w, ]*\))?\s{0,80}(?::(?!:)|==)/m;
const OTHER_LANGUAGE = new RegExp(
  /\$\$ ?[=.-]|\$<|^[ \t]*#[ \t]*(?:include|define)\b|/.source +
    /^[ \t]*%(?:union|define|code|lex|ebnf|options|name|term|tokentype|language|skeleton|require)\b/
      .source,
  "m",
);

/**
 * How surely a text is for ocamlyacc or Menhir. It matters, since a bar before a rule's first
 * alternative means nothing to them, and ε to every other yacc.
 */
export function signsOfOcaml(text: string): "sure" | "likely" | undefined {
  if (!/[%{]/.test(text)) return;
  if (MENHIR_ALONE.test(text) && /^[ \t]*%%/m.test(text)) return "sure";
  if (!OPENS_RULE.test(text) || OTHER_LANGUAGE.test(text)) return;
  const isDeclared = DECLARATION.test(text) || MENHIR_ALONE.test(text);
  if (!isDeclared && !/\$\d|=/.test(text)) return;
  const tokens = scanOcaml(text, new Notes());
  // Neither tool has tokens of one character.
  if (tokens.some((token) => isMark(token, "'") || isMark(token, "%empty"))) return;
  const actions = tokens.filter(({ kind }) => kind === "action").map(({ text }) =>
    text.slice(1, -1).trim()
  );
  const hasExpression = actions.some((code) => /[^;}/]$/.test(code.slice(-1)));
  const binds = tokens.some((token, at) => isMark(token, "=") && isBinding(tokens, at));
  if (!isDeclared) {
    if (!hasExpression || !isRulesAlone(tokens)) return;
    if (binds) return "sure";
    return actions.some((code) => /\$\d/.test(code)) ? "likely" : undefined;
  }
  if (binds || tokens.some(isOcaml)) return "sure";
  const has = (directive: string) => tokens.some((token) => isMark(token, directive));
  const hasStatement = actions.some((code) => code.endsWith(";"));
  if (has("%start") && has("%type") && (hasExpression || (actions.length > 0 && !hasStatement))) {
    return "sure";
  }
  return hasExpression && !hasStatement ? "likely" : undefined;
}

function isBinding(tokens: Token[], at: number): boolean {
  return tokens[at - 1]?.kind === "name" && tokens[at + 1]?.kind === "name";
}

function isOcaml({ kind, text }: Token): boolean {
  if (kind === "comment") return text.startsWith("(*");
  if (kind === "code") return /\b(?:open|module) [A-Z]|\blet (?:rec )?\w+ /.test(text);
  if (kind === "type") return /^<\s*unit\s*>$|\w\.\w| (?:list|option)\b/.test(text);
  return kind === "directive" ? /^%(?:inline|public)$/.test(text) : text === ":=" || text === "==";
}

/** Whether it opens with a rule, and has only the marks that a rule of Menhir's may have. */
function isRulesAlone(tokens: Token[]): boolean {
  const [first, second, third] = tokens.filter(({ kind }) => kind !== "comment");
  const opens = first?.kind === "name" && (isMark(second, ":") || isMark(third, ":="));
  const closesAlternative = (at: number) =>
    at + 1 === tokens.length || /^[|;,)%]|^let$/.test(tokens[at + 1].text) ||
    tokens[at + 1].kind === "comment" || /^[:(]/.test(tokens[at + 2]?.text ?? "");
  return opens &&
    tokens.every(({ kind, text }, at) =>
      kind === "action"
        ? closesAlternative(at)
        : kind === "mark"
        ? /^[:=|;,()?*+~]/.test(text)
        : kind !== "string"
    );
}
