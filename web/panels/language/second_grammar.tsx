import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Fix, Problem } from "../../../core/notation/reading.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { TextField } from "../../ui/fields.tsx";
import { Disclosure } from "../../ui/folded.tsx";
import { GrammarView } from "../../ui/grammar_view.tsx";
import { Problems } from "../../ui/problems.tsx";
import { counted } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { ComparisonView } from "./comparison_view.tsx";
import { secondText, setSecondText } from "./second_text.ts";

/** A grammar of this person's own, which the room never sees, compared with the room's. */
export function SecondGrammar({ session, grammar }: PanelProps): VNode {
  const text = secondText(session.id);
  const setText = (next: string) => setSecondText(session.id, next);
  const section = useRef<HTMLElement>(null);
  const answer = useAnswer("readGrammar", text.trim() ? text : null);

  function select({ from, to }: Problem): void {
    const area = section.current!.querySelector("textarea")!;
    area.focus();
    area.setSelectionRange(from, to);
  }

  function apply({ edits }: Fix): void {
    if (!answer.isCurrent) return;
    const lastFirst = edits.toSorted((a, b) => a.from - b.from || a.to - b.to).reverse();
    setText(
      lastFirst.reduce(
        (old, edit) => old.slice(0, edit.from) + edit.insert + old.slice(edit.to),
        text,
      ),
    );
    section.current!.querySelector("textarea")!.focus();
  }

  return (
    <section class="stack tight second-grammar" aria-labelledby="compare-heading" ref={section}>
      <h2 class="eyebrow" id="compare-heading">Compare</h2>
      <TextField
        label="Second grammar"
        hint="Type or paste it in any notation. Only you see it."
        rows={5}
        value={text}
        onChange={setText}
      />
      <AnswerView answer={answer}>
        {(reading) => (
          <>
            <Problems
              label="Problems in the second grammar"
              {...reading}
              onSelect={select}
              onFix={apply}
            />
            {reading.grammar && (
              <>
                <ComparisonView session={session} grammar={grammar} second={reading.grammar} />
                <Disclosure summary={`Read as ${counted(reading.grammar.rules.length, "rule")}`}>
                  <GrammarView grammar={reading.grammar} boxed />
                </Disclosure>
              </>
            )}
          </>
        )}
      </AnswerView>
    </section>
  );
}
