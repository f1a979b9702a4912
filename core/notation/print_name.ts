import { quote } from "./quoting.ts";
import { foldName, isEpsilon, isEpsilonName } from "./spellings.ts";

/** A nonterminal as it must be typed: bare, as `<a name>`, or as `<"any text">`, which needs no rule. */
export function printName(name: string, hasRule: boolean): string {
  const quoted = quote(name);
  const isPlain = hasRule && quoted === `"${name}"`;
  const isWord = /^[\p{L}_][\p{L}\p{Nd}_]*'*$/u.test(name) && foldName(name) === name;
  if (isPlain && isWord && !isEpsilon(name)) return name;
  const isPhrase = /^[\p{L}\p{Nd}_]+(?:[ -][\p{L}\p{Nd}_]+)*'*$/u.test(name);
  return `<${
    isPlain && isPhrase && foldName(name) === name && !isEpsilonName(name) ? name : quoted
  }>`;
}
