import type { VNode } from "preact";
import type { Choice, ClassifyForm } from "../../../core/problems/form.ts";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { Menu } from "../../ui/menu.tsx";
import { Cell } from "../fields/cell.tsx";
import { useDesk } from "../fields/desk.ts";
import { Keys, keysOf } from "../fields/keys.tsx";
import { CellNote } from "../fields/note.tsx";
import { YesOrNo } from "../fields/yes_or_no.tsx";
import { WithGiven } from "../given.tsx";

export function Classify({ form }: { form: ClassifyForm }): VNode {
  const { grammar, addedRule, method, fields, rivals, lookaheads } = form;
  const question = `Is the grammar ${METHOD_TITLES[method]}?`;
  const noun = addedRule ? "item" : "rule";
  const symbols = keysOf("→", addedRule ? "•" : "ε", ...grammar.nonterminals, ...grammar.terminals);
  return (
    <WithGiven {...{ grammar, addedRule }} isNumbered>
      <div class="row">
        <strong aria-hidden="true">{question}</strong>
        <YesOrNo field={fields.holds} label={question} words={["Yes", "No"]} />
      </div>
      <fieldset class="named-conflict">
        <legend class="eyebrow">If not, name a conflict</legend>
        <Picked field={fields.first} label={`One ${noun}`} choices={rivals} />
        <Picked field={fields.second} label={`The other ${noun}`} choices={rivals} />
        {fields.lookahead && (
          <Picked field={fields.lookahead} label="Lookahead" choices={lookaheads} />
        )}
      </fieldset>
      <Keys
        fields={[fields.first, fields.second, ...fields.lookahead ? [fields.lookahead] : []]}
        keysFor={(field) => field === fields.lookahead ? lookaheads : symbols}
      />
      <CellNote
        hint={addedRule
          ? "A conflict is two items of one state that call for different actions. `.` will do for the dot."
          : "A conflict is two rules of one nonterminal that claim one cell. A rule's number will do."}
      />
    </WithGiven>
  );
}

/** A field that is typed, or filled from a list. */
function Picked(
  { field, label, choices }: { field: string; label: string; choices: Choice[] },
): VNode {
  const { workspace } = useDesk();
  return (
    <>
      <span aria-hidden="true">{label}</span>
      <Cell {...{ field, label }} />
      <Menu
        label={
          <>
            Choose<span class="visually-hidden">: {label}</span>
          </>
        }
        items={choices.map(({ label, text }) => ({
          label: label.replace("->", "→"),
          onChoose: () => workspace.write({ [field]: text }),
        }))}
      />
    </>
  );
}
