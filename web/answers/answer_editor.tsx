import { type Signal, useSignal } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Form } from "../../core/problems/form.ts";
import type { GivenProblem } from "../../core/problems/problem.ts";
import { Unanswered, Waiting } from "../engine/answer_view.tsx";
import { useAnswer } from "../engine/use_answer.ts";
import { stable } from "../session/stable.ts";
import { adoptStyle } from "../ui/adopt_style.ts";
import { EDITOR_STYLES } from "./editor_styles.ts";
import { type Desk, DeskContext } from "./fields/desk.ts";
import { type Graded, marksOf } from "./graded.ts";
import { EDITORS } from "./kinds/kinds.ts";
import type { Workspace } from "./workspace.ts";

adoptStyle(EDITOR_STYLES);

interface AnswerEditorProps {
  problem: GivenProblem;
  workspace: Workspace;
  /** Its mistakes are marked, wherever the text is still what was graded. */
  graded?: Graded;
  /** Leaves out the grammar and string, where the page shows them, unless rules go by their numbers. */
  hidesGiven?: boolean;
}

/** The editor of a problem's kind. It takes the width that it is given, and a height of its own. */
export function AnswerEditor(props: AnswerEditorProps): VNode {
  return <EditorOn key={props.workspace} {...props} />;
}

function EditorOn({ problem, workspace, graded, hidesGiven = false }: AnswerEditorProps): VNode {
  const answer = useAnswer("problemForm", { problem, answer: workspace.answer.value });
  const { value: drawing, input } = answer.last ?? {};
  const form = drawing && "editor" in drawing ? drawing : null;
  const signals = {
    graded: useFollowing(graded),
    drawn: useFollowing(input?.answer ?? {}),
    grammar: useFollowing(form && "grammar" in form ? form.grammar : null),
  };
  const desk = useMemo((): Desk => {
    const marks = stable(
      () => marksOf(signals.graded.value, workspace),
      (marks) => JSON.stringify([...marks]),
    );
    return { ...signals, marks, workspace, hidesGiven };
  }, [hidesGiven]);
  const hasGrammar = form?.editor === "grammar" || signals.grammar.value !== null;
  const editor = useMemo(() => {
    const Editor = form && EDITORS[form.editor] as ComponentType<{ form: Form }>;
    return Editor && hasGrammar && <Editor form={form} />;
  }, [form, hasGrammar]);

  // An input's own history knows nothing of partners or of the other cells.
  function onKeyDown(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || !(event.ctrlKey || event.metaKey)) return;
    const key = event.key.toLowerCase();
    if (key === "z" || key === "y") travel(event, key === "z" && !event.shiftKey);
  }
  function onBeforeInput(event: InputEvent): void {
    if (event.defaultPrevented || !event.inputType.startsWith("history")) return;
    travel(event, event.inputType === "historyUndo");
  }
  function travel(event: Event, isBack: boolean): void {
    event.preventDefault();
    if (isBack) workspace.undo();
    else workspace.redo();
  }

  return (
    <div class="answer-editor" {...{ onKeyDown, onBeforeInput }}>
      {!drawing && answer.state === "working" && <Waiting />}
      {drawing && "faults" in drawing && (
        <p class="note bad" role="alert">This problem cannot be set. {drawing.faults[0].message}</p>
      )}
      <DeskContext.Provider value={desk}>{editor}</DeskContext.Provider>
      <Unanswered answer={answer} />
    </div>
  );
}

/** A signal that takes a value once the drawing that came with it is on the page. */
function useFollowing<Value>(value: Value): Signal<Value> {
  const following = useSignal(value);
  useLayoutEffect(() => void (following.value = value), [value]);
  return following;
}
