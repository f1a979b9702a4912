import "./strings_editor.css";
import type { Range, Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { render, type VNode } from "preact";
import type { TestString } from "../../core/notation/reading.ts";
import { hasExpectation } from "../../core/report.ts";
import type { ShownResult } from "../session/counts.ts";
import { classes } from "../ui/classes.ts";
import type { Session } from "../session/session.ts";
import { chosenLine, resultFinder } from "./string_lines.ts";
import { SignButtons } from "./sign_buttons.tsx";
import { ResultBadge } from "./string_result.tsx";
import { layer, marks } from "./layer.ts";
import { Notes } from "./lazy_notes.ts";
import { underlines } from "./underlines.ts";
import { holds, useSharedEditor } from "./shared_editor.ts";

const annotations = layer();

/** Shows a component in the editor. It is drawn anew only when `key` changes. */
class Aside extends WidgetType {
  constructor(readonly name: string, readonly key: string, readonly content: VNode) {
    super();
  }

  override eq(other: Aside): boolean {
    return other.name === this.name && other.key === this.key;
  }

  toDOM(): HTMLElement {
    const element = Object.assign(document.createElement("span"), { className: this.name });
    render(this.content, element);
    return element;
  }

  override ignoreEvent(): boolean {
    return false;
  }
}

export function StringsEditor({ session }: { session: Session }): VNode {
  const { texts, results, view } = session;
  const { host, editor } = useSharedEditor(session, texts.stringsField, () => ({
    label: "Test strings",
    hint: "One string a line",
    extensions: [
      annotations.extension,
      EditorView.updateListener.of(({ selectionSet, state, view: { hasFocus } }) => {
        const line = state.doc.lineAt(state.selection.main.head);
        if (selectionSet && hasFocus && line.text.trim() !== "") view.chooseLineAt(line.from);
      }),
    ],
    effects: [(editor) => {
      const reading = texts.stringsReading.value;
      const resultOf = resultFinder(session);
      const current = chosenLine(session);
      if (!holds(editor, reading)) return;
      const lines = reading.strings.flatMap((string, i) =>
        annotate(editor.state.doc, string, resultOf(string, i), string === current)
      );
      const notes = [...lines, ...comments(reading.text, reading.strings), ...underlines(reading)];
      annotations.show(editor, notes);
    }],
  }));
  const editable = session.editable.value;
  const tested = results.strings.value.filter(hasExpectation);
  const passed = tested.filter(({ passed }) => passed).length;
  const isCounting = tested.some(({ awaited }) => awaited);
  return (
    <section
      class={classes("source strings-source", results.countsStale.value && "stale-results")}
      aria-labelledby="strings-heading"
    >
      <div class="source-heading">
        <h2 class="eyebrow" id="strings-heading">Test strings</h2>
        {tested.length > 0 && (
          <span class={classes("tally muted small", isCounting && "awaited")}>
            {passed} of {tested.length} pass
          </span>
        )}
        {editable && <SignButtons editor={editor} signs={["ε"]} place="the test strings" />}
      </div>
      <div class="editor" ref={host} />
      <div class="source-notes" role="group" aria-label="Notes on the test strings" tabIndex={0}>
        <Notes field="strings" {...{ session, editor }} />
      </div>
    </section>
  );
}

function comments(text: string, strings: TestString[]): Range<Decoration>[] {
  const byLine = new Map(strings.map((string) => [string.line, string]));
  let end = -1;
  return marks(
    text.split("\n").map((line, index) => {
      const start = end + 1;
      end = start + line.length;
      return { from: byLine.get(index + 1)?.to ?? start, to: end };
    }),
    "as-comment",
  );
}

function annotate(
  doc: Text,
  string: TestString,
  result: ShownResult | undefined,
  isChosen: boolean,
): Range<Decoration>[] {
  const line = doc.line(string.line);
  const found = isChosen ? [Decoration.line({ class: "chosen-line" }).range(line.from)] : [];
  if (!result) return found;
  const key = JSON.stringify([result.trees, result.passed]);
  const badge = new Aside(
    classes("result", result.awaited && "awaited"),
    key,
    <ResultBadge result={result} />,
  );
  found.push(Decoration.widget({ widget: badge, side: 3 }).range(line.to));
  return found;
}
