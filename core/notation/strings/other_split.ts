import type { Budget } from "../../base/budget.ts";
import type { Named } from "../draft.ts";
import type { Lexicon } from "./lexicon.ts";
import { EDGE } from "./neighbours.ts";

interface Step {
  token: Named;
  previous?: Step;
  /** Whether the way here has left the given split. */
  differs: boolean;
}

/**
 * Another way to split the text of these tokens, in which each terminal can follow the one before
 * it in the grammar. So `<=` is not also `<` and `=` merely because the grammar has all three.
 */
export function otherSplit(
  tokens: Named[],
  lexicon: Lexicon,
  budget: Budget,
): string[] | undefined {
  let line = "";
  const given = new Map<number, string>();
  for (const [index, { text, from }] of tokens.entries()) {
    if (index > 0 && tokens[index - 1].to < from) line += " ";
    given.set(line.length, text);
    line += lexicon.spellings.get(text);
  }
  const seen = new Set<string>();
  const pending: Step[] = [{ token: { text: EDGE, from: 0, to: 0 }, differs: false }];
  for (let step; (step = pending.pop());) {
    const { at, options } = lexicon.optionsAfter(line, step.token.to, "bare", budget);
    const followers = lexicon.neighbours.after(step.token.text, budget);
    if (at === line.length && step.differs && followers.has(EDGE)) return namesUpTo(step);
    for (const token of options) {
      const differs: boolean = step.differs || given.get(token.from) !== token.text;
      const key = `${token.from} ${token.to} ${differs}`;
      if (seen.has(key) || !followers.has(token.text)) continue;
      seen.add(key);
      pending.push({ token, previous: step, differs });
    }
  }
}

function namesUpTo(last: Step): string[] {
  const names: string[] = [];
  for (let step = last; step.previous; step = step.previous) names.push(step.token.text);
  return names.reverse();
}
