import type { VNode } from "preact";
import { Nonterminal } from "../../ui/symbols.tsx";
import { type CellText, type CountStyle, type Entry, exponent } from "../../ui/table/cell_text.ts";
import { superscript } from "../../ui/wording.ts";

export function CellContent({ entries, more, style }: CellText & { style: CountStyle }): VNode {
  if (entries.length === 0) {
    return <span class="cyk-entries muted">{style === "powers" ? "–" : "∅"}</span>;
  }
  return (
    <span class="cyk-entries">
      {style !== "powers" && "{"}
      {entries.flatMap((entry, i) => [i > 0 && ", ", <Power key={i} {...entry} />])}
      {more > 0 && <span class="muted small">{` +${more}`}</span>}
      {style !== "powers" && "}"}
    </span>
  );
}

/** True superscript digits, so that E² is still E² when it is copied or read aloud. */
function Power({ symbol, count }: Entry): VNode {
  // One cycle makes most counts infinite, and a table of ∞ could not be read.
  if (count === Infinity) {
    return (
      <u title="Infinitely many trees">
        <Nonterminal name={symbol} />
      </u>
    );
  }
  const text = exponent(count);
  return (
    <>
      <Nonterminal name={symbol} />
      {count !== 1 && (/^\d+$/.test(text)
        ? <span class="cyk-count">{superscript(Number(text))}</span>
        : <sup class="cyk-count">{text}</sup>)}
    </>
  );
}
