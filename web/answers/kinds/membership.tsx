import type { VNode } from "preact";
import type { MembershipForm } from "../../../core/problems/form.ts";
import { counted } from "../../ui/wording.ts";
import { Keys, keysOf } from "../fields/keys.tsx";
import { Lines } from "../fields/lines.tsx";
import { Hint } from "../fields/note.tsx";
import { WithGiven } from "../given.tsx";

const TITLES = { in: "In the language", out: "Not in the language" };

export function Membership({ form: { grammar, fields, count } }: { form: MembershipForm }): VNode {
  const sides = [fields.in, fields.out];
  return (
    <WithGiven grammar={grammar}>
      <Keys fields={sides} keysFor={() => keysOf("ε", ...grammar.terminals)} />
      <div class="two-lists" style={{ "--lines": count + 1 }}>
        {sides.map((side) => (
          <div key={side}>
            <div class="eyebrow" aria-hidden="true">{TITLES[side]}</div>
            <Lines field={side} label={TITLES[side]} hint={counted(count, "string")} isNumbered />
          </div>
        ))}
      </div>
      <Hint text="One string on each line, made of the grammar's terminals. Type `eps` for the empty string, `ε`." />
    </WithGiven>
  );
}
