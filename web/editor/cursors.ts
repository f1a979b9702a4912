// y-codemirror.next draws cursors too, but it writes a peer's colour into a style attribute and
// trusts a peer's positions. This keeps its `cursor` field, so that a stock client is seen here.
import "./cursors.css";
import type { Extension, Range, Text } from "@codemirror/state";
import { Decoration, type EditorView, ViewPlugin, WidgetType } from "@codemirror/view";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { type Person, readPerson } from "../session/person.ts";
import { layer } from "./layer.ts";

/** A caret, or the names of those whose carets are in a line. Neither takes up any room. */
class Marker extends WidgetType {
  constructor(readonly kind: "caret" | "flags", readonly people: Person[]) {
    super();
  }

  get #key(): string {
    return JSON.stringify([this.kind, this.people.map(({ name, color }) => [name, color])]);
  }

  override eq(other: Marker): boolean {
    return other.#key === this.#key;
  }

  toDOM(): HTMLElement {
    const marks = this.people.map(({ name, color }) => {
      const mark = document.createElement("span");
      mark.style.setProperty("--person", color);
      // Drawn by CSS, so that the name is no part of the text that is copied or read aloud.
      mark.dataset.name = name;
      return mark;
    });
    const marker = this.kind === "caret" ? marks.pop()! : document.createElement("span");
    marker.className = this.kind;
    marker.append(...marks);
    return marker;
  }
}

function offsetIn(text: Y.Text, position: unknown): number | null {
  try {
    const relative = Y.createRelativePositionFromJSON(position);
    // Resolving a position in an unknown field would create that field.
    if (relative.tname !== null && !text.doc!.share.has(relative.tname)) return null;
    const place = Y.createAbsolutePositionFromRelativePosition(relative, text.doc!);
    return place?.type === text && Number.isInteger(place.index) ? place.index : null;
  } catch {
    return null;
  }
}

function othersCursors(text: Y.Text, awareness: Awareness, doc: Text): Range<Decoration>[] {
  const cursors = [...awareness.getStates()].flatMap(([id, state]) => {
    const person = id === awareness.clientID ? null : readPerson(id, state);
    if (!person || !state.cursor) return [];
    const [anchor, head] = [offsetIn(text, state.cursor.anchor), offsetIn(text, state.cursor.head)];
    return anchor === null || head === null || head > doc.length ? [] : { person, anchor, head };
  });
  // A name stands after the end of its line, where it covers no text.
  const flags = [...Map.groupBy(cursors, ({ head }) => doc.lineAt(head).to)].map(([end, here]) => {
    const widget = new Marker("flags", here.map(({ person }) => person));
    return Decoration.widget({ widget, side: 2 }).range(end);
  });
  return flags.concat(cursors.flatMap(({ person, anchor, head }) => {
    const caret = Decoration.widget({ widget: new Marker("caret", [person]), side: 1 }).range(head);
    if (anchor === head) return [caret];
    const attributes = { style: `--person: ${person.color}` };
    const selection = Decoration.mark({ class: "others-selection", attributes });
    return [caret, selection.range(Math.min(anchor, head), Math.max(anchor, head))];
  }));
}

/** Shows the others' named cursors in this text, and tells them of one's own. */
export function cursors(text: Y.Text, awareness: Awareness): Extension {
  const drawn = layer();

  function announce(view: EditorView): void {
    const { anchor, head } = view.state.selection.main;
    const [from, to] = [anchor, head].map((at) => Y.createRelativePositionFromTypeIndex(text, at));
    const cursor = { anchor: from, head: to };
    if (JSON.stringify(cursor) === JSON.stringify(awareness.getLocalState()?.cursor)) return;
    awareness.setLocalStateField("cursor", cursor);
  }

  const plugin = ViewPlugin.define((view) => {
    const draw = () => drawn.show(view, othersCursors(text, awareness, view.state.doc));
    const onChange = (_: unknown, origin: unknown) => origin === "local" || queueMicrotask(draw);
    awareness.on("change", onChange);
    queueMicrotask(draw);
    return {
      update({ selectionSet, focusChanged, docChanged }) {
        if (view.hasFocus && (selectionSet || focusChanged || docChanged)) announce(view);
        if (docChanged && awareness.getStates().size > 1) queueMicrotask(draw);
      },
      destroy: () => awareness.off("change", onChange),
    };
  });
  return [drawn.extension, plugin];
}
