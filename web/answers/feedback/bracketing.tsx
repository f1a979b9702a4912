import type { VNode } from "preact";
import type { Check, Grouping } from "../../../core/problems/problem.ts";
import { Terminal } from "../../ui/symbols.tsx";

/** One string as the answer groups it, over the same as the task does. The message says it in words. */
export function Bracketings({ yours, wanted }: NonNullable<Check["groupings"]>): VNode {
  return (
    <div class="bracketings" aria-hidden="true">
      <span class="muted small">Yours</span>
      <Bracketed grouping={yours} />
      <span class="muted small">Wanted</span>
      <Bracketed grouping={wanted} />
    </div>
  );
}

function Bracketed({ grouping }: { grouping: Grouping }): VNode {
  return (
    <span class="grouping">
      {grouping.map((part, at) =>
        typeof part === "string"
          ? <Terminal key={at} name={part} />
          : <Bracketed key={at} grouping={part} />
      )}
    </span>
  );
}
