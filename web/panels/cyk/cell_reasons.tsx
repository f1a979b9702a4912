import type { VNode } from "preact";
import type { CellReason } from "../../../core/parsing/explain_cell.ts";
import type { CellExplanation } from "../../engine/answers/cyk.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Nonterminal, RuleView, Symbols } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import { exponent } from "../../ui/table/cell_text.ts";
import type { Cell, TableLayout } from "../../ui/table/geometry.ts";

/** A reason, with the number that it shares with all that split the substring in the same way. */
export interface NumberedReason extends CellReason {
  split?: number;
}

export function numberSplits(reasons: CellReason[]): NumberedReason[] {
  const numbers = new Map<string, number>();
  return reasons.map((reason) => {
    const ends = reason.parts.filter(({ from, to }) => from < to).map(({ to }) => to);
    if (ends.length < 2) return reason;
    if (!numbers.has(String(ends))) numbers.set(String(ends), numbers.size + 1);
    return { ...reason, split: numbers.get(String(ends)) };
  });
}

interface CellReasonsProps extends CellExplanation {
  tokens: string[];
  cell: Cell;
  layout: TableLayout;
  reasons: NumberedReason[];
  isCounted: boolean;
  onPoint(reason: NumberedReason | null): void;
}

/** What filled a cell: a line for each rule and split, and its parts' counts multiplied. */
export function CellReasons(props: CellReasonsProps): VNode {
  const { names, tokens, cell, layout, reasons, complete, isCounted, onPoint } = props;
  const [shown, moreReasons] = useFolded(reasons, 8);
  const [entries, moreEntries] = useFolded(props.entries, 6);
  const between = (from: number, to: number, limit: number) => (
    <Symbols symbols={tokens.slice(from, to)} limit={limit} />
  );
  return (
    <section class="stack tight cyk-reasons" aria-label="The chosen cell">
      <p>
        <strong>Cell ({layout.indices(cell)})</strong> covers <mark>{between(...cell, 24)}</mark>.
        {" "}
        {entries.length === 0
          ? "No nonterminal derives it."
          : entries.map(({ symbol, count }, i) => (
            <span key={symbol}>
              {i === 0 && !isCounted && "It is derived by "}
              <Nonterminal name={symbol} />
              {isCounted && ` has ${counted(count, "tree")}`}
              {i < entries.length - 1 || moreEntries ? ", " : "."}
            </span>
          ))}
        {moreEntries}
      </p>
      <ul class="aligned" onPointerLeave={() => onPoint(null)}>
        {shown.map((reason, i) => (
          <li key={i} onPointerEnter={() => onPoint(reason)}>
            <span>{reason.split && <span class="cyk-split">{reason.split}</span>}</span>
            <RuleView rule={reason.rule} grammar={names} />
            <span class="cyk-parts">
              {reason.parts.slice(0, 12).map(({ from, to }, i) => (
                <span key={i}>{between(from, to, 7)}</span>
              ))}
              {reason.parts.length > 12 && "…"}
            </span>
            <span class="muted cyk-product">{isCounted && product(reason)}</span>
          </li>
        ))}
      </ul>
      {moreReasons && <p>{moreReasons}</p>}
      {!complete && <p class="muted small">Only the first {reasons.length} ways are listed.</p>}
    </section>
  );
}

function product({ weight, parts, count }: CellReason): string {
  if (count === Infinity) return "∞";
  const factors = parts.filter(({ count }) => parts.length <= 4 || count !== 1).map(({ count }) =>
    exponent(count)
  );
  if (weight !== 1) factors.unshift(`weight ${exponent(weight)}`);
  const total = exponent(count);
  return factors.length > 1
    ? `${factors.join(" × ")} ${total.includes("e") ? "≈" : "="} ${total}`
    : total;
}
