import type { Dialect } from "../draft.ts";
import { readPlain } from "../plain/mod.ts";
import { rewrite, type Source } from "../source.ts";
import { withMacrosExpanded } from "./latex_macros.ts";

/** Each entry is what some commands stand for, then their names. */
const COMMANDS = new Map(
  `→ to rightarrow longrightarrow rarr textrightarrow produces mapsto;⇒ Rightarrow Longrightarrow implies
  ::= Coloneqq;:= coloneqq;| mid vert lvert rvert shortmid textbar alt |;ε eps epsilon varepsilon textepsilon emptystring;λ lambda;Λ Lambda;∈ in
  ⟨ langle;⟩ rangle;< textless lt;> textgreater gt;' prime;... dots ldots cdots;∅ emptyset varnothing
  × times;· cdot;* ast star;÷ div;¬ neg lnot;∧ land wedge;∨ lor vee;∪ cup;∩ cap;∘ circ;⊕ oplus
  ≤ le leq;≥ ge geq;≠ ne neq;↔ leftrightarrow;∀ forall;∃ exists;⊤ top;⊥ bot;~ sim;# sharp
  { lbrace;} rbrace;[ lbrack;] rbrack;\\ backslash textbackslash;: colon
  α alpha;β beta;γ gamma;δ delta;σ sigma;Σ Sigma;Γ Gamma`
    .split(/;|\n */).flatMap((entry) => {
      const [meaning, ...names] = entry.split(" ");
      return names.map((name): [string, string] => [name, meaning]);
    }),
);
const SPACING = /^(?:[ ,;:!>]|(?:en|em|(?:neg)?(?:thin|med|thick)|nobreak|x)?space|enskip|hfill?)$/;
const WITHOUT_MEANING =
  /^(?:[[\]()]|left|right|middle|[bB]igg?[lrm]?|item|nonumber|notag|noindent|centering|hline|(?:top|mid|bottom)rule|indent|(?:small|med|big)skip|small|footnotesize|[lL]arge|(?:display|text)style|boxed|ensuremath|[bi][ft]|tt|rm|sf|em)$/;

const MARKUP = new RegExp(
  [
    /(?<kept>"(?:[^"\\\n]|\\.)*"?|\/\/.*|%(?:start|symbols|e?bnf|empty)\b|_\{[^{}\\\n]*\})/,
    /(?<comment>%.*)/,
    /(?<layout>\\begin\{(?:array|tabular|aligned?at\*?|alignat\*?|IEEEeqnarray\*?)\}(?:\[[tcb]\])?(?:\{(?:[^{}\n]|\{[^{}\n]{0,20}\})*\})?|\\(?:begin|end|label|tag|vspace|(?:text)?color|documentclass|usepackage)\*?(?:\[[^\]\n]{0,40}\])?\{[^{}\n]*\})/,
    /(?<space>\\(?:[hm]space\*?|h?phantom)\{[^{}\n]*\}|\\(?:[hm]skip|m?kern) ?-?[\d.]{1,6} ?[a-z]{2})/,
    /(?<remark>(?:&|\\q?quad)(?<![|&] {0,9}&|(?:\\to|arrow|\\mid|::=) {0,9}(?:&|\\q?quad))(?:[&\s]|\\q?quad){0,12}\\(?:text(?:rm|it)?|mbox)\{ {0,3}(?:\((?=[^{}\n]{3})|\/\/|[A-Za-z]+ [A-Za-z]+ )(?:[^\\\n]|\\(?!\\|end\b|\]))*)/,
    /\\verb\*?(?<fence>[^\sA-Za-z*])(?<verbatim>.{0,200}?)\k<fence>/,
    /(?<arrow>\\xrightarrow\{\})/,
    /(?<newline>\\\\\*?(?:\[\d[\w.]{0,8}\])?(?: {0,80}\n)?|\\(?:newline|linebreak|par|cr)\b)/,
    /(?<prime>\^(?:\\prime|\{(?:\\prime|')+\}))/,
    /(?<font>\\(?:text(?:bf|it|tt|rm|sf|sc|normal)?|math(?:bf|it|tt|rm|sf|cal|rel|bin)|emph|mbox|underline|operatorname|boldsymbol|bm)\s?\{)(?=(?<word>[A-Za-z]{2})?)/,
    /\\(?<command>[A-Za-z]+|.)/,
    /_\{|``|[{}$&~]/,
  ].map(({ source }) => source).join("|"),
  "g",
);
const TELLTALE =
  /\\(?:to|(?:long)?[rR]ightarrow|mid|(?:var)?epsilon|eps|lambda|begin|langle|space|q?quad|hspace|newcommand|text[a-z]{0,2})(?![A-Za-z])/;
const ARROW = /->|→|::=|\\(?:to|\w{0,4}[rR]ightarrow)/;

const DRAWN_AND_FORMULA = /(?<=^|\})([^\\{}]+)(?=(\{\\displaystyle.{1,400}))/g;

export const latex: Dialect = {
  name: "LaTeX",
  recognises: (outline) =>
    TELLTALE.test(outline) || /^[\d.() \t]{0,12}\$.{1,80}(?:->|→|::=).*\$/m.test(outline),
  prepare: (source) => withoutLatex(withoutEchoes(withMacrosExpanded(source))),
  read: readPlain,
};

/** Wikipedia's formulas are copied twice: as drawn, perhaps a symbol a line, and then as LaTeX. */
export function withoutEchoes(source: Source): Source {
  if (!source.text.includes("{\\displaystyle")) return source;
  const lettersOf = (text: string): string => text.replace(/\\[A-Za-z]+|[^A-Za-z\d]/g, "");
  return rewrite(source, DRAWN_AND_FORMULA, ([found, drawn, formula]) => {
    const letters = lettersOf(formula);
    const starts = Array.from(drawn.matchAll(/[A-Za-z\d]/g), ({ index }) => index);
    const from = starts.at(-letters.length) ?? 0;
    const isEcho = letters !== "" && lettersOf(drawn.slice(from)) === letters;
    return isEcho ? drawn.slice(0, from) : found;
  });
}

/**
 * Someone who only borrows `\to` or `\epsilon` still means `$`, `&`, `%` and braces as terminals.
 * Unless `use` is given, the text shows which it is.
 */
export function withoutLatex(source: Source, use?: "typeset" | "borrowed"): Source {
  const { text } = source;
  const hasDollars = use ? use === "typeset" : /(?<!\\)\$\s?\\[A-Za-z]/.test(text) ||
    /(?<!\\)\$/.test(text.slice(0, text.search(ARROW)));
  const isTypeset = hasDollars ||
    (!use && /\\begin|\\displaystyle|\\\\|\\\[|\\\(|& ?\\|~(?:\||\\mid)~/.test(text));
  const closers: string[] = [];
  const isLetterAt = (at: number) => /[\p{L}\p{N}}\\]/u.test(text[at] ?? "");

  return rewrite(source, MARKUP, ({ 0: found, index, groups }) => {
    const { kept, comment, layout, space, remark, verbatim, arrow } = groups!;
    const { newline, prime, font, word, command } = groups!;
    if (kept) return found;
    if (comment) {
      const isComment = isTypeset || (!use && (index === 0 || text[index - 1] === "\n"));
      return isComment ? `//${found}` : found;
    }
    if (layout) return "";
    if (space || remark) return " ";
    if (verbatim !== undefined) return verbatim;
    if (arrow) return "→";
    if (newline) return "\n";
    if (prime) return "'".repeat(found.match(/prime|'/g)!.length);
    if (command) return meaningOf(command) ?? found;
    if (font) {
      // A word in a font of its own is set apart from its neighbours.
      closers.push(word ? " " : "");
      return word && isLetterAt(index - 1) ? " " : "";
    }
    if (found === "_{" || found === "{") {
      const isGroup = found === "{" && isTypeset;
      closers.push(isGroup ? "" : "}");
      return isGroup ? "" : found;
    }
    if (found === "}") {
      const closer = closers.pop() ?? found;
      return closer === " " && !isLetterAt(index + 1) ? "" : closer;
    }
    if (found === "``") return "“";
    if (found === "$") return hasDollars ? "" : found;
    return isTypeset ? " " : found;
  });
}

function meaningOf(command: string): string | undefined {
  if (SPACING.test(command)) return " ";
  if (/^q?quad$/.test(command)) return "  ";
  if (WITHOUT_MEANING.test(command)) return "";
  return COMMANDS.get(command) ?? (/^[{}#$%&_]$/.test(command) ? command : undefined);
}
