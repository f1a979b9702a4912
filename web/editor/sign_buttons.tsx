import type { EditorView } from "@codemirror/view";
import type { RefObject, VNode } from "preact";
import { Button } from "../ui/button.tsx";

interface SignButtonsProps {
  editor: RefObject<EditorView | null>;
  /** Each as it is inserted, with any space after it. */
  signs: string[];
  /** What they are inserted in, where the page has the same sign twice. */
  place?: string;
}

/** For the signs that a keyboard lacks, or that a phone's keeps two pages away. */
export function SignButtons({ editor, signs, place }: SignButtonsProps): VNode {
  function insert(sign: string): void {
    const view = editor.current!;
    const { from } = view.state.selection.main;
    const space = /\S/.test(view.state.sliceDoc(Math.max(0, from - 1), from)) ? " " : "";
    view.dispatch(view.state.replaceSelection(space + sign), { scrollIntoView: true });
    view.focus();
  }
  return (
    <>
      {signs.map((sign) => (
        <Button
          key={sign}
          kind="quiet"
          data-sign
          aria-label={place ? `Put ${sign.trim()} in ${place}` : `Insert ${sign.trim()}`}
          // Were the editor to lose the focus, a phone would put its keyboard away.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => insert(sign)}
        >
          {sign.trim()}
        </Button>
      ))}
    </>
  );
}
