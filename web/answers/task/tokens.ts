import { Marked, type MarkedToken, type TokenizerExtension } from "marked";

export interface MathsToken {
  type: "maths";
  raw: string;
  tex: string;
  isDisplayed: boolean;
}

export type TaskToken = MarkedToken | MathsToken;

const DISPLAYED = /^\$\$((?:\\[^]|[^\\$`])+)\$\$/;
/** As in Pandoc: no space just inside either dollar, and no digit after the second. */
const INLINE = /^\$(?!\s)((?:\\[^]|[^\\$`])+)(?<!\s)\$(?!\d)/;
/** What stands between two end marks, as in `{a, $} and {$}`, begins or ends as no formula does. */
const BETWEEN_END_MARKS = /^(?:[)\]},.;:/?!'"’”]|\*\*|[*_]\s|-[a-z]{3})[^]|[^\\][([{,/"“‘]$/;

const maths: TokenizerExtension = {
  name: "maths",
  level: "inline",
  start: (source) => source.indexOf("$"),
  tokenizer(source): MathsToken | undefined {
    const displayed = DISPLAYED.exec(source);
    const [raw, tex] = displayed ?? INLINE.exec(source) ?? [];
    if (!raw || !tex.trim() || (!displayed && BETWEEN_END_MARKS.test(tex))) return;
    return { type: "maths", raw, tex, isDisplayed: displayed !== null };
  },
};

const reader = new Marked({
  extensions: [maths],
  // There is no HTML: `<expr>` is a nonterminal.
  tokenizer: { html: () => undefined, tag: () => undefined },
});

export function readTask(text: string): TaskToken[] {
  return reader.lexer(text) as TaskToken[];
}

/** A link's address, if it is one that does nothing but lead elsewhere. */
export function safeAddress(href: string): string | null {
  const address = URL.parse(href);
  return address && ["http:", "https:", "mailto:"].includes(address.protocol) ? address.href : null;
}
