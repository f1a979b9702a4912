import css from "./items.css" with { type: "text" };
import type { VNode } from "preact";
import type { Grammar } from "../../../../core/grammar/grammar.ts";
import type { Item, ShownMove, Stack } from "../../../engine/answers/parsers/shown.ts";
import { adoptStyle } from "../../../ui/adopt_style.ts";
import { classes } from "../../../ui/classes.ts";
import { useFolded } from "../../../ui/folded.tsx";
import { GrammarSymbol, Nonterminal, RuleView, Symbols, SymbolSet } from "../../../ui/symbols.tsx";

adoptStyle(css);

export function ItemView(
  { item: { lhs, rhs, dot }, grammar }: { item: Item; grammar: Grammar },
): VNode {
  const side = (symbols: string[]) =>
    symbols.length > 0 && <Symbols symbols={symbols} grammar={grammar} />;
  return (
    <span class="item">
      <Nonterminal name={lhs} />
      <span class="operator">&nbsp;→&nbsp;</span>
      {side(rhs.slice(0, dot))}
      {dot > 0 && " "}
      <span class="item-dot">•</span>
      {dot < rhs.length && " "}
      {side(rhs.slice(dot))}
    </span>
  );
}

interface ItemListProps<Listed extends Item> {
  items: readonly Listed[];
  /** Where `items` are only the first of more. */
  total?: number;
  grammar: Grammar;
  classOf?(item: Listed): string | false;
}

/** A state's items with their lookaheads. The closure is shaded, as in the Dragon Book. */
export function ItemList<Listed extends Item>(
  { items, total, grammar, classOf }: ItemListProps<Listed>,
): VNode {
  const [shown, more] = useFolded(items, 12, total);
  return (
    <div>
      <ul class="items">
        {shown.map((item, at) => (
          <li key={at} class={classes(item.isClosure && "closure", classOf?.(item))}>
            <ItemView item={item} grammar={grammar} />{" "}
            {item.lookaheads && (
              <span class="lookaheads small">
                <SymbolSet symbols={item.lookaheads} limit={6} />
              </span>
            )}
          </li>
        ))}
      </ul>
      {more}
    </div>
  );
}

export function MoveView({ move, grammar }: { move: ShownMove; grammar: Grammar }): VNode {
  if (move.kind === "shift") return <>shift {move.state}</>;
  if (!("rule" in move)) return <>{move.kind}</>;
  return (
    <>
      {move.kind} <RuleView rule={move.rule} grammar={grammar} />
    </>
  );
}

interface StackViewProps {
  stack: Stack;
  grammar: Grammar;
  /** Books write an LL parser's stack with its top at the left. */
  isTopFirst?: boolean;
  /** How many entries to highlight, from the top. */
  marked?: number;
}

export function StackView(
  { stack: { entries, bottom }, grammar, isTopFirst, marked = 0 }: StackViewProps,
): VNode {
  const parts = [
    <span key="bottom" class={classes(!isTopFirst && "stack-state")}>{bottom ?? "…"}</span>,
    ...entries.map(({ symbol, state }, at) => (
      <span key={at} class={classes(at >= entries.length - marked && "marked")}>
        <GrammarSymbol name={symbol} grammar={grammar} />
        {state !== undefined && <span class="stack-state">&nbsp;{state}</span>}
      </span>
    )),
  ];
  if (isTopFirst) parts.reverse();
  return <span class="parser-stack">{parts.flatMap((part, at) => [at > 0 && " ", part])}</span>;
}
