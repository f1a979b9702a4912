import { type Extension, Prec } from "@codemirror/state";
import { Decoration, EditorView, lineNumbers, MatchDecorator, ViewPlugin } from "@codemirror/view";
import type { ReadonlySignal } from "@preact/signals";
import type { RefObject, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { GivenGrammar } from "../../../core/problems/form.ts";
import "../../editor/editor.css";
import { guardedBy } from "../../editor/input_guard.ts";
import { layer } from "../../editor/layer.ts";
import { reveal, useTextEditor } from "../../editor/shared_editor.ts";
import { isNonterminal } from "../../ui/symbol_name.ts";
import { markName, useDesk } from "./desk.ts";
import { Frame, markAttributes } from "./frame.tsx";
import { joined } from "./joined.ts";

const underlines = layer();

interface LinesProps {
  field: string;
  label: string;
  hint: string;
  isNumbered?: boolean;
  /** Whether Tab comes to it. By default it does. */
  isStop?(): boolean;
  /** These two are read once, as in any editor. */
  extensions?: Extension;
  effects?: ((view: EditorView) => void)[];
  viewRef?: RefObject<EditorView | null>;
}

/** A field of several lines. It has the height that it is given, and scrolls. */
export function Lines(props: LinesProps): VNode {
  return (
    <Frame key={props.field} field={props.field} look="answer-lines" hasCursors>
      <Editor {...props} />
    </Frame>
  );
}

function Editor(props: LinesProps): VNode {
  const { field, label, hint, isNumbered, isStop, extensions = [], effects = [], viewRef } = props;
  const { workspace, marks, grammar } = useDesk();
  const { host, editor } = useTextEditor(() => {
    const { awareness, nameOf, onStranded } = workspace.options;
    let attributes: Record<string, string> = {};
    function showState(view: EditorView): void {
      const checks = marks.value.get(field) ?? [];
      const { length } = view.state.doc;
      underlines.show(
        view,
        checks.flatMap((check) => {
          const { from = 0, to = 0 } = check.fields![0] === field && check.range || {};
          const look = Decoration.mark({ class: `faulted ${markName(check)}` });
          return from < to && to <= length ? look.range(from, to) : [];
        }),
      );
      const next = { ...markAttributes(checks[0]), tabindex: isStop?.() === false ? "-1" : "0" };
      if (JSON.stringify(next) === JSON.stringify(attributes)) return;
      attributes = next;
      view.dispatch({});
    }
    return {
      shared: workspace.text(field),
      history: workspace.history,
      editable: workspace.editable,
      awareness,
      guard: guardedBy((_, after) => workspace.refusal(field, after)),
      onStranded: (text) => onStranded?.(nameOf(field), text),
      label,
      hint,
      extensions: [
        isNumbered ? lineNumbers() : [],
        underlines.extension,
        italicNonterminals(grammar),
        Prec.high(EditorView.contentAttributes.of(() => attributes)),
        extensions,
      ],
      effects: [showState, ...effects],
    };
  });

  useLayoutEffect(() => {
    const view = editor.current!;
    if (viewRef) viewRef.current = view;
    return workspace.places.register(field, {
      focus: (range) => reveal(view, range ?? { from: Infinity, to: Infinity }),
      insert(text, joint) {
        if (workspace.places.own.peek() !== field) this.focus();
        const { state } = view;
        const { from, to } = state.selection.main;
        const before = state.sliceDoc(state.doc.lineAt(from).from, from);
        const after = state.sliceDoc(to, state.doc.lineAt(to).to);
        view.dispatch(state.replaceSelection(joined(before, text, after, joint)), {
          scrollIntoView: true,
        });
        view.focus();
      },
      showEnd: () =>
        view.requestMeasure({
          read: ({ scrollDOM }) => scrollDOM.scrollHeight,
          write: (height, { scrollDOM }) => scrollDOM.scrollTop = height,
        }),
    });
  }, []);

  return <div class="editor" ref={host} />;
}

function italicNonterminals(grammar: ReadonlySignal<GivenGrammar | null>): Extension {
  const italic = Decoration.mark({ class: "as-nonterminal" });
  const words = new MatchDecorator({
    regexp: /\p{L}[\p{L}\p{N}_]*'*/gu,
    decoration([word]) {
      const given = grammar.peek();
      const names = [word, word.replace(/'+$/, "")];
      return given && names.some((name) => isNonterminal(given, name)) ? italic : null;
    },
  });
  return ViewPlugin.define((view) => ({
    found: words.createDeco(view),
    update(update) {
      this.found = words.updateDeco(update, this.found);
    },
  }), { decorations: ({ found }) => found });
}
