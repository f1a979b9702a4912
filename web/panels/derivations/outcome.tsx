import type { VNode } from "preact";
import type { Derivation } from "../../../core/parsing/derivation.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { Finished } from "../../engine/answers/by_hand.ts";
import { isSame } from "../../engine/plain_data.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import { countText } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { chooseTree } from "./chosen_tree.tsx";

interface Derivations {
  /** The one on show. */
  derivation: Derivation;
  rows: (Finished & { derivation: Derivation })[];
}

interface OutcomeProps extends PanelProps, Derivations {
  goal: string[] | null;
  onShowTree(): void;
}

function orderText({ orders }: Finished): string {
  return orders.join(" and ") || "mixed";
}

function derivationsText(numbers: number[]): string {
  const list = new Intl.ListFormat("en").format(numbers.map(String));
  return `${numbers.length > 1 ? "Derivations" : "Derivation"} ${list}`;
}

/** What a finished derivation has made: which string, which of its trees, and who else did. */
export function Outcome(props: OutcomeProps): VNode | null {
  const { session, grammar, derivation, rows, goal, onShowTree } = props;
  const answer = useAnswer("treeBuilt", { grammar, derivation });
  const row = rows.find((row) => isSame(row.derivation, derivation));
  if (!row) return null;
  const { tokens, sameTree, otherTree } = row;
  const isMissed = goal !== null && !isSame(goal, tokens);

  function show(tokens: string[], index: bigint): void {
    session.view.choose(tokens);
    chooseTree(tokens, index);
    onShowTree();
  }

  return (
    <div class="stack tight">
      <p class={classes("note", isMissed ? "warn" : "good")}>
        You derived <Symbols symbols={tokens} /> in {orderText(row)} order
        {isMissed && [", but the aim was ", <Symbols key="goal" symbols={goal} />]}.
      </p>
      <AnswerView answer={answer}>
        {({ tokens, total, index, orders }) => (
          <p>
            It is{" "}
            <button type="button" class="link" onClick={() => show(tokens, index)}>
              {total === 1
                ? "the only tree"
                : `tree ${(index + 1n).toLocaleString("en")} of ${countText(total)}`}
            </button>{" "}
            for this string. {orders === 1n
              ? "No other order of steps builds it."
              : `Its steps can be taken in ${countText(orders)} orders, which all build it.`}
          </p>
        )}
      </AnswerView>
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
  { rows, derivation, onRecall }: Derivations & { onRecall(old: Derivation): void },
): VNode | null {
  const numbered = rows.map((row, i) => (
    { ...row, number: i + 1, first: Math.min(i + 1, ...row.sameTree), order: orderText(row) }
  ));
  const [shown, more] = useFolded(numbered.reverse(), 8);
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
          {shown.map(({ derivation: old, number, tokens, order, first }) => (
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
