import type { VNode } from "preact";
import type { ShownResult } from "../session/counts.ts";
import { Icon } from "../ui/icon.tsx";
import { counted, parseCount } from "../ui/wording.ts";

/** A string's number of trees and, where its line states an expectation, whether that is met. */
export function ResultBadge(
  { result: { trees, passed, awaited } }: { result: ShownResult },
): VNode {
  const count = trees === null ? null : parseCount(trees);
  const byCount = count === null || count === 0 ? "" : count === 1 ? "accent" : "warn";
  return (
    <span
      class={`badge ${passed === undefined ? byCount : passed ? "good" : "bad"}`}
      title={trees !== null && trees.length > 15 ? trees : undefined}
    >
      {passed !== undefined && (
        <>
          <Icon name={passed ? "check" : "cross"} />
          <span class="visually-hidden">{passed ? "Passed:" : "Failed:"}</span>
          {" "}
        </>
      )}
      {count === null
        ? awaited ? "counting…" : "not counted"
        : count === 0
        ? "rejected"
        : count === Infinity
        ? "∞ trees"
        : counted(count, "tree")}
    </span>
  );
}
