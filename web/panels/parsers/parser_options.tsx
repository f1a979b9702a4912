import type { VNode } from "preact";
import type { ParserInput } from "../../engine/answers/parsers/parser.ts";
import { Checkbox } from "../../ui/fields.tsx";
import { ignorePrecedence, keepUseless } from "./choices.ts";

/** Each option shows only where it could change the table. */
export function ParserOptions(
  { parser: { grammar, method, keepUseless: keeps }, hasUseless }: {
    parser: ParserInput;
    hasUseless: boolean;
  },
): VNode | null {
  const declares = grammar.precedence !== undefined && method !== "ll1";
  if (!declares && !hasUseless && !keeps) return null;
  return (
    <div class="row">
      {declares && (
        <Checkbox
          label="Apply the declared precedence"
          value={!ignorePrecedence.value}
          onChange={(on) => ignorePrecedence.value = !on}
        />
      )}
      {(hasUseless || keeps) && (
        <Checkbox
          label="Let useless rules take part"
          value={keepUseless.value}
          onChange={(on) => keepUseless.value = on}
        />
      )}
    </div>
  );
}
