import { type Range, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

interface Layer {
  extension: StateField<DecorationSet>;
  /** Leaves the editor alone if it shows just these already, as it does after most keystrokes. */
  show(view: EditorView, decorations: Range<Decoration>[]): void;
}

/** Decorations that are set from outside the editor, and move with the text until the next come. */
export function layer(): Layer {
  const replace = StateEffect.define<DecorationSet>();
  const extension = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (decorations, { effects, changes }) =>
      effects.findLast((effect) => effect.is(replace))?.value ?? decorations.map(changes),
    provide: (field) => EditorView.decorations.from(field),
  });
  function show(view: EditorView, decorations: Range<Decoration>[]): void {
    const next = Decoration.set(decorations, true);
    if (areEqual(view.state.field(extension), next)) return;
    view.dispatch({ effects: replace.of(next) });
  }
  return { extension, show };
}

/** `RangeSet.eq` will not do: it overlooks marks. */
function areEqual(first: DecorationSet, second: DecorationSet): boolean {
  if (first.size !== second.size) return false;
  for (const a = first.iter(), b = second.iter(); a.value; a.next(), b.next()) {
    if (a.from !== b.from || a.to !== b.to || !a.value.eq(b.value!)) return false;
  }
  return true;
}

/** Gives each span a class. Empty spans are left out, as CodeMirror refuses them. */
export function marks(spans: { from: number; to: number }[], name: string): Range<Decoration>[] {
  const mark = Decoration.mark({ class: name });
  return spans.filter(({ from, to }) => from < to).map(({ from, to }) => mark.range(from, to));
}
