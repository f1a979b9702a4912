import type { VNode } from "preact";
import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import { Checkbox } from "../../ui/fields.tsx";
import { counted } from "../../ui/wording.ts";
import { ignorePrecedence, keepUseless } from "./choices.ts";

/** Each option shows only where it could change the table. */
export function ParserOptions(
  { parser: { grammar, method }, uselessRules }: { parser: ParserInput; uselessRules: number },
): VNode {
  return (
    <>
      {grammar.precedence && method !== "ll1" && (
        <Checkbox
          label="Apply precedence"
          value={!ignorePrecedence.value}
          onChange={(on) => ignorePrecedence.value = !on}
        />
      )}
      {uselessRules > 0 && (
        <Checkbox
          label={`Leave out ${counted(uselessRules, "useless rule")}`}
          value={!keepUseless.value}
          onChange={(on) => keepUseless.value = !on}
        />
      )}
    </>
  );
}
