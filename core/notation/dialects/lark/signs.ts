import { asTyped, type Source } from "../../source.ts";

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "m");

const RULE = /^[ \t]*[?!]{0,2}_{0,2}[a-z]\w*(?:\{[\w, ]+\})?(?:\.-?\d+)?[ \t]*:(?![:=])/m;
const SURE = anyOf(
  /^[ \t]*%(?:import|ignore|declare|extend|override)[ \t]/,
  /^[ \t]*(?:[?!]{1,2}_?[a-z]\w*(?:\.-?\d+)?|\w+\.-?\d+|\w+\{[\w, ]+\})[ \t]*:/,
  /^[ \t]*_?[A-Z][A-Z\d_]*[ \t]*:[ \t]*\/[^\n]{1,400}\//,
);
/** Patterns, `"a"~2`, `"a"i`, and a terminal that is made of a range. */
const LIKELY = anyOf(
  /[\s:(|]\/(?![\s*])[^/\n]{0,80}?(?:\\[dws]|\[[^\]/\n]{1,80}\])[^/\n]{0,80}\/(?!\w\w)/,
  /""(?: ?~ ?\d|i(?![\w"]))/,
  /^[ \t]*_?[A-Z][A-Z\d_]+[ \t]*:.{0,200}"" ?\.\. ?""/,
);
const ALIAS = /^[ \t]*(?:\w+[ \t]*:|\|)[^\n]{0,400}[ \t]->[ \t]*([a-z_]\w*)[ \t]*$/gm;
const START = /^[ \t]*start[ \t]*:(?![:=])/m;
const RECURSIVE_CAPITAL = /^[ \t]*([A-Z]\w*)[ \t]*:.{0,400}\b\1\b/m;
const OTHERS = /^[ \t]*(?:%%|%token|%start|```|~~~|\\begin\{|[\w<>']+[ \t]*(?:->|→|::=))|;[ \t]*$/m;
const STRING_OR_COMMENT = /'"'|"(?:[^"\\\n]|\\.)*"?|\/\/.*|(?<!\S)#.*/g;

const LONG_STRING = /("""|''')([^]*?)(?:\1|$)/g;
const PYTHON = /^[ \t]*(?:from lark\b|import lark\b|\w+ ?= ?(?:[\w.]+\()?r?(?:"""|'''))/m;

export function isLark(text: string): boolean {
  const grammar = withoutPython(asTyped(text)).text;
  if (!RULE.test(grammar)) return false;
  const outline = grammar.replace(STRING_OR_COMMENT, (found) => /^["']/.test(found) ? '""' : "");
  if (OTHERS.test(outline)) return false;
  if (SURE.test(outline) || hasAlias(outline)) return true;
  return !RECURSIVE_CAPITAL.test(outline) && !outline.includes("'") &&
    (LIKELY.test(outline) || (START.test(outline) && outline.includes('""')));
}

/** In `type: base -> type` the arrow is a terminal, as a rule's name follows it. */
function hasAlias(outline: string): boolean {
  const defined = new Set(outline.match(/^[ \t]*\w+(?=[ \t]*:)/gm)?.map((name) => name.trim()));
  return [...outline.matchAll(ALIAS)].some(([, name]) => !defined.has(name));
}

/** Of a Python program with one grammar in a long string, leaves that grammar. */
export function withoutPython(source: Source): Source {
  if (!PYTHON.test(source.text)) return source;
  const [only, second] = [...source.text.matchAll(LONG_STRING)]
    .filter(([, , inside]) => RULE.test(inside) && /["|%]/.test(inside));
  if (!only || second) return source;
  const from = only.index + only[1].length;
  return {
    text: only[2],
    typedSpan: (span) => source.typedSpan({ from: from + span.from, to: from + span.to }),
  };
}
