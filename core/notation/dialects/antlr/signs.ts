const HEADER = /(?:^|\*\/)[ \t]*(?:(?:lexer|parser)[ \t]+)?grammar[ \t]+[\p{L}\p{N}_]+[ \t]*;/mu;
const FENCE = /^[ \t]*(?:```|~~~|\\begin\{)/m;

const PARSER_RULE = /^[ \t]*[a-z]\w*\s{0,80}:(?![:=])/m;
const RULE_END = /;[ \t]*$/m;
const OTHERS = /^[ \t]*(?:%|def |[\w<>']+[ \t]*(?:->|→|::?=))|"/m;
/** Quoted texts, comments, and a double quote within a set of characters. */
const OPAQUE = /'(?:[^'\\\n]|\\.){1,80}'|\/\/.*|\/\*[^]*?(?:\*\/|$)|"(?=[^\s[\]"]{0,20}\])/g;
const SURE = new RegExp(
  [
    /^[ \t]*fragment\s{1,80}[A-Z]\w*\s{0,80}:/,
    /->[ \t]*(?:skip[ \t]*;|channel[ \t]*\()/,
    /<assoc ?= ?(?:left|right)>/,
    // A lexer's rule with a set or a range of characters.
    /^[ \t]*[A-Z][A-Z\d_]+\s{0,80}:[^;\n]{0,200}(?:\[[^\]\s]{0,40}\w-\w|~ ?[['(]|'' ?\.\. ?'')/,
  ].map(({ source }) => source).join("|"),
  "m",
);
const ALTERNATIVE_LABEL = /[\w')*+?}][ \t]+#[ \t]*[A-Za-z]\w*\s{0,80}[|;]/;
const ELEMENT_LABEL = /[\s(:|]([a-z]\w{0,40})\+?=[\w(']/g;

/** Whether a text has ANTLR's first line, or rules without it that no other tool would take. */
export function isAntlr(outline: string, text: string): boolean {
  const header = outline.search(HEADER);
  if (header >= 0) return !FENCE.test(outline.slice(0, header));
  if (!PARSER_RULE.test(outline) || !RULE_END.test(outline) || FENCE.test(outline)) return false;
  const bare = text.replace(
    OPAQUE,
    (found) => found[0] === "/" ? " " : found[0] === "'" ? "''" : "",
  );
  if (OTHERS.test(bare)) return false;
  return SURE.test(bare) || (bare.includes("''") && !bare.includes("{") && hasLabel(bare));
}

/** `# Add` and `left=expr`. Where other terminals have quotes, these marks are hardly terminals. */
function hasLabel(bare: string): boolean {
  const defined = new Set(bare.match(/\b\w+(?=\s{0,80}:)/g));
  return ALTERNATIVE_LABEL.test(bare) ||
    [...bare.matchAll(ELEMENT_LABEL)].some(([, label]) => !defined.has(label));
}
