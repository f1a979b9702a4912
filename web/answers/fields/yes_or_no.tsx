import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Segmented } from "../../ui/fields.tsx";
import { useDesk, useMark, useText } from "./desk.ts";
import { Frame, markAttributes } from "./frame.tsx";

interface YesOrNoProps {
  field: string;
  label: string;
  words: [yes: string, no: string];
}

/** It must have its field as its key. */
export function YesOrNo({ field, label, words: [yes, no] }: YesOrNoProps): VNode {
  const { workspace } = useDesk();
  const group = useRef<HTMLFieldSetElement>(null);
  // Partners who choose alike at once have each written the word.
  const chosen = useText(field).trim().toLowerCase().replace(/^(yes|no)\1+$/, "$1");
  useLayoutEffect(() =>
    workspace.places.register(field, {
      focus() {
        const buttons = [...group.current!.querySelectorAll("input")];
        (buttons.find(({ checked }) => checked) ?? buttons[0]).focus();
      },
    }), []);
  return (
    <Frame field={field} look="answer-choice">
      <fieldset
        ref={group}
        disabled={!workspace.editable.value}
        aria-description={markAttributes(useMark(field))["aria-description"]}
      >
        <Segmented
          label={label}
          value={chosen}
          options={[{ value: "yes", label: yes }, { value: "no", label: no }]}
          onChange={(value) => workspace.write({ [field]: value })}
        />
      </fieldset>
    </Frame>
  );
}
