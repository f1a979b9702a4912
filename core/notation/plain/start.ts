import { startingFrom } from "../doubt_start.ts";
import type { DraftRule, Named } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import { nameOf, type Names } from "./names.ts";
import { isMark, isName, type Line, type Token } from "./token.ts";

/** Angle brackets say that a start without a rule is meant; otherwise it is a slip. */
export function declaredStart(token: Token, names: Names, notes: Notes): Named {
  const name = definedName(token, names);
  if (name === undefined && token.kind === "word" && names.all.size > 0) {
    notes.error("unknown-start", token, `The start symbol ${cite(token.text)} has no rule.`);
  }
  return { ...token, text: name ?? nameOf(token) };
}

/** Warns where a title such as `G = (V, T, P, B)` or `Start symbol: B` names another start. */
export function doubtStart(title: Line[], first: DraftRule, names: Names, notes: Notes): void {
  for (const line of title) {
    const token = line.findLast(isName);
    const name = token && definedName(token, names);
    const endsTuple = line[1]?.text === "=" && isMark(line.at(-1), ")") &&
      isMark(line.at(-3), ",") && !/^[PR]$/.test(name ?? "");
    const saysStart = line.some(({ text }) => /^(?:start|axiom)/i.test(text)) &&
      /^(?:[:=]|is|symbol|variable)$/.test(line[line.lastIndexOf(token!) - 1]?.text);
    if (name === undefined || name === first.lhs.text || !(endsTuple || saysStart)) continue;
    const message = `The start symbol is the first rule's, ${cite(first.lhs.text)}, ` +
      `though this line names ${cite(name)}.`;
    notes.warn("start-in-title", token!, message, startingFrom(name), startingFrom(first.lhs.text));
  }
}

function definedName({ kind, text }: Token, names: Names): string | undefined {
  return kind === "word" ? names.find(text) : names.all.has(text) ? text : undefined;
}
