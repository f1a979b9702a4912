import type { Grammar } from "../../grammar/grammar.ts";
import { dialectOf, isTools } from "../dialects/mod.ts";
import type { Notes } from "../notes.ts";
import type { Source } from "../source.ts";
import { gather, type Gathering } from "./gather.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { hasTable, isLatex, isLatexDocument, type Stretch, stretchesOf } from "./stretches.ts";
import { namesExercise } from "./wording.ts";

export interface Found {
  /** At least one. */
  grammars: Gathering[];
  format: "LaTeX" | "Markdown" | "text with prose";
}

const MARKUP = /`|\\(?:[A-Za-z]{2}|[[(])|~~~|<pre>|<code>|\$[^$\n]{1,80}(?:->|→|::=)|^\$\$/m;
const LABELLED_LINE = /^[ \t]*(?:[-#/*+•>(]|\w{1,3}[.):])/m;
/** After a bar, or where rules end in a full stop, the plain reader would take it for symbols. */
const SENTENCE = /^\p{Lu}\p{Ll}*(?: (?!-+>|→|:*=|:)[^\s|"]+){3,80}(?<=[^\s.])[.?!:] *$/mu;
const FENCE = /^[ \t>]*(?:```|~~~)/m;

/**
 * The grammars within a text, or nothing where the text is better read as a whole. That is so for
 * all that holds only rules, comments and a title, and for another tool's file.
 */
export function findGrammars(
  source: Source,
  whole: Grammar | null,
  notes: Notes,
): Found | undefined {
  const { text } = source;
  const isReadWhole = whole !== null;
  const dialect = dialectOf(text);
  const hasFrame = FENCE.test(text) || isLatexDocument(text) || /^[ \t]*\\begin\{/m.test(text);
  if (whole && !(isTools(dialect) ? hasFrame : mayHoldMore(text, whole))) return;
  const inLatex = isLatex(text);
  const stretches = stretchesOf(source, inLatex, notes);
  // A tool's file may show an example in a comment.
  if (isTools(dialect) && isReadWhole && dialectOf(outsideCode(stretches)) === dialect) return;

  const outline = outlineOf(stretches, inLatex, notes);
  outline.hasSentence ||= !isTools(dialect) && hasTable(text);
  const grammars = gather(outline.blocks);
  if (grammars.length === 0) return;
  const isDocument = isTools(dialect) && !(hasFrame && outline.isMarkedUp)
    ? outline.hasSentence && !isReadWhole &&
      outline.blocks.every(({ isFaulty }) => !isFaulty) &&
      (dialect.resemblesProse ||
        grammars.some(({ blocks: [first] }) => dialectOf(first.source.text) === dialect))
    : isLatexDocument(text) || isTools(dialect) ||
      holdsMore(outline, grammars, isReadWhole && !(outline.hasSentence && hasLateSentence(text)));
  if (!isDocument) return;
  const isMarkdown = outline.isMarkedUp || /^#{1,6} /m.test(text);
  return { grammars, format: inLatex ? "LaTeX" : isMarkdown ? "Markdown" : "text with prose" };
}

/** Spares most texts that can be read a second reading. */
function mayHoldMore(text: string, { start }: Grammar): boolean {
  if (MARKUP.test(text) || hasLateSentence(text)) return true;
  if (!LABELLED_LINE.test(text)) return false;
  const heads: string[] =
    text.match(/(?<![\p{L}\p{N}_'])[\p{L}\p{N}_']+(?=>?[ \t]{0,20}(?:--?>|→|::=))/gu) ??
      [];
  return heads.indexOf(start) !== heads.lastIndexOf(start) ||
    (text.match(/^[ \t]*[#/].*/gm) ?? []).some((line) =>
      namesExercise(line.replace(/^[\s#/]+/, ""))
    );
}

function hasLateSentence(text: string): boolean {
  const arrow = text.search(/->|→|::=/);
  return arrow >= 0 && SENTENCE.test(text.slice(arrow));
}

/** Whether headings part grammars that have nothing to do with one another. */
function areExercises(grammars: Gathering[]): boolean {
  const defined = new Set(grammars.flatMap(({ sketch }) => [...sketch.defined]));
  return grammars[0].blocks[0].exercise !== grammars.at(-1)!.blocks[0].exercise &&
    grammars.every(({ sketch }) => sketch.isClosedAmong(defined));
}

function holdsMore(outline: Outline, grammars: Gathering[], isReadWhole: boolean): boolean {
  const { isMarkedUp, leavesOut, hasSentence, blocks } = outline;
  const restarts = grammars.length > 1 &&
    new Set(grammars.map(({ sketch }) => sketch.start)).size < grammars.length;
  if (!isMarkedUp) return restarts || areExercises(grammars) || (!isReadWhole && hasSentence);
  return leavesOut || !isReadWhole || grammars.length > 1 ||
    grammars[0].blocks.length < blocks.length || blocks.some(({ dialect }) => dialect);
}

function outsideCode(stretches: Stretch[]): string {
  return stretches.filter(({ code }) => code?.kind !== "fence").map(({ source }) => source.text)
    .join("\n");
}
