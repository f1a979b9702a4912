import { EditorView } from "@codemirror/view";
import type { RefObject, VNode } from "preact";
import type { Choices } from "../../core/notation/reading.ts";
import { holds } from "./shared_editor.ts";
import type { Reading } from "./underlines.ts";

const LONGEST_TITLE = 16;

interface GrammarChoicesProps {
  reading: Reading;
  choices: Choices;
  editor: RefObject<EditorView | null>;
  editable: boolean;
}

/** A button for each grammar of a document. The pick is a line of the text, so partners share it. */
export function GrammarChoices({ reading, choices, editor, editable }: GrammarChoicesProps): VNode {
  const { list, spans, chosen, pickAt } = choices;
  const isOpen = reading.problems.some(({ code }) => code === "several-grammars");
  function pick(value: Choices["chosen"]): void {
    const view = editor.current!;
    if (!holds(view, reading)) return;
    const changes = view.state.changes(
      pickAt.map((span, i) => ({ ...span, insert: i > 0 ? "" : `%grammar ${value}\n` })),
    );
    const at = changes.mapPos(spans[value === "all" ? 0 : value - 1].from, 1);
    const effects = EditorView.scrollIntoView(at, { y: "center" });
    view.dispatch({ changes, effects, userEvent: "input.fix" });
  }
  const button = (value: Choices["chosen"], label: string, title: string) => (
    <button
      key={value}
      type="button"
      class="button"
      title={title}
      disabled={!editable}
      aria-pressed={value === chosen}
      onClick={() => pick(value)}
    >
      {label}
    </button>
  );
  return (
    <div class="problems" role="group" aria-label="Grammars in the text">
      <div class={isOpen ? "warning" : "info"}>
        <strong>There are {list.length} grammars.</strong>
        {editable && isOpen && " Pick one:"}
        <div class="grammar-choices">
          {list.map(({ line, title, beginning }, i) =>
            button(
              i + 1,
              `${labelOf(title, i + 1)} ${beginning}`,
              `${title ? `${title}, line` : "Line"} ${line}`,
            )
          )}
          {button("all", "All as one", "Read all their rules as one grammar")}
        </div>
      </div>
    </div>
  );
}

function labelOf(title: string | undefined, number: number): string {
  return title && title.length <= LONGEST_TITLE ? title.replace(/[.:]?$/, ":") : `${number}.`;
}
