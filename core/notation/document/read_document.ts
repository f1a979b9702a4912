import { abbreviate } from "../../base/allowance.ts";
import { placesOf } from "../diagnostics.ts";
import type { Dialect } from "../draft.ts";
import { Notes } from "../notes.ts";
import type { Choices, GrammarReading, Highlight, Problem, Span } from "../reading.ts";
import type { Source } from "../source.ts";
import type { Block } from "./block.ts";
import { doubtNamedStart } from "./doubt_named_start.ts";
import { chained } from "./excerpts.ts";
import type { Found } from "./find_grammars.ts";
import type { Gathering } from "./gather.ts";
import { type Pick, picking } from "./pick.ts";

const MOST_LISTED = 200;
const MOST_LINES_NAMED = 12;

/** Reads the picked one of a document's grammars. Every position is one in the text as typed. */
export function readDocument(
  text: string,
  { grammars, format }: Found,
  picks: Pick[],
  read: (source: Source, dialect?: Dialect) => GrammarReading,
): GrammarReading {
  const notes = new Notes();
  const asked = picks.at(-1)?.value;
  const isAll = asked === "all";
  const index = grammars[Number(asked) - 1] ? Number(asked) - 1 : likeliest(grammars);
  const blocks = inOrder(isAll ? grammars.flatMap(({ blocks }) => blocks) : grammars[index].blocks);
  const [first, ...rest] = blocks.map(({ source }) => source);
  const source = chained(first, rest.flatMap((part) => ["\n", part]));
  const reading = read(source, blocks.find(({ dialect }) => dialect)?.dialect);

  const spans = blocks.map(spanOf);
  const choices = choicesOf(text, grammars, picks, isAll ? "all" : index + 1);
  const { guessed } = grammars[index];
  if (asked === undefined && grammars.length > 1) {
    const lines = choices.list.slice(0, MOST_LINES_NAMED).map(({ line }) => line).join(", ");
    const message = `The text holds ${grammars.length} grammars, at lines ${lines}` +
      `${grammars.length > MOST_LINES_NAMED ? " and on" : ""}. Number ${index + 1} is read; ` +
      `a line such as “%grammar ${index === 0 ? 2 : 1}” picks another.`;
    notes.warn("several-grammars", firstLineOf(blocks[0]), message);
  }
  if (asked === undefined && guessed) {
    const message =
      "These rules are read as one grammar with those above, though they stand apart.";
    const fix = picking("They are one grammar", index + 1, picks);
    notes.warn("joined-rules", firstLineOf(guessed), message, fix);
  }
  if (reading.grammar) doubtNamedStart(text, spans, source, reading.grammar, notes);
  return {
    ...reading,
    problems: [...notes.problems(), ...reading.problems].sort((a, b) => a.from - b.from)
      .map((problem) => withDirectivesOnTheirOwnLines(problem, text)),
    highlights: withProse(reading.highlights, spans, text.length),
    format: reading.format && reading.format !== format ? `${reading.format} in ${format}` : format,
    ...grammars.length > 1 && { choices },
  };
}

/** The first that is displayed and can be read. `A → BC | a` only shows the form of a rule. */
function likeliest(grammars: Gathering[]): number {
  const index = grammars.findIndex(({ blocks, sketch }) =>
    !blocks[0].isAside && blocks.every(({ isFaulty }) => !isFaulty) &&
    (sketch.lacking.size === 0 || sketch.rules.size > 2 || sketch.needs(sketch))
  );
  return Math.max(index, 0);
}

/** A directive that a fix adds needs a line of its own, also above a rule within a sentence. */
function withDirectivesOnTheirOwnLines(problem: Problem, text: string): Problem {
  const fixes = problem.fixes?.map(({ label, edits }) => ({
    label,
    edits: edits.map((edit) => {
      if (edit.from < edit.to || !/^%\w.*\n$/.test(edit.insert)) return edit;
      const at = text.slice(0, edit.from).lastIndexOf("\n") + 1;
      return { ...edit, from: at, to: at };
    }),
  }));
  return fixes ? { ...problem, fixes } : problem;
}

function inOrder(blocks: Block[]): Block[] {
  return blocks.map((block) => ({ block, at: spanOf(block).from })).sort((a, b) => a.at - b.at)
    .map(({ block }) => block);
}

function spanOf({ source }: Block): Span {
  return source.typedSpan({ from: 0, to: source.text.length });
}

function firstRuleOf({ source: { text }, sketch: { start = "" } }: Block): Span {
  const lines = Array.from(text.matchAll(/\S.*/g));
  const { 0: line, index } = lines.find(([line]) => line.replace(/^[<⟨]/, "").startsWith(start)) ??
    lines[0] ?? { 0: "", index: 0 };
  return { from: index, to: index + line.trimEnd().length };
}

function firstLineOf(block: Block): Span {
  return block.source.typedSpan(firstRuleOf(block));
}

function choicesOf(
  text: string,
  grammars: Gathering[],
  picks: Pick[],
  chosen: Choices["chosen"],
): Choices {
  const firsts = grammars.slice(0, MOST_LISTED).map(({ blocks }) => inOrder(blocks)[0]);
  const spans = firsts.map(firstLineOf);
  const places = placesOf(spans.map(({ from }) => from), text);
  const list = firsts.map((block, index) => {
    const { from, to } = firstRuleOf(block);
    return {
      line: places.get(spans[index].from)!.line,
      ...block.title && { title: abbreviate(block.title, 40) },
      beginning: abbreviate(block.source.text.slice(from, to).replace(/\s+/g, " "), 60),
    };
  });
  const { edits } = picking("", 1, picks);
  return { list, chosen, spans, pickAt: edits.map(({ from, to }) => ({ from, to })) };
}

/** All that is not read is shown as a comment. */
function withProse(highlights: Highlight[], spans: Span[], length: number): Highlight[] {
  const prose = [...spans, { from: length }].map(({ from }, index): Highlight => (
    { kind: "comment", from: spans[index - 1]?.to ?? 0, to: from }
  ));
  let end = 0;
  return [...highlights, ...prose].sort((a, b) => a.from - b.from).filter(({ from, to }) => {
    const isFree = from >= end && from < to;
    if (isFree) end = to;
    return isFree;
  });
}
