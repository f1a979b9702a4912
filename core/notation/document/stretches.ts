import { withoutEchoes, withoutLatex } from "../dialects/latex.ts";
import { withMacrosExpanded } from "../dialects/latex_macros.ts";
import { markdownRemover } from "../dialects/markdown.ts";
import type { Notes } from "../notes.ts";
import type { Span } from "../reading.ts";
import { rewrite, type Source } from "../source.ts";
import { chained, excerpt } from "./excerpts.ts";
import { type Region, regionsOf } from "./regions.ts";

/** A block of code, or all the text between two such blocks with its markup gone. */
export interface Stretch {
  source: Source;
  code?: Pick<Region, "kind" | "language">;
  /** What was set as maths or as inline code, in order. */
  insets: Span[];
}

const LATEX_DOCUMENT = /^[ \t]*\\(?:documentclass|begin\{document\})/m;
const LATEX_TEXT = /^[ \t]*\\(?:begin\{|item\b|(?:sub)*section\b|\[)|\{\\displaystyle/m;
const MARKDOWN_TEXT = /^[ \t]*(?:```|#+ |\$\$)/m;
const STRUCTURE =
  /\\(?:(?:(?:sub)*section|paragraph|titledquestion)\*?\{(?<title>[^{}\n]*)\}|(?<part>question|(?:sub)?part|begin\{(?:problem|exercise|question|example)\})(?![a-z])|item\b)(?:\[[^\]\n]{0,40}\])?/g;
const TABLE = /^[ \t]*\|.*\n[ \t]*\|(?= ?:?-)[-:| \t]*$(?:\n[ \t]*\|.*)*/gm;
const CELL_BORDER = /(?<!\\)\|(?: {0,9}[`$]?(?:->|→|::=|\\to|\\rightarrow)[`$]? {0,9}\|)?/g;

export function isLatexDocument(text: string): boolean {
  return LATEX_DOCUMENT.test(text);
}

export function hasTable(text: string): boolean {
  return text.search(TABLE) >= 0;
}

export function isLatex(text: string): boolean {
  return /^[ \t]*```/m.test(text)
    ? false
    : isLatexDocument(text) || (LATEX_TEXT.test(text) && !MARKDOWN_TEXT.test(text));
}

export function stretchesOf(typed: Source, inLatex: boolean, notes: Notes): Stretch[] {
  const source = inLatex
    ? latexBody(withoutEchoes(withMacrosExpanded(typed)))
    : withoutFrames(typed);
  const withoutMarkdown = markdownRemover(source.text);
  const stretches: Stretch[] = [];
  let parts: (Source | string)[] = [];
  let insets: Span[] = [];
  let length = 0;
  const add = (part: Source | string) => {
    parts.push(part);
    length += (typeof part === "string" ? part : part.text).length;
  };
  const close = () => {
    const [first, ...rest] = parts;
    stretches.push({ source: chained(first as Source, rest), insets });
    [parts, insets, length] = [[], [], 0];
  };
  for (const region of regionsOf(source.text, inLatex)) {
    const { kind, language } = region;
    notes.spend(32 + region.to - region.from);
    const part = excerpt(source, region);
    if (kind === "prose") {
      add(
        inLatex ? withoutLatex(part, "typeset") : withoutLatex(withoutMarkdown(part), "borrowed"),
      );
    } else if (kind === "fence" || kind === "indented") {
      close();
      const code = language === "html" ? withoutMarkdown(part) : part;
      stretches.push({ source: dedented(code), code: region, insets: [] });
    } else {
      if (kind === "display") add("\n\n");
      const from = length;
      add(kind === "quoted" ? part : withoutLatex(part, "typeset"));
      insets.push({ from, to: length });
      if (kind === "display") add("\n\n");
    }
  }
  close();
  return stretches;
}

/** Sections and items become Markdown's, so that one kind of line stands for each. */
function latexBody(source: Source): Source {
  const { text } = source;
  const from = Math.max(0, text.search(/^[ \t]*\\begin\{document\}/m));
  const end = text.search(/^[ \t]*\\end\{document\}/m);
  return rewrite(
    excerpt(source, { from, to: end > from ? end : text.length }),
    new RegExp(`(?<comment>(?<!\\\\)%.*)|${STRUCTURE.source}`, "g"),
    ({ 0: found, groups }) => {
      const { comment, title, part } = groups!;
      return comment ? found : title !== undefined || part ? `\n# ${title ?? ""}\n` : "\n• ";
    },
  );
}

/** Takes away the marks of block quotes, and gives each cell of a table a line of its own. */
function withoutFrames(typed: Source): Source {
  const source = rewrite(withMacrosExpanded(typed), /^(?: {0,3}>(?![>=]) ?)+/gm, () => "");
  const tables = Array.from(source.text.matchAll(TABLE), ({ 0: { length }, index }) => (
    { from: index, to: index + length }
  )).reverse();
  if (tables.length === 0) return source;
  return rewrite(
    source,
    new RegExp(`\\\\\\||${CELL_BORDER.source}`, "g"),
    ({ 0: found, index }) => {
      while (tables.length > 0 && tables.at(-1)!.to <= index) tables.pop();
      if (index < (tables.at(-1)?.from ?? Infinity)) return found;
      return found === "\\|" ? "|" : found === "|" ? "\n• " : " → ";
    },
  );
}

/** Some formats go by what stands at the start of a line. */
function dedented(source: Source): Source {
  let margin = Infinity;
  for (const [indent] of source.text.matchAll(/^[ \t]*(?=\S)/gm)) {
    margin = Math.min(margin, indent.length);
  }
  if (margin === 0 || margin === Infinity) return source;
  return rewrite(source, /^[ \t]+/gm, ([indent]) => indent.slice(margin));
}
