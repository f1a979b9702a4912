import "./editor.css";
import type { Range } from "@codemirror/state";
import { type Decoration, EditorView, lineNumbers } from "@codemirror/view";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { type Rule, ruleKey } from "../../core/grammar/grammar.ts";
import type { GrammarReading } from "../../core/notation/reading.ts";
import { download } from "../ui/download.ts";
import { Menu } from "../ui/menu.tsx";
import type { Session } from "../session/session.ts";
import { acceptDrops, fileTask, pickFile } from "./files.ts";
import { layer, marks } from "./layer.ts";
import { NotationButton } from "./notation_button.tsx";
import { Notes } from "./lazy_notes.ts";
import { underlines } from "./underlines.ts";
import { holds, reveal, useSharedEditor } from "./shared_editor.ts";
import { SignButtons } from "./sign_buttons.tsx";

const colors = layer();
const markedRules = layer();

export function GrammarEditor({ session }: { session: Session }): VNode {
  const { texts } = session;
  const editable = session.editable.value;
  const { host, editor } = useSharedEditor(session, texts.grammarField, () => ({
    label: "Grammar",
    hint: "e.g. S -> a S b | eps",
    extensions: [lineNumbers(), colors.extension, markedRules.extension],
    effects: [(view) => {
      const reading = texts.grammarReading.value;
      if (holds(view, reading)) colors.show(view, colored(reading));
    }, (view) => {
      const reading = texts.grammarReading.value;
      const ranges = spansOf(session.view.markedRules.value, reading);
      if (holds(view, reading)) markedRules.show(view, ranges);
    }, (view) => {
      const { soughtSpan } = session.view;
      if (soughtSpan.value) reveal(view, soughtSpan.value);
      soughtSpan.value = null;
    }, (view) => {
      const rules = session.view.soughtRules.value;
      const [first] = spansOf(rules, texts.grammarReading.peek());
      if (!first || first.from > view.state.doc.length) return;
      view.dispatch({ effects: EditorView.scrollIntoView(first.from, { y: "center" }) });
    }],
  }));

  useEffect(() => {
    const listening = new AbortController();
    acceptDrops(listening.signal);
    return () => listening.abort();
  }, []);

  const fileActions = [
    { label: "Open…", hint: "or drop a file on the page", onChoose: pickFile },
    {
      label: "Save as text",
      onChoose: () => download("grammar.txt", texts.grammarField.text.value),
    },
    { label: "Save for JFLAP", onChoose: () => fileTask.value = "jflap" },
  ];
  return (
    <section class="source grammar-source" aria-labelledby="grammar-heading">
      <div class="source-heading">
        <h2 class="eyebrow" id="grammar-heading">Grammar</h2>
        {editable && <SignButtons editor={editor} signs={["→ ", "| ", "ε"]} />}
        {editable && <NotationButton />}
        <Menu label="File" items={fileActions.slice(editable ? 0 : 1)} />
      </div>
      <div class="editor" ref={host} />
      <div class="source-notes">
        <Notes field="grammar" {...{ session, editor }} />
      </div>
    </section>
  );
}

export function colored(reading: GrammarReading & { text: string }): Range<Decoration>[] {
  const kinds = Map.groupBy(reading.highlights, ({ kind }) => kind);
  return [...kinds].flatMap(([kind, spans]) => marks(spans, `as-${kind}`)).concat(
    underlines(reading),
  );
}

function spansOf(rules: Rule[], { grammar, ruleSpans }: GrammarReading): Range<Decoration>[] {
  if (!grammar || rules.length === 0) return [];
  const keys = new Set(rules.map(ruleKey));
  const names = new Set(rules.map(({ lhs }) => lhs));
  const wanted = (rule: Rule) => names.has(rule.lhs) && keys.has(ruleKey(rule));
  return marks(ruleSpans.filter((_, i) => wanted(grammar.rules[i])), "marked-rule");
}
