import { groupBy } from "../../base/group_by.ts";
import type { DraftRule } from "../draft.ts";
import { cite, type Notes, quotingAll, replacing } from "../notes.ts";
import { printName } from "../print_name.ts";
import { isCapitalName } from "../spellings.ts";
import type { Names } from "./names.ts";

/** BNF leaves `<number>` to the scanner: a name in angle brackets that has no rule is a token. */
export function readUndefinedAngles(
  text: string,
  rules: DraftRule[],
  names: Names,
  notes: Notes,
): void {
  const lacking = rules.flatMap(({ body }) => body).filter((piece) =>
    piece.kind === "nonterminal" && !names.all.has(piece.text) && text[piece.from + 1] !== '"' &&
    // Among bare left sides, the brackets of `<B>` can only be there to say "nonterminal".
    (names.someAngled || !isCapitalName(piece.text))
  );
  if (lacking.length === 0) return;
  const loosely = (name: string) => name.toLowerCase().replace(/[ _-]|s$/g, "");
  const defined = new Map(Array.from(names.all, (name) => [loosely(name), name]));
  for (const [name, uses] of groupBy(lacking, (piece) => piece.text)) {
    for (const use of uses) use.kind = "terminal";
    const similar = defined.get(loosely(name));
    const meant = similar && inBrackets(similar);
    notes.warn(
      "undefined-symbol",
      uses[0],
      `${cite(name)} has no rule, so it is read as one terminal` +
        (similar ? `, though there is a nonterminal ${cite(similar)}.` : "."),
      ...meant ? [replacing(`Change it to ${cite(meant)}`, uses, meant)] : [],
      quotingAll(uses),
    );
  }
}

export function inBrackets(name: string): string {
  return printName(name, true).replace(/^[^<].*/, "<$&>");
}
