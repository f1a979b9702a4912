import type { Row } from "./rows.ts";
import { ANY_ARROW, ARROW, BAR, countWords, DOUBLE_ARROW, NAME, withoutSets } from "./wording.ts";

const NAMES = new RegExp(NAME, "gu");
const FIRST_NAME = new RegExp(`^(?:${NAME.source})`, "u");
const AWAITS_MORE = new RegExp(`(?:${ANY_ARROW.source}|${BAR.source}|[=,])$`, "u");
/** `V = {S, A}`, `G = (V, T, P, S)` and `Start: S` describe a grammar, and are no rules of it. */
const DEFINITION = /^[^=:]+[=:]\s*(?:[{(][^"<|]*[})]|\p{Lu}\S{0,3})[.,]?$/u;

/**
 * The rows that belong to rules. A faulty rule is one of them, so that it is reported and not
 * skipped as prose.
 */
export function keptRows(rows: Row[]): Set<Row> {
  const kept = new Set<Row>();
  let run: Row[] = [];
  for (const row of [...rows, undefined]) {
    if (row && row.kind !== "prose" && row.kind !== "title") run.push(row);
    else {
      keepOf(run, kept);
      run = [];
    }
  }
  return kept;
}

function keepOf(run: Row[], kept: Set<Row>): void {
  const strong = run.filter(({ kind }) => kind === "rule");
  const rules = strong.length > 0 ? strong : weakRules(run);
  if (rules.length === 0) return;
  const isRule = new Set(rules);
  const wanted = new Set(
    [...rules, ...run.filter(({ kind }) => kind === "more")].flatMap(({ text }) => namesIn(text)),
  );
  for (const { name } of rules) wanted.delete(name!);

  let head: Row | undefined;
  for (const [index, row] of run.entries()) {
    const before = head && run[index - 1];
    if (isRule.has(row) || row.kind === "directive" || isOddRule(row, wanted, before)) head = row;
    else if (!head || !before || !goesOn(row, before, head)) {
      head = undefined;
      continue;
    }
    kept.add(row);
  }
}

/** With no plain arrow in sight, it takes alternatives or quotes to show that lines are rules. */
function weakRules(run: Row[]): Row[] {
  const weak = run.filter(({ kind }) => kind === "weak");
  const isShown = run.some(({ kind, text }, index) =>
    kind === "more" ? run[index - 1]?.kind === "weak" : kind === "weak" &&
      (/(?<!\|)\|(?!\|)/.test(withoutSets(text)) || /"[^;]{0,80}[;.]$/.test(text))
  );
  const yields = weak.filter(({ text }) => DOUBLE_ARROW.test(text));
  if (!isShown) return yields.length > 1 && !run.some(({ kind }) => kind === "step") ? yields : [];
  return weak.filter(({ text }) => !/^[GVNTΣ]\w? ?= ?[{(][^"<|]*,[^"<|]*[})]$/.test(text));
}

function namesIn(text: string): string[] {
  return (text.match(NAMES) ?? []).flatMap((name) =>
    countWords(name) > 0 || name[0] === "<" ? name : [
      ...name.length > 1 ? [name] : [],
      ...name.match(/\p{Lu}[\d']*/gu) ?? [],
    ]
  );
}

/** Whether a line is most likely a rule with a slip in it, or with another arrow than the rest. */
function isOddRule({ kind, text, place }: Row, wanted: Set<string>, before?: Row): boolean {
  if (place || kind === "more" || kind === "step") return false;
  // As far as one can tell, the second arrow of `T -> T -> T` is a terminal.
  if (kind === "derivation") {
    return Boolean(before) && !DOUBLE_ARROW.test(text) && text.split(ARROW).length === 3;
  }
  const name = FIRST_NAME.exec(text)?.[0];
  const left = text.search(ARROW);
  if (left > 0 && left < 12 && countWords(text.slice(0, left)) === 0) return true;
  if (!name || !before) return false;
  if (wanted.has(name) && text !== name) return !DEFINITION.test(text) || !/[{(]/.test(text);
  return BAR.test(withoutSets(text)) && countWords(text) < 4 && !DEFINITION.test(text);
}

function goesOn(row: Row, before: Row, head: Row): boolean {
  const { kind, text, indent, isAfterBlank } = row;
  if (kind === "more") return true;
  if (kind === "step") return ARROW.test(text.slice(0, 12)) || !ARROW.test(head.text);
  if (kind === "derivation" || row.place || row.isItem) return false;
  if (/^[;.]$/.test(text)) return true;
  const isMarked = /"|<\p{L}/u.test(text);
  if (kind === "weak" && !isMarked) return false;
  const isNext = !isAfterBlank || (row.inset !== undefined && row.inset === before.inset);
  const isAwaited = AWAITS_MORE.test(before.text.slice(-12));
  if (indent > head.indent && (isMarked || isAwaited)) return true;
  return isNext && (isAwaited || indent > head.indent) && !/^[})]|^\(?\w{1,2}[.)]$/.test(text) &&
    (isMarked || countWords(text) === 0);
}
