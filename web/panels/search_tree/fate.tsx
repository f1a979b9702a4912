import type { VNode } from "preact";
import type { Place } from "../../../core/ambiguity/pruned/search_tree.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { PatternRow, Recorded } from "../../engine/answers/search_tree/level.ts";
import { Disclosure, useFolded } from "../../ui/folded.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";

const FATES = {
  empty: "A sentence.",
  terminated: "Terminated.",
  expanded: "Expanded.",
  open: "Open.",
};

type Pair = PatternRow["pairs"][number];

interface FateProps {
  row: PatternRow;
  grammar: Grammar;
  onSeek(place: Place): void;
}

/** What became of a pattern, and the core and the pairs that decided it. */
export function Fate({ row, grammar, onSeek }: FateProps): VNode {
  const { fate, meeting, core, pairs } = row;
  const write = (symbols: string[]) => <Symbols symbols={symbols} grammar={grammar} limit={12} />;
  const status = (at: Recorded | null) =>
    !at ? "is new" : (
      <>
        was recorded at{" "}
        <button type="button" class="link" onClick={() => onSeek(at)}>
          {at.level === 0 ? "the root" : write(at.prefix)}
        </button>
      </>
    );
  const fresh = pairs.filter(({ recordedAt }) => !recordedAt).length;
  const pairText = ({ symbols: [own, other], recordedAt }: Pair) => (
    <>{write(own)} with {write(other)} {status(recordedAt)}.</>
  );
  return (
    <>
      {meeting && (
        <>
          <strong class="meets">Two derivations meet.</strong>
          {" "}
        </>
      )}
      {fate === "terminated" ? <strong>{FATES[fate]}</strong> : FATES[fate]}{" "}
      <span class="muted">
        {core && <>Core {write(core.symbols)} {status(core.recordedAt)}.</>}
        {fate === "terminated" && !core && "It has no nonterminal."}
        {fate === "terminated" && pairs.length === 0 && " It has no pair."}
      </span>
      {pairs.length > 0 && (
        <Disclosure summary={`${counted(pairs.length, "pair")}, ${fresh || "none"} new`}>
          <Pairs pairs={pairs}>{pairText}</Pairs>
        </Disclosure>
      )}
    </>
  );
}

function Pairs(
  { pairs, children }: { pairs: Pair[]; children(pair: Pair): VNode },
): VNode {
  const newFirst = pairs.toSorted((a, b) => Number(!b.recordedAt) - Number(!a.recordedAt));
  const [shown, more] = useFolded(newFirst, 6);
  return (
    <div class="pairs">
      {shown.map((pair) => <div key={pair.partner}>{children(pair)}</div>)}
      {more}
    </div>
  );
}
