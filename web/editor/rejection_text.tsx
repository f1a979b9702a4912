import type { VNode } from "preact";
import type { Rejection } from "../../core/report.ts";
import { Symbols, Terminal } from "../ui/symbols.tsx";
import { counted } from "../ui/wording.ts";

const TOKENS_RECALLED = 4;
const TERMINALS_LISTED = 8;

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
