// The parts from which the teaching panels are set.
import "./lesson.css";
import type { ComponentChildren, VNode } from "preact";
import { useFolded } from "../ui/folded.tsx";

export function Section(
  { title, children }: { title: ComponentChildren; children: ComponentChildren },
): VNode {
  return (
    <section class="stack tight lesson-section">
      <h2 class="eyebrow">{title}</h2>
      {children}
    </section>
  );
}

/** A box for what may be wider than the panel. The keyboard can scroll it. */
export function Wide({ label, children }: { label: string; children: ComponentChildren }): VNode {
  return <div class="wide" role="group" aria-label={label} tabIndex={0}>{children}</div>;
}

interface FoldedTableProps<Item> {
  columns: string[];
  items: readonly Item[];
  /** Where `items` are only the first of more. */
  total?: number;
  limit?: number;
  class?: string;
  /** Gives one row or several. */
  children(item: Item, index: number): VNode;
}

export function FoldedTable<Item>(
  { columns, items, total, limit = 12, class: name = "", children }: FoldedTableProps<Item>,
): VNode {
  const [shown, more] = useFolded(items, limit, total);
  return (
    <div class="wide">
      <table class={`table worked ${name}`}>
        <thead>
          <tr>{columns.map((column) => <th key={column} scope="col">{column}</th>)}</tr>
        </thead>
        <tbody>{shown.map(children)}</tbody>
      </table>
      {more}
    </div>
  );
}

/** Items as a sentence lists them: "a, b and c". */
export function InWords<Item>(
  { items, children }: { items: readonly Item[]; children(item: Item): ComponentChildren },
): VNode {
  const [shown, more] = useFolded(items, 6);
  const before = (i: number) => i === 0 ? "" : i === items.length - 1 ? " and " : ", ";
  return <>{shown.flatMap((item, i) => [before(i), children(item)])}{more && [" and ", more]}</>;
}
