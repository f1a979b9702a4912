// What the fields have in common that can be built by clicking, a line at a time.
import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import type { Stop } from "../../../core/problems/form.ts";
import { Button } from "../../ui/button.tsx";
import { useDesk, useText } from "./desk.ts";

interface Steps {
  /** Whether the steps on offer are those of the field's present text, and may be taken. */
  isReady: boolean;
  add(line: string): void;
  cut(length: number): void;
}

export function useSteps(field: string): Steps {
  const { workspace, drawn } = useDesk();
  const { places, editable, answer } = workspace;
  const textDrawn = () => drawn.value[field] ?? "";
  const isReady = useComputed(() => editable.value && textDrawn() === (answer.value[field] ?? ""));
  function change(edit: (text: string) => void): void {
    const shared = workspace.text(field);
    if (shared.toString() !== textDrawn()) return;
    edit(textDrawn());
    places.announce(shared);
    places.controlOf(field)?.showEnd?.();
  }
  return {
    isReady: isReady.value,
    add: (line) => change((text) => workspace.write({ [field]: text + line })),
    cut: (length) => change(() => workspace.cut(field, length)),
  };
}

interface StepsHeadingProps {
  field: string;
  title: string;
  /** Where each step that was read ends in the text. */
  ends: number[];
  stop?: Stop;
}

/** Its button takes back the last step, whoever made it, or else the lines that cannot be followed. */
export function StepsHeading({ field, title, ends, stop }: StepsHeadingProps): VNode {
  const { editable } = useDesk().workspace;
  const { cut } = useSteps(field);
  const isBlank = useText(field).trim() === "";
  return (
    <div class="answer-heading">
      <span class="eyebrow">{title}</span>
      <Button
        kind="quiet"
        aria-description={title}
        aria-disabled={isBlank || !editable.value}
        onClick={() => cut(ends.at(stop ? -1 : -2) ?? 0)}
      >
        Take back
      </Button>
    </div>
  );
}
