import type { Dialect } from "../draft.ts";
import { readPlain } from "../plain/mod.ts";
import { rewrite, type Source } from "../source.ts";

const ENTITIES = new Map(
  `→ rarr rightarrow #8594;⇒ rArr;ε epsilon varepsilon #949;λ lambda;< lt;> gt;& amp;| vert mid #124;" quot`
    .split(";").flatMap((entry) => {
      const [meaning, ...names] = entry.split(" ");
      return names.map((name): [string, string] => [name, meaning]);
    }),
);

const MARKUP = new RegExp(
  [
    /(?<kept>```.*|"[^"\n]*"?)/,
    /(?<newline><br ?\/?>|(?<!\\)\\$)/,
    /&(?<entity>#?\w{2,10});/,
    /\\(?<escaped>[|*_<>#+()[\]])/,
    /<sub>(?<index>\w{1,9})<\/sub>/,
    /<\/?(?<tag>[bip]|em|strong|tt|var|li|[ou]l)>/,
    /(?<![\p{L}\p{N}*_)\]])(?<mark>[*_])(?<stressed>[\p{L}<][^*_\n]{0,200}(?<=\S))\k<mark>(?![\p{L}\p{N}*])/u,
    /\*(?<italic>\p{Lu}[\d']{0,3})\*(?!\*)/u,
    /`|\*\*(?=[\p{L}<\d(]|$)|(?<=\S|^)\*\*/u,
  ].map(({ source }) => source).join("|"),
  "gmu",
);

/** Rules set as inline code or in bold, as they come from a chat or a README. */
export const markdown: Dialect = {
  name: "Markdown",
  recognises: (outline) =>
    /^[-*\d.() \t]{0,12}(?:`|\*\*)[<\p{L}][^\s`*]{0,40}(?:`|\*\*)? ?(?:->|→|::=)/mu.test(outline) ||
    /^[-*\d.() \t]{0,12}(?:\*\p{L}\S{0,40}\* ?(?:->|→|::=)|\S{1,40} ?&rarr;)/mu.test(outline),
  prepare: (source) => markdownRemover(source.text)(source),
  read: readPlain,
};

/** Takes the markup out of any part of this text. */
export function markdownRemover(text: string): (part: Source) => Source {
  // Unless the text shows otherwise, `<b>` is a nonterminal and `a*S*b` has five symbols.
  const closed = new Set(Array.from(text.matchAll(/<\/(\w{1,6})>/g), ([, name]) => name));
  const hasItalicNames = /\*\p{Lu}[\d']{0,3}\* ?(?:->|→|&rarr;)/u.test(text);
  return (part) =>
    rewrite(part, MARKUP, ({ 0: found, groups }) => {
      const { kept, newline, entity, escaped, index, tag, stressed, italic } = groups!;
      if (kept) return found;
      if (newline) return "\n";
      if (entity) return /^(?:nb|e[mn]|thin)sp$/.test(entity) ? " " : ENTITIES.get(entity) ?? found;
      if (index) return `_{${index}}`;
      if (tag) return !closed.has(tag) ? found : tag === "li" || tag === "p" ? "\n" : "";
      if (italic) return hasItalicNames ? italic : found;
      return escaped ?? stressed ?? "";
    });
}
