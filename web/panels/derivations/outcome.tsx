import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { tokensOf } from "../../../core/grammar/tree.ts";
import { fillChart } from "../../../core/parsing/chart.ts";
import {
  countDerivations,
  type Derivation,
  ordersOf,
  partialTree,
  treeKey,
} from "../../../core/parsing/derivation.ts";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import { countText } from "../../ui/wording.ts";
import { useWork, WorkView } from "../../ui/work.tsx";
import type { PanelProps } from "../panel_props.ts";
import { isSame, relatives } from "./attempts.ts";
import { chooseTree } from "./chosen_tree.tsx";
import { treeIndex } from "./tree_index.ts";

interface Finished {
  derivation: Derivation;
  finished: Derivation[];
}

interface OutcomeProps extends PanelProps, Finished {
  goal: string[] | null;
  onShowTree(): void;
}

function orderText(derivation: Derivation): string {
  return ordersOf(derivation).join(" and ") || "mixed";
}

function derivationsText(numbers: number[]): string {
  const list = new Intl.ListFormat("en").format(numbers.map(String));
  return `${numbers.length > 1 ? "Derivations" : "Derivation"} ${list}`;
}

/** What a finished derivation has made: which string, which of its trees, and who else did. */
export function Outcome(props: OutcomeProps): VNode {
  const { session, grammar, derivation, finished, goal, onShowTree } = props;
  const { tree } = partialTree(derivation);
  const tokens = tokensOf(tree);
  const isMissed = goal !== null && !isSame(goal, tokens);
  const { sameTree, otherTree } = relatives(derivation, finished);
  const work = useWork((budget) => {
    const chart = fillChart(grammar, tokens, budget);
    return { chart, index: treeIndex(chart, tree, budget), orders: countDerivations(tree, budget) };
  }, [grammar, derivation]);

  function show(index: bigint): void {
    session.view.choose(tokens);
    chooseTree(tokens, index);
    onShowTree();
  }

  return (
    <div class="stack tight">
      <p class={classes("note", isMissed ? "warn" : "good")}>
        You derived <Symbols symbols={tokens} /> in {orderText(derivation)} order
        {isMissed && [", but the aim was ", <Symbols key="goal" symbols={goal} />]}.
      </p>
      <WorkView work={work}>
        {({ chart: { total }, index, orders }) => (
          <p>
            It is{" "}
            <button type="button" class="link" onClick={() => show(index)}>
              {total === 1
                ? "the only tree"
                : `tree ${(index + 1n).toLocaleString("en")} of ${countText(total)}`}
            </button>{" "}
            for this string. {orders === 1n
              ? "No other order of steps builds it."
              : `Its steps can be taken in ${countText(orders)} orders, which all build it.`}
          </p>
        )}
      </WorkView>
      {sameTree.length > 0 && (
        <p>
          <strong>Another order, the same tree.</strong> {derivationsText(sameTree)}{" "}
          built it too. That is no ambiguity.
        </p>
      )}
      {otherTree.length > 0 && (
        <p>
          <strong>The same string, another tree.</strong> {derivationsText(otherTree)}{" "}
          did not build this one, so the grammar is ambiguous.
        </p>
      )}
    </div>
  );
}

/** The derivations finished so far, each with the first one that built its tree. */
export function FinishedList(
  { finished, derivation, onRecall }: Finished & { onRecall(old: Derivation): void },
): VNode | null {
  const rows = useMemo(() => {
    const trees = finished.map((old) => partialTree(old).tree);
    const keys = trees.map(treeKey);
    return finished.map((old, i) => ({
      old,
      number: i + 1,
      tokens: tokensOf(trees[i]),
      order: orderText(old),
      first: keys.indexOf(keys[i]) + 1,
    })).reverse();
  }, [finished]);
  const [shown, more] = useFolded(rows, 8);
  if (rows.length === 0) return null;
  return (
    <div>
      <table class="table small finished" aria-label="Finished derivations">
        <thead>
          <tr>
            {["Finished", "String", "Order", "Tree"].map((title) => <th key={title}>{title}</th>)}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ old, number, tokens, order, first }) => (
            <tr key={number}>
              <th scope="row">
                {isSame(old, derivation)
                  ? <strong>Derivation {number}</strong>
                  : (
                    <button type="button" class="link" onClick={() => onRecall(old)}>
                      Derivation {number}
                    </button>
                  )}
              </th>
              <td>
                <Symbols symbols={tokens} limit={12} />
              </td>
              <td>{order}</td>
              <td>{first === number ? "new" : `same as ${first}`}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
    </div>
  );
}
