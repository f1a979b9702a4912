import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { FoundTree, TreeInput } from "../../engine/answers/trees.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Pager } from "../../ui/pager.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import type { PanelProps } from "../panel_props.ts";

/** The tree that was paged to is the one that is exported. Another string starts at its first. */
const chosen = signal({ string: "", index: 0n });

export function chooseTree(tokens: readonly string[], index: bigint): void {
  chosen.value = { string: JSON.stringify(tokens), index };
}

interface ChosenTreeProps extends PanelProps {
  /** `answered` is what `found` answers, and `asked` the question as it now stands. */
  children(found: FoundTree, inputs: { answered: TreeInput; asked: TreeInput }): ComponentChildren;
}

/** Pages through the trees of the room's chosen string. */
export function ChosenTree({ session, grammar, children }: ChosenTreeProps): VNode {
  const tokens = session.view.chosen.value;
  const wanted = chosen.value.string === JSON.stringify(tokens) ? chosen.value.index : 0n;
  const asked = tokens && { grammar, tokens, index: wanted };
  const answer = useAnswer("tree", asked);
  if (!asked) return <p class="empty">Add a test string to see its parse trees.</p>;
  return (
    <AnswerView answer={answer}>
      {(found, answered) => {
        if (!found) {
          return (
            <p class="empty">
              The grammar does not derive <Symbols symbols={answered.tokens} />, so it has no tree.
            </p>
          );
        }
        const { total } = found;
        const index = wanted < total ? wanted : BigInt(total) - 1n;
        return (
          <>
            {total !== 1 && (
              <div class="row">
                <Pager
                  label="Tree"
                  {...{ index, total }}
                  onChange={(next) => chooseTree(tokens, next)}
                />
                {total === Infinity && <span class="muted small">Smaller trees come first.</span>}
              </div>
            )}
            <div class="stack">{children(found, { answered, asked })}</div>
          </>
        );
      }}
    </AnswerView>
  );
}
