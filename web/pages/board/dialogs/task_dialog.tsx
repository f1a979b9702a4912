import type { VNode } from "preact";
import { Dialog } from "../../../ui/dialog.tsx";
import { Disclosure } from "../../../ui/folded.tsx";
import type { DialogProps } from "./dialog_props.ts";

export function TaskDialog({ feed, onClose }: DialogProps): VNode {
  const { task, grammar, strings, reference, mustBeUnambiguous } = feed.info.value!;
  const parts = [["Task", task], ["Starter grammar", grammar], ["Strings", strings.join("\n")]];
  return (
    <Dialog title="Task and reference" onClose={onClose}>
      {parts.map(([heading, text]) => (
        <section key={heading} class="stack tight">
          <h3 class="eyebrow">{heading}</h3>
          {text ? <p class="task-text">{text}</p> : <p class="muted">None.</p>}
        </section>
      ))}
      {mustBeUnambiguous && <p>The grammar must be unambiguous.</p>}
      {reference === null
        ? <p class="muted">There is no reference grammar.</p>
        : (
          <Disclosure summary="Show the reference grammar">
            <p class="note task-text">{reference}</p>
          </Disclosure>
        )}
    </Dialog>
  );
}
