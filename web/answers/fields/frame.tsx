import { useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import type { Check } from "../../../core/problems/problem.ts";
import { classes } from "../../ui/classes.ts";
import { Sign } from "../sign.tsx";
import { markName, useDesk, useMark } from "./desk.ts";

interface FrameProps {
  field: string;
  look: string;
  /** An editor of several lines draws the others' cursors itself, and announces its own. */
  hasCursors?: boolean;
  children: ComponentChildren;
}

/** What surrounds a field's control: its mark, and whoever else is in it. Neither takes any room. */
export function Frame({ field, look, hasCursors, children }: FrameProps): VNode {
  const { workspace } = useDesk();
  const { places, typing, history } = workspace;
  const mark = useMark(field);
  const visitors = useComputed(() => {
    const here = places.others.value.filter((other) => other.field === field);
    return here.length > 0 && !hasCursors ? here.map(({ person }) => person) : null;
  }).value;

  function enter(): void {
    places.own.value = field;
    history.stopCapturing();
    if (!hasCursors) places.announce(workspace.text(field));
  }

  return (
    <div
      class={classes("answer-field", look, visitors && "visited")}
      style={{ "--person": visitors?.[0].color }}
      data-mark={mark && markName(mark)}
      onFocusIn={enter}
      onFocusOut={() => typing.stop(field)}
    >
      {children}
      {mark && <Sign name={markName(mark)} />}
      {visitors && (
        <span class="visitors">
          {visitors.map(({ id, name, color }) => (
            <span key={id} style={{ "--person": color }} data-name={name} />
          ))}
        </span>
      )}
    </div>
  );
}

/** A mark, for those who cannot see it. */
export function markAttributes(
  mark?: Check,
): { "aria-invalid"?: "true"; "aria-description"?: string } {
  if (!mark) return {};
  return { "aria-invalid": "true", "aria-description": mark.message.replaceAll("`", "") };
}
