import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { FoundTree, TreeInput } from "../../engine/answers/trees.ts";
import { type Answer, useAnswer } from "../../engine/use_answer.ts";
import { Pager } from "../../ui/pager.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import type { PanelProps } from "../panel_props.ts";

/** The tree that was paged to is the one that is exported. Another string starts at its first. */
const chosen = signal({ string: "", index: 0n });

export function chooseTree(tokens: readonly string[], index: bigint): void {
  chosen.value = { string: JSON.stringify(tokens), index };
}

/** `answered` is what `found` answers, and `asked` the question as it now stands. */
type Drawing = (
  found: FoundTree,
  inputs: { answered: TreeInput; asked: TreeInput },
) => ComponentChildren;

interface Sought {
  asked: TreeInput | null;
  answer: Answer<FoundTree | null, TreeInput>;
}

/** Asks for the tree of the room's chosen string that was paged to. */
export function useChosenTree({ session, grammar }: PanelProps): Sought {
  const tokens = session.view.chosen.value;
  const index = chosen.value.string === JSON.stringify(tokens) ? chosen.value.index : 0n;
  const asked = tokens && { grammar, tokens, index };
  return { asked, answer: useAnswer("tree", asked) };
}

/** Pages through the trees of the room's chosen string, or says that it has none. */
export function ChosenTree({ children, ...props }: PanelProps & { children: Drawing }): VNode {
  const sought = useChosenTree(props);
  const { last } = sought.answer;
  return (
    <>
      {last && !last.value && (
        <p class="empty">
          The grammar does not derive <Symbols symbols={last.input.tokens} />, so it has no tree.
        </p>
      )}
      <TreePages {...sought}>{children}</TreePages>
    </>
  );
}

export function TreePages({ asked, answer, children }: Sought & { children: Drawing }): VNode {
  if (!asked) return <p class="empty">Add a test string to see its parse trees.</p>;
  return (
    <AnswerView answer={answer}>
      {(found, answered) => {
        if (!found) return null;
        const { total } = found;
        const index = asked.index < total ? asked.index : BigInt(total) - 1n;
        return (
          <>
            {total !== 1 && (
              <div class="row">
                <Pager
                  label="Tree"
                  {...{ index, total }}
                  onChange={(next) => chooseTree(asked.tokens, next)}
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
