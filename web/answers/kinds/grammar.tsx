// For a page with no room around it. A room answers this kind in its own grammar editor.
import type { EditorView } from "@codemirror/view";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { GrammarForm } from "../../../core/problems/form.ts";
import { REQUIREMENT_TITLES } from "../../../core/problems/problem.ts";
import { colored } from "../../editor/grammar_editor.tsx";
import { layer } from "../../editor/layer.ts";
import { ProblemList } from "../../editor/problems.tsx";
import { holds } from "../../editor/shared_editor.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { useDesk, useText } from "../fields/desk.ts";
import { Keys, keysOf } from "../fields/keys.tsx";
import { Lines } from "../fields/lines.tsx";
import { Sign } from "../sign.tsx";

const colors = layer();

const OUTCOMES = {
  met: ["solved", "As it should be"],
  unmet: ["wrong", "Not as it should be"],
  open: ["open", "Not known"],
} as const;

export function Grammar({ form: { field, require, strings } }: { form: GrammarForm }): VNode {
  const editable = useDesk().workspace.editable.value;
  const editor = useRef<EditorView>(null);
  const reading = useAnswer("readGrammar", useText(field), { lane: "typing" }).last?.value;
  const read = useSignal(reading);
  useLayoutEffect(() => void (read.value = reading), [reading]);
  const demands = new Intl.ListFormat("en").format(require.map((it) => REQUIREMENT_TITLES[it]));
  return (
    <div class="answer-work written-grammar">
      {demands && <p>The grammar must be {demands}.</p>}
      {strings.length > 0 && <Strings strings={strings} />}
      <Keys fields={[field]} keysFor={() => keysOf("→", "|", "ε")} />
      <Lines
        field={field}
        label="Your grammar"
        hint="e.g. S -> a S b | eps"
        isNumbered
        viewRef={editor}
        extensions={colors.extension}
        effects={[(view) => {
          if (read.value && holds(view, read.value)) colors.show(view, colored(read.value));
        }]}
      />
      <div class="source-notes">
        {reading?.text.trim() && (
          <ProblemList label="Problems in your grammar" {...{ reading, editor, editable }} />
        )}
      </div>
    </div>
  );
}

function Strings({ strings }: { strings: string[] }): VNode {
  const checks = useDesk().graded.value?.grade.checks;
  const outcomes = checks?.find(({ outcomes }) => outcomes)?.outcomes ?? [];
  return (
    <ul class="grade-checks" aria-label="The task's strings">
      {strings.map((text, at) => {
        const [sign, words] = outcomes[at] ? OUTCOMES[outcomes[at]] : [];
        return (
          <li key={at} data-state={sign}>
            {sign ? <Sign name={sign} /> : <span />}
            <span>
              {text} {words && <span class="visually-hidden">{words}</span>}
            </span>
          </li>
        );
      })}
    </ul>
  );
}
