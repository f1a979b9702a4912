import type { Draft } from "../draft.ts";
import type { Notes } from "../notes.ts";
import { chooseSplitting } from "./choose_splitting.ts";
import { takeDirectives } from "./directives.ts";
import { doubtBars } from "./doubt_bars.ts";
import { doubtLongBrackets } from "./doubt_brackets.ts";
import { doubtSlashes } from "./doubt_marks.ts";
import { doubtNames } from "./doubt_names.ts";
import { doubtSplitting } from "./doubt_splitting.ts";
import { doubtSwallowed } from "./doubt_swallowed.ts";
import { doubtDescribedEpsilon, doubtPerhapsEpsilon, markEpsilon } from "./epsilon.ts";
import { joinHeads, joinLines } from "./join_lines.ts";
import { trimMargins } from "./margins.ts";
import { Names } from "./names.ts";
import { markOperators } from "./operators.ts";
import { draftPrecedence, takePrecedence } from "./precedence.ts";
import { readRanges } from "./ranges.ts";
import { endRules } from "./rule_ends.ts";
import { scan } from "./scan.ts";
import { splitSymbols } from "./split_symbols.ts";
import { declaredStart, doubtStart } from "./start.ts";
import { dropTitle } from "./title.ts";
import { countNames } from "./token.ts";
import { readUndefinedAngles } from "./undefined_angles.ts";

/** Reads rules as people write them: from tokens to lines, to rules, to symbols, to doubts. */
export function readPlain(text: string, notes: Notes): Draft {
  const { lines: scanned, declared } = takePrecedence(scan(text, notes), notes);
  const { lines: typed, settings } = takeDirectives(scanned, notes);
  const lines = joinHeads(trimMargins(text, typed, notes));
  const counts = countNames(lines);
  const ruleLines = dropTitle(lines, counts, notes);
  const joined = joinLines(text, ruleLines, counts, notes);
  const { rules: tokenRules, areClosed } = endRules(joined, ruleLines.isSet, notes);

  const names = new Names(tokenRules);
  const inLetters = (settings.symbols ?? chooseSplitting(tokenRules, names, notes)) === "letters";
  const splitting = { text, names, inLetters };
  notes.spend(text.length);
  const rules = splitSymbols(tokenRules, splitting, notes);
  markEpsilon(rules, notes);
  readRanges(rules, notes);
  const quotesTerminals = markOperators(rules, settings.ebnf, areClosed, notes);
  notes.spend(text.length);

  // With a line unread, a guess at what the rest lacks would mostly be wrong.
  if (!notes.failed) {
    doubtPerhapsEpsilon(rules, notes);
    doubtDescribedEpsilon(rules, notes);
    doubtSlashes(rules, notes);
    doubtBars(rules, notes);
    doubtLongBrackets(rules, notes);
    doubtSwallowed(text, rules, names, notes);
    doubtNames(rules, names, quotesTerminals, notes);
    if (!settings.start && rules.length > 0) doubtStart(ruleLines.title, rules[0], names, notes);
    if (!settings.symbols) doubtSplitting(rules, splitting, notes);
    readUndefinedAngles(text, rules, names, notes);
  }
  return {
    rules,
    start: settings.start && declaredStart(settings.start, names, notes),
    startIsOpen: !settings.start,
    precedence: draftPrecedence(declared, rules, names, notes),
  };
}
