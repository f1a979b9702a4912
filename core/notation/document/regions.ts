import type { Span } from "../reading.ts";

/** A stretch of a document: running text, maths or code within it, or a block of code. */
export interface Region extends Span {
  kind: "prose" | "maths" | "display" | "quoted" | "fence" | "indented";
  /** What a fence says that it holds, in lower case. */
  language?: string;
}

const MATHS =
  "align(?:ed|at)?|flalign|(?:IEEE)?eqnarray|equation|gather(?:ed)?|multline|displaymath|array|split|grammar";
const VERBATIM = "[vV]erbatim|lstlisting|minted|alltt";
const DRAWINGS = "forest|tikzpicture|tikzcd|prooftree|comment";
const ENVIRONMENT = `\\\\begin\\{(?<environment>(?:${MATHS}|${VERBATIM}|${DRAWINGS})\\*?)\\}`;
const EITHER = [ENVIRONMENT, /\\[\\$%`]|(?<opener>\$\$|\\[[(])/.source];

const IN_LATEX = new RegExp(
  [
    ...EITHER,
    /(?<hidden>%(?!(?:start|symbols|e?bnf)\b.{0,60}$).*)|\$(?<maths>(?:[^$\\]|\\[^])+)\$/.source,
  ].join("|"),
  "gm",
);
const IN_MARKDOWN = new RegExp(
  [
    /^[ \t]*(?:[-*+] |\d{1,3}[.)] )?(?<fence>`{3,}(?!`)|~{3,}(?!~))(?<info>[^`\n]*)$/.source,
    /^(?<=\n[ \t]*\n)(?<indent> {4}|\t)(?=[ \t]*\S)/.source,
    // In a rule that is typed bare, `$$` is a terminal, and so is any mark between quotes.
    /^[ \t]*(?:<"|%\w|(?:\||(?:[^`$"\n*]|\*(?!\*)){1,60}?(?:->|→|::=))(?:[^`$"\n]{0,200}"|[^`\\<\n]*$)).*/
      .source,
    /(?<!`)(?<ticks>`{1,3})(?<quoted>[^`\n]+)\k<ticks>|<code>(?<coded>[^<\n]+)<\/code>/.source,
    /\*\*(?<bold>[^*`$\\&\n]{1,60}(?:->|→|::=)(?:[^*`$\\&\n]|\*(?!\*)){1,200})\*\*/.source,
    /(?<tag><!--|<pre>(?:<code>)?)/.source,
    ...EITHER,
    // In `S -> E $ | T $` the dollars are terminals.
    /\$`?(?<maths>(?:[^$\\\n`]|\\.)+)`?\$/.source,
  ].join("|"),
  "gm",
);
const CLOSERS: Record<string, string> = { "$$": "$$", "\\[": "\\]", "\\(": "\\)", "<!--": "-->" };
const FENCE_END = /(?<![`~])(?:`{3,}|~{3,})(?=[ \t]*$)/gm;
const INDENTED_LINE = /(?:[ \t]*\n)*(?: {4}|\t).*\n?/y;
const HAS_MARKUP = /```|\$\$|\\begin|\$[^$\n]{0,80}\\[a-z]|^\s*(?:[-*+]|\d+[.)]) |^\s*[`*$]/;
const IS_MATHS = /\\[A-Za-z]|->|→|::=|^[^\s|]+$|^\|$/;

/** Cuts a document at its delimiters, which belong to no region. Nor do comments and drawings. */
export function regionsOf(text: string, isLatex: boolean): Region[] {
  const regions: Region[] = [];
  const pattern = new RegExp(isLatex ? IN_LATEX : IN_MARKDOWN);
  const unclosed = new Set<string>();
  let proseFrom = 0;
  for (let match; (match = pattern.exec(text));) {
    const found = regionAt(text, match, isLatex, (closer, from) => {
      const at = unclosed.has(closer) ? -1 : text.indexOf(closer, from);
      if (at < 0) unclosed.add(closer);
      return at;
    });
    if (!found) continue;
    regions.push({ kind: "prose", from: proseFrom, to: match.index });
    if (found.region) regions.push(found.region);
    proseFrom = pattern.lastIndex = found.end;
  }
  return [...regions, { kind: "prose", from: proseFrom, to: text.length }];
}

function regionAt(
  text: string,
  { 0: found, index, groups }: RegExpExecArray,
  isLatex: boolean,
  find: (closer: string, from: number) => number,
): { region?: Region; end: number } | undefined {
  const { fence, info, indent, hidden, environment, opener, tag } = groups!;
  const { quoted, coded, bold, maths } = groups!;
  const after = index + found.length;
  if (hidden) return { end: after };
  if (fence) return fenced(text, fence, info, after);
  if (indent) return indented(text, index);
  const inner = quoted ?? coded ?? bold ?? maths;
  if (inner) {
    if (maths && !isLatex && !IS_MATHS.test(maths)) return;
    const from = index + found.indexOf(inner, coded ? "<code>".length : 1);
    const kind = maths ? "maths" : "quoted";
    return { region: { kind, from, to: from + inner.length }, end: after };
  }
  if (!environment && !opener && !tag) return;
  const closer = environment
    ? `\\end{${environment}}`
    : CLOSERS[found] ?? (found === "<pre>" ? "</pre>" : "</code></pre>");
  const to = find(closer, after);
  if (to < 0) return;
  const end = to + closer.length;
  const isOneOf = (names: string) => environment && new RegExp(`^(?:${names})`).test(environment);
  if (found === "<!--" || isOneOf(DRAWINGS)) return { end };
  if (tag) return { region: { kind: "fence", from: after, to, language: "html" }, end };
  if (isOneOf(VERBATIM)) {
    const options = /^(?:\[.{0,200}?\])?(?:\{(\w+)\})?/.exec(text.slice(after, after + 240))!;
    const from = Math.min(after + options[0].length, to);
    return { region: { kind: "fence", from, to, language: options[1]?.toLowerCase() }, end };
  }
  // The environment's own name stays, as its columns may follow it.
  const from = environment ? index : after;
  return { region: { kind: opener === "\\(" ? "maths" : "display", from, to }, end };
}

function fenced(text: string, fence: string, info: string, after: number) {
  FENCE_END.lastIndex = after;
  let closer;
  do closer = FENCE_END.exec(text); while (closer && !closer[0].startsWith(fence));
  const language = /[\w+#-]+/.exec(info)?.[0].toLowerCase();
  const to = closer?.index ?? text.length;
  const end = to + (closer?.[0].length ?? 0);
  const region: Region = /->|→|::=/.test(info)
    ? { kind: "fence", from: after - info.length, to }
    : {
      kind: language === "math" ? "display" : "fence",
      from: Math.min(after + 1, to),
      to,
      language,
    };
  return { region, end };
}

/** Under a rule, indented lines go on from it; in a list, they are text like any other. */
function indented(text: string, from: number) {
  let above = from - 1;
  while (above > 0 && /\s/.test(text[above])) above--;
  const lineAbove = text.slice(text.lastIndexOf("\n", above) + 1, above + 1);
  if (/->|→|::=|\||^\s*\S+ *[:=] *\S/.test(lineAbove) && !/:$/.test(lineAbove)) return;
  let to = INDENTED_LINE.lastIndex = from;
  for (let line; (line = INDENTED_LINE.exec(text)) && !HAS_MARKUP.test(line[0].trimStart());) {
    to += line[0].length;
  }
  const region: Region = { kind: "indented", from, to };
  return to > from ? { region, end: to } : undefined;
}
