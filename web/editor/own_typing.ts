import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/**
 * Makes the edits that cannot be left to the browser. Over a selection, Chromium keeps its look in an
 * inline style, which the policy bars. After several lines at once, CodeMirror reads the whole view
 * back, and loses line breaks at the view's edge.
 */
export const ownTyping: Extension = [
  EditorView.domEventHandlers({ beforeinput: insertText }),
  EditorView.domEventObservers({ compositionstart: clearSelection }),
];

function insertText(event: InputEvent, view: EditorView): boolean {
  const { inputType, data } = event;
  if (inputType !== "insertText" || !data || view.composing) return false;
  const { from, to } = replacedBy(event, view);
  if (from === to && !/[\r\n]/.test(data)) return false;
  const insert = view.state.toText(data);
  view.dispatch({
    changes: { from, to, insert },
    selection: { anchor: from + insert.length },
    userEvent: "input.type",
    scrollIntoView: true,
  });
  return true;
}

/** CodeMirror hears of a selection a moment after the browser has made it. */
function replacedBy(event: InputEvent, view: EditorView): { from: number; to: number } {
  const { main } = view.state.selection;
  const [range] = event.getTargetRanges();
  if (!main.empty || !range || range.collapsed) return main;
  return {
    from: view.posAtDOM(range.startContainer, range.startOffset),
    to: view.posAtDOM(range.endContainer, range.endOffset),
  };
}

/** Composing cannot be taken over, so what it would replace goes first. */
function clearSelection(_: Event, view: EditorView): void {
  if (view.state.selection.main.empty) return;
  view.dispatch(view.state.replaceSelection(""), { userEvent: "input" });
}
