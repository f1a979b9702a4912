import type { VNode } from "preact";
import { Symbols } from "../../ui/symbols.tsx";
import type { PanelProps } from "../panel_props.ts";

const TOKENS_SHOWN = 40;

/** A string that a click makes a test string or, where the room cannot be edited, just picks. */
export function StringButton(
  { session, grammar, tokens }: PanelProps & { tokens: string[] },
): VNode {
  return (
    <button
      type="button"
      class="string-button"
      title={session.editable.value ? "Make it a test string" : "Show it in the other panels"}
      aria-current={JSON.stringify(tokens) === JSON.stringify(session.view.picked.value)}
      onClick={() => session.addString(tokens, grammar)}
    >
      <Symbols symbols={tokens.slice(0, TOKENS_SHOWN)} />
      {tokens.length > TOKENS_SHOWN && " …"}
    </button>
  );
}
