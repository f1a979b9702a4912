import type { ComponentChildren, VNode } from "preact";
import type { Choice } from "../../../core/problems/form.ts";
import { Button } from "../../ui/button.tsx";
import { Spelled } from "../feedback/message.tsx";
import { Sign } from "../sign.tsx";
import { useDesk } from "./desk.ts";

/** `joint` parts what it types from what is there. It is a space by default. */
export type Key = Choice & { joint?: string };

export const keysOf = (...signs: string[]): Key[] => signs.map((text) => ({ label: text, text }));

interface KeysProps {
  /** The fields that keys type in. The first is used until this person has been in one. */
  fields: string[];
  keysFor(field: string): Key[];
  /** What else belongs in the row. */
  children?: ComponentChildren;
}

/** One row of buttons for the symbols that fit the field in hand, and for undoing. */
export function Keys({ fields, keysFor, children }: KeysProps): VNode {
  const { workspace, grammar } = useDesk();
  const { places, editable } = workspace;
  const field = fields.find((field) => field === places.own.value) ?? fields[0];
  const button = (key: string, label: string, run: () => void, face: VNode, isStop: boolean) => (
    <Button
      key={key}
      aria-label={label}
      aria-disabled={!editable.value}
      tabIndex={isStop ? 0 : -1}
      // Were the field to lose the focus, a phone would put its keyboard away.
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => editable.value && run()}
    >
      {face}
    </Button>
  );
  const keys = field === undefined ? [] : keysFor(field);
  return (
    <div class="answer-keys">
      <div role="toolbar" aria-label="Symbols and undo" onKeyDown={moveAlong}>
        <div class="symbol-keys">
          {keys.map(({ label, text, joint = " " }, at) =>
            button(
              String(at),
              `Type ${label}`,
              () => places.controlOf(field)?.insert?.(text, joint),
              <span>
                <Spelled text={label} grammar={grammar.value} />
              </span>,
              at === 0,
            )
          )}
        </div>
        {button("undo", "Undo", () => workspace.undo(), <Sign name="undo" />, keys.length === 0)}
        {button("redo", "Redo", () => workspace.redo(), <Sign name="redo" />, false)}
      </div>
      {children}
    </div>
  );
}

function moveAlong(event: KeyboardEvent & { currentTarget: Element }): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll("button")];
  buttons.at((buttons.indexOf(event.target as HTMLButtonElement) + step) % buttons.length)!.focus();
}
