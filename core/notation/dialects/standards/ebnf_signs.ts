import { endsOperand, isText, startsOperand, type Token } from "../expressions/expression.ts";

/**
 * Whether a text is in EBNF throughout: it leaves no terminal unquoted but for token names, and has
 * no `a + b`. The plain reader takes such a text too, unless it also has what only a standard has.
 */
export function isTidy(tokens: Token[]): boolean {
  const defined = new Set(
    tokens.filter((_, at) => tokens[at + 1]?.kind === "defines").map(({ text }) => text),
  );
  const quotes = tokens.some(isText);
  return tokens.every((token, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    const opensRule = tokens[at + 2]?.kind === "defines";
    switch (token.kind) {
      case "name":
        return /^\D/.test(token.text) &&
          (quotes || defined.has(token.text) || token.text.length > 3);
      case "postfix":
        return endsOperand(before) &&
          (before.to === token.from || before.kind === "close" || !startsOperand(after) ||
            opensRule);
      case "minus":
        return endsOperand(before);
      case "end":
        return !after || opensRule;
      default:
        return token.kind !== "foreign";
    }
  });
}

/** `letter - "x"`, but neither the range `"a" - "z"` nor the subtraction `sum - term`. */
export function hasException(tokens: Token[]): boolean {
  let lhs = "";
  return tokens.some((token, at) => {
    const [before, after] = [tokens[at - 1], tokens[at + 1]];
    if (token.kind === "defines") lhs = before.text;
    if (token.kind !== "minus" || !endsOperand(before) || isText(before)) return false;
    if (before.text === "}") return true;
    return startsOperand(after) && ![lhs, after.text].includes(before.text) && after.text !== lhs;
  });
}
