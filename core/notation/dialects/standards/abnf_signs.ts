import { endsOperand, isText, startsOperand, type Token } from "../expressions/expression.ts";
import { startsLine, withoutComments } from "./scan.ts";

const CORE_NAME = /^(?:ALPHA|DIGIT|HEXDIG|CRLF|SP|WSP|VCHAR|DQUOTE|OCTET)$/;

/** Whether a text that opens like ABNF has something that no textbook and no EBNF would write. */
export function isAbnf(text: string, all: Token[]): boolean {
  const tokens = withoutComments(all);
  if (tokens[1]?.kind !== "defines") return false;
  if (tokens.some(({ kind, text }) => kind === "operand" && text[0] === "%")) return true;
  const quotes = tokens.some((token) => isText(token) || CORE_NAME.test(token.text));
  const heads = tokens.filter((_, at) => tokens[at + 1]?.text === "=").map(({ text }) => text);
  const defined = new Set(heads);
  const isRepeat = (token: Token, at: number) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    return token.kind === "count" && startsOperand(after) && after.kind !== "count" &&
      !(endsOperand(before) && before.to === token.from) &&
      (token.to === after.from || /^\d+\*\d*$/.test(token.text));
  };
  const isTidy = defined.size === heads.length && tokens.every((token, at) => {
    if (token.kind === "foreign") return token.reason !== undefined && token.text[0] !== '"';
    if (token.kind === "or") return endsOperand(tokens[at - 1]) && startsOperand(tokens[at + 1]);
    if (token.kind === "count") return isRepeat(token, at);
    if (token.kind === "defines") return startsLine(text, tokens[at - 1], tokens[at - 2]);
    return token.kind !== "name" || quotes || token.text.length > 2;
  });
  const comments = all.filter(({ kind, text }) => kind === "comment" && text[0] === ";").map((
    { text },
  ) => text.slice(1).trim());
  // ISO's EBNF closes each rule with `;`, and its `2*x` means exactly two.
  const isClosed = comments.length >= heads.length &&
    comments.every((comment) => /^(?:$|\(\*|\/[/*]|#|[\w -]+=)/.test(comment));
  const hasBars = tokens.some(({ text }) => text === "|");
  const repeats = tokens.filter(isRepeat);
  if (!isTidy) {
    const isSure = (token: Token, at: number) =>
      isRepeat(token, at) && token.text === "1*" && token.to === tokens[at + 1].from;
    return quotes && !isClosed && !hasBars && tokens.some(({ text }) => text === "/") &&
      tokens.some(isSure);
  }
  if (tokens.some(({ text }, at) => text === "=/" && defined.has(tokens[at - 1].text))) return true;
  const isOwnRepeat = ({ text }: Token) =>
    text.includes("*") ? !isClosed || !/^\d+\*$/.test(text) : quotes;
  if (hasBars) {
    return quotes && repeats.some((token) => token.text.includes("*") && isOwnRepeat(token));
  }
  if (repeats.some(isOwnRepeat) || tokens.some(({ kind }) => kind === "foreign")) return true;
  if (isClosed && repeats.length > 0) return false;
  const isRemark = (comment: string) =>
    /^[\p{L}\d]/u.test(comment) && !/[=;|]/.test(comment) && !defined.has(comment.split(" ")[0]);
  const isProse = ({ kind, text }: Token) => kind === "operand" && /^<.*\s.*\s/s.test(text);
  return quotes &&
    (tokens.some(({ kind }) => kind === "or") || comments.some(isRemark) || tokens.some(isProse) ||
      all[0].text[0] === ";");
}
