import type { Range, Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { render, type VNode } from "preact";
import type { Problem, TestString } from "../../core/notation/reading.ts";
import { hasExpectation } from "../../core/report.ts";
import type { ShownResult } from "../session/counts.ts";
import { classes } from "../ui/classes.ts";
import type { Session } from "../session/session.ts";
import { Remarks } from "./remarks.tsx";
import { SignButtons } from "./sign_buttons.tsx";
import { ResultBadge } from "./string_result.tsx";
import { layer, marks } from "./layer.ts";
import { ProblemList, underlines } from "./problems.tsx";
import { holds, useSharedEditor } from "./shared_editor.ts";

const annotations = layer();

const [accept, reject, twoTrees] = ["accept", "reject", "2 trees"].map((words) => (
  <q key={words}>{`// ${words}`}</q>
));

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
  const reading = texts.stringsReading.value;
  const editable = session.editable.value;
  const resultOf = resultFinder(session);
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
        <ProblemList
          label="Problems in the test strings"
          reading={{ ...reading, problems: [...reading.problems, ...uncounted(session)] }}
          {...{ editor, editable }}
        />
        <Remarks
          lines={reading.strings.map((string, i) => ({ string, result: resultOf(string, i) }))}
          chosen={chosenLine(session)}
        />
        {editable && tested.length === 0 && (
          <p class="hint muted small">
            To state what you expect, end a line with {accept}, {reject} or {twoTrees}.
          </p>
        )}
      </div>
    </section>
  );
}

function chosenLine({ view, texts }: Session): TestString | undefined {
  const chosen = JSON.stringify(view.chosen.value);
  return view.pickedLine.value ??
    texts.stringsReading.value.strings.find(({ tokens }) =>
      tokens && JSON.stringify(tokens) === chosen
    );
}

/** A line keeps its result when lines move; one being typed keeps its last until the next comes. */
function resultFinder(
  { results, texts }: Session,
): (string: TestString, index: number) => ShownResult | undefined {
  const found = results.strings.value;
  const byText = new Map(found.map((result) => [result.text, result]));
  const nextIsNear = !texts.unreadable.value &&
    found.length === texts.stringsReading.value.strings.length;
  return ({ text }, index) =>
    nextIsNear || found[index]?.text === text ? found[index] : byText.get(text);
}

/** The reasons for not counting a string, where its reading gives none. */
function uncounted({ results, texts }: Session): Problem[] {
  const { strings, problems } = texts.stringsReading.value;
  const known = new Set(problems.map(({ code }) => code));
  return results.diagnostics.value.flatMap((diagnostic) => {
    if (diagnostic.source !== "strings" || known.has(diagnostic.code)) return [];
    const string = strings.find(({ line }) => line === diagnostic.line);
    return string ? { ...diagnostic, from: string.from, to: string.to } : [];
  });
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
