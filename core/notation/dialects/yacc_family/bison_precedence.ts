import { ASSOCIATIVITIES } from "../../../grammar/precedence.ts";
import type { DraftPrecedence, Named } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import { warnOfPrecedence } from "../scanning/caveats.ts";
import { isMark, isSymbol, type Token } from "../scanning/scan.ts";
import type { Symbols } from "../scanning/symbols.ts";

const NOT_FOLLOWED = new Set(["%dprec", "%no-default-prec"]);

export function bisonPrecedence(
  tokens: Token[],
  known: Symbols,
  notes: Notes,
): DraftPrecedence | undefined {
  const precedence: DraftPrecedence = { levels: [], marks: [] };
  const symbolAt = (index: number): Named | undefined => {
    const opensRule = isMark(tokens[index + 1], ":");
    return isSymbol(tokens[index]) && !opensRule ? known.spelled(tokens[index]) : undefined;
  };
  let first: Token | undefined;

  tokens.forEach((token, index) => {
    if (token.kind !== "directive") return;
    const keyword = token.text === "%binary" ? "nonassoc" : token.text.slice(1);
    const associativity = ASSOCIATIVITIES.find((it) => it === keyword);
    if (associativity) {
      const symbols: Named[] = [];
      // Old yaccs part the symbols of a level by commas.
      for (
        let next = index + 1;
        symbolAt(next) || tokens[next]?.kind === "number" || isMark(tokens[next], ",");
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
  warnOfPrecedence(first, "yacc", notes);
  return precedence;
}
