import type { VNode } from "preact";
import type { Rejection } from "../../core/report.ts";
import type { ShownResult } from "../session/counts.ts";
import { Icon } from "../ui/icon.tsx";
import { Symbols, Terminal } from "../ui/symbols.tsx";
import { counted, parseCount } from "../ui/wording.ts";

const TOKENS_RECALLED = 4;
const TERMINALS_LISTED = 8;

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

/** How far a rejected string got, and what could have come next. */
export function RejectionText(
  { tokens, rejection: { matched, expected, couldEnd } }: {
    tokens: string[];
    rejection: Rejection;
  },
): VNode {
  const choices = expected.slice(0, TERMINALS_LISTED).map((name) => (
    <Terminal key={name} name={name} />
  ));
  const unlisted = expected.length - choices.length;
  if (unlisted > 0) choices.push(<span key="others">{counted(unlisted, "other")}</span>);
  if (couldEnd) choices.push(<span key="end">the end</span>);
  if (choices.length === 0) return <>The grammar derives no string at all.</>;
  const from = Math.max(0, matched - TOKENS_RECALLED);
  return (
    <span class="rejection">
      {matched === 0 ? "At the start" : (
        <>
          After {from > 0 && "… "}
          <Symbols symbols={tokens.slice(from, matched)} />
        </>
      )} expected {choices.flatMap((
        choice,
        i,
      ) => [i === 0 ? "" : i < choices.length - 1 ? ", " : " or ", choice])}
      {matched < tokens.length
        ? (
          <>
            , but found <Terminal name={tokens[matched]} />
          </>
        )
        : ", but the string ends"}
    </span>
  );
}
