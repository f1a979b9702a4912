import { ASSOCIATIVITIES } from "../../grammar/precedence.ts";
import type { DraftPrecedence, Named } from "../draft.ts";
import { cite, type Notes } from "../notes.ts";
import type { YaccToken } from "./yacc_scan.ts";

const NOT_FOLLOWED = new Set(["%dprec", "%no-default-prec"]);

/** `spellingOf` gives a token as the rules write it, which may be by its alias. */
export function yaccPrecedence(
  tokens: YaccToken[],
  spellingOf: (token: YaccToken) => string,
  notes: Notes,
): DraftPrecedence | undefined {
  const precedence: DraftPrecedence = { levels: [], marks: [] };
  const symbolAt = (index: number): Named | undefined => {
    const token = tokens[index];
    const opensRule = tokens[index + 1]?.kind === "mark" && tokens[index + 1].text === ":";
    if (!["name", "character", "string"].includes(token?.kind) || opensRule) return undefined;
    return { text: spellingOf(token), from: token.from, to: token.to };
  };
  let first: YaccToken | undefined;

  tokens.forEach((token, index) => {
    if (token.kind !== "directive") return;
    const keyword = token.text === "%binary" ? "nonassoc" : token.text.slice(1);
    const associativity = ASSOCIATIVITIES.find((it) => it === keyword);
    if (associativity) {
      const symbols: Named[] = [];
      for (
        let next = index + 1;
        symbolAt(next) || tokens[next]?.kind === "number" || isComma(tokens[next]);
        next++
      ) {
        if (symbolAt(next)) symbols.push(symbolAt(next)!);
      }
      precedence.levels.push({ associativity, symbols });
    } else if (keyword === "prec" && symbolAt(index + 1)) {
      precedence.marks.push(symbolAt(index + 1)!);
    } else {
      const message = `${cite(token.text)} is ignored, so the tables may differ from Bison's.`;
      if (NOT_FOLLOWED.has(token.text)) notes.warn("precedence-ignored", token, message);
      return;
    }
    first ??= token;
  });
  if (!first) return undefined;
  const message = "Precedence settles the LR tables, but the verdict and the counts of trees " +
    "ignore it: the rules alone may be ambiguous even where yacc reports no conflict.";
  notes.warn("precedence-ignored", first, message);
  return precedence;
}

/** Old yaccs part the symbols of a level by commas. */
function isComma(token: YaccToken | undefined): boolean {
  return token?.kind === "mark" && token.text === ",";
}
