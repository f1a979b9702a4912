import { groupBy } from "../../base/group_by.ts";
import { bareUses, type DraftRule, type Use } from "../draft.ts";
import { cite, type Notes, quotingAll, replacing } from "../notes.ts";
import { printName } from "../print_name.ts";
import { isCapitalName, isCourseWord } from "../spellings.ts";
import type { Names } from "./names.ts";
import { inBrackets } from "./undefined_angles.ts";

/** Warns of terminals that look like nonterminals whose rule is missing or misspelled. */
export function doubtNames(
  rules: DraftRule[],
  names: Names,
  quotesTerminals: boolean,
  notes: Notes,
): void {
  const uses = bareUses(rules);
  const byLowerCase = new Map(Array.from(names.all, (name) => [name.toLowerCase(), name]));
  const shapes = new Set(Array.from(names.all, shapeOf));
  const hasPlainTerminals = [...uses.keys()].some((text) => /^\p{Ll}/u.test(text));
  const loneCapitals = groupBy(
    [...uses.values()].flat().filter(({ text, alone }) => alone && /^\p{Lu}$/u.test(text)),
    ({ rule }) => rule.lhs.text,
  );
  // `letter -> A | B | C` lists terminals; `S -> A | B | C` lacks three rules.
  const isListed = ({ alone, rule: { lhs } }: Use) =>
    alone && (loneCapitals.get(lhs.text) ?? []).length >= (isCapitalName(lhs.text) ? 6 : 3);

  for (const [text, all] of uses) {
    const similar = text.length > 1 && /\p{Ll}/u.test(text) && byLowerCase.get(text.toLowerCase());
    if (similar && !all.some(({ rule }) => rule.lhs.text === similar && rule.body.length > 0)) {
      if (isCourseWord(text) && text !== similar) continue;
      const name = names.allAngled ? inBrackets(similar) : printName(similar, true);
      notes.warn(
        "undefined-symbol",
        all[0],
        `${cite(text)} is read as a terminal, though there is a nonterminal ${cite(name)}.`,
        replacing(`Change it to ${cite(name)}`, all, name),
        quotingAll(all),
      );
      continue;
    }
    const shape = shapeOf(text);
    const lacksRule = isCapitalName(text)
      ? !all.every(isListed)
      : !names.allAngled && !isCourseWord(text) && shapes.has(shape) &&
        (quotesTerminals
          ? shape !== "other" && shape !== "capitals"
          : /^\p{Lu}/u.test(text) && hasPlainTerminals && all.some(({ alone }) => !alone));
    if (!lacksRule) continue;
    const message = `${cite(text)} looks like a nonterminal but has no rule, ` +
      "so it is read as a terminal.";
    notes.warn("undefined-symbol", all[0], message, quotingAll(all));
  }
}

function shapeOf(name: string): string {
  if (/^\p{Lu}{2}$/u.test(name)) return "initials";
  if (/^\p{Ll}/u.test(name)) return "lower case";
  if (!/^\p{Lu}/u.test(name)) return "other";
  return /\p{Ll}/u.test(name) ? "capitalised" : "capitals";
}
