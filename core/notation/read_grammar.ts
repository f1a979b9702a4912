import { attempt, type Budget, OutOfBudget } from "../base/budget.ts";
import { LIMITS } from "../base/limits.ts";
import { assemble, type Assembled } from "./assemble.ts";
import { checkSymbols } from "./check_symbols.ts";
import { dialectOf } from "./dialects/mod.ts";
import { findGrammars } from "./document/find_grammars.ts";
import { checkPick, takePicks } from "./document/pick.ts";
import { readDocument } from "./document/read_document.ts";
import { doubtOf } from "./doubt.ts";
import { doubtFirstRule } from "./doubt_start.ts";
import type { Dialect, Draft } from "./draft.ts";
import { expand } from "./expand.ts";
import { Notes } from "./notes.ts";
import type { GrammarReading, Highlight, Problem } from "./reading.ts";
import { asTyped, plainCharacters, type Source } from "./source.ts";

/** A text of this many characters is read whatever the budget, so that a tiny one is of use. */
const ALWAYS_READ = 32 * 1024;

/**
 * Reads a grammar in any form that docs/notation.md lists, in time linear in its length. It never
 * throws: what is wrong or doubtful comes back as problems that point into the text.
 */
export function readGrammar(text: string, budget?: Budget): GrammarReading {
  if (isTooLarge(text)) {
    const message = `The grammar is larger than the limit of ${LIMITS.grammarBytes / 1024} KiB.`;
    return refusal(text, "grammar-too-large", message);
  }
  const reading = attempt(() =>
    read(text, new Notes(text.length > ALWAYS_READ ? budget : undefined))
  );
  return reading instanceof OutOfBudget
    ? refusal(text, "not-read", "The grammar was not read: the time ran out. Allow more time.")
    : reading;
}

function refusal(text: string, code: string, message: string): GrammarReading {
  const notes = new Notes();
  notes.error(code, { from: 0, to: 1 }, message);
  return readingOf(asTyped(text), notes);
}

function read(text: string, notes: Notes): GrammarReading {
  const { source, picks } = takePicks(plainCharacters(text));
  const whole = readSource(source, notes.aside());
  const found = findGrammars(source, whole.grammar, notes);
  const reading = found
    ? readDocument(text, found, picks, (part, dialect) => readSource(part, notes.aside(), dialect))
    : whole;
  const picked = checkPick(reading, picks, found?.grammars.length ?? 1);
  const doubt = doubtOf(picked);
  return doubt ? { ...picked, doubt } : picked;
}

function readSource(typed: Source, notes: Notes, given?: Dialect): GrammarReading {
  const dialect = given ?? dialectOf(typed.text);
  const source = dialect.prepare?.(typed) ?? typed;
  const draft = dialect.read(source.text, notes);
  notes.spend(typed.text.length);
  highlightDraft(draft, notes);
  const reading = readingOf(source, notes, notes.failed ? undefined : finish(draft, notes));
  return dialect.name ? { ...reading, format: dialect.name } : reading;
}

function isTooLarge(text: string): boolean {
  let bytes = text.length;
  for (let at = 0; at < text.length && bytes <= LIMITS.grammarBytes; at++) {
    const unit = text.charCodeAt(at);
    const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
    if (unit >= 0x80) bytes += unit < 0x800 || isSurrogate ? 1 : 2;
  }
  return bytes > LIMITS.grammarBytes;
}

function highlightDraft({ rules }: Draft, notes: Notes): void {
  for (const { lhs, arrow, body } of rules) {
    notes.highlight("nonterminal", lhs);
    notes.highlight("operator", arrow);
    for (const piece of body) {
      const { kind } = piece;
      notes.highlight(kind === "or" ? "operator" : kind === "choice" ? "terminal" : kind, piece);
    }
  }
}

function finish(draft: Draft, notes: Notes): Assembled | undefined {
  const start = draft.start ?? draft.rules[0]?.lhs;
  if (!start) {
    notes.error("no-rules", { from: 0, to: 0 }, "There is no rule. Write one like S -> a S b | ε.");
    return;
  }
  const rules = expand(draft.rules, notes);
  if (notes.failed) return;
  const assembled = assemble(draft, rules, notes);
  if (!assembled) return;
  if (draft.startIsOpen) doubtFirstRule(assembled.grammar, rules, start, notes);
  checkSymbols(assembled.grammar, rules, start, notes);
  return assembled;
}

/** Carries every position back to the text as typed. */
function readingOf({ typedSpan }: Source, notes: Notes, assembled?: Assembled): GrammarReading {
  const highlights: Highlight[] = [];
  for (const highlight of notes.highlights.sort((a, b) => a.from - b.from)) {
    const { from, to } = typedSpan(highlight);
    const isFree = from >= (highlights.at(-1)?.to ?? 0);
    if (from < to && isFree) highlights.push({ kind: highlight.kind, from, to });
  }
  const problems = notes.problems().map((problem): Problem => {
    const fixes = problem.fixes?.map(({ label, edits }) => (
      { label, edits: edits.map((edit) => ({ ...typedSpan(edit), insert: edit.insert })) }
    ));
    return { ...problem, ...typedSpan(problem), ...fixes && { fixes } };
  });
  const ruleSpans = assembled?.ruleSpans.map(typedSpan) ?? [];
  return { grammar: assembled?.grammar ?? null, problems, highlights, ruleSpans };
}
