import type { Dialect } from "../draft.ts";
import { readPlain } from "../plain/mod.ts";
import { rewrite } from "../source.ts";

/** Rules set as inline code or in bold, as they come from a chat or a README. */
export const markdown: Dialect = {
  name: "Markdown",
  recognises: (outline) =>
    /^[-*\d.() \t]{0,12}(?:`|\*\*)[<\p{L}][^\s`*]{0,40}(?:`|\*\*)? ?(?:->|→|::=)/mu.test(outline),
  prepare: (source) =>
    rewrite(
      source,
      /```.*|"[^"\n]*"?|`|\*\*(?=[\p{L}<])|(?<=\S)\*\*/gu,
      ([found]) => /^(?:```|")/.test(found) ? found : "",
    ),
  read: readPlain,
};
