import "./conclusion.css";
import type { ComponentChildren, VNode } from "preact";
import type { Answer } from "../engine/use_answer.ts";
import { classes } from "../ui/classes.ts";
import { Symbols } from "../ui/symbols.tsx";

/**
 * The sentence that a panel begins with. Room is kept for about 80 letters, also while there is
 * nothing to say, so that the controls under it stay where they are.
 */
export function Conclusion(
  { isStale, children }: { isStale?: boolean; children?: ComponentChildren },
): VNode {
  return <p class={classes("conclusion", isStale && "stale")}>{children}</p>;
}

interface ConclusionOfProps<Value, Input> {
  answer: Answer<Value, Input>;
  children(value: Value, input: Input): ComponentChildren;
}

export function ConclusionOf<Value, Input>(
  { answer: { last, isCurrent }, children }: ConclusionOfProps<Value, Input>,
): VNode {
  return (
    <Conclusion isStale={last && !isCurrent}>{last && children(last.value, last.input)}</Conclusion>
  );
}

/** The string that a conclusion is about. A long one is cut short. */
export function Subject({ tokens }: { tokens: readonly string[] }): VNode {
  return (
    <span class="subject">
      <Symbols symbols={tokens.slice(0, 40)} />
    </span>
  );
}
