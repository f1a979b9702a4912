import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LrTableForm } from "../../../core/problems/form.ts";
import { Menu } from "../../ui/menu.tsx";
import { bringIntoSight } from "../../ui/sight.ts";
import { useDesk } from "../fields/desk.ts";
import { type Key, Keys, keysOf } from "../fields/keys.tsx";
import { CellNote } from "../fields/note.tsx";
import { WithGiven } from "../given.tsx";
import { LrGrid } from "./lr_grid.tsx";
import { ItemSets } from "./lr_items.tsx";

type State = LrTableForm["states"][number];

const glued = (...signs: string[]): Key[] => keysOf(...signs).map((key) => ({ ...key, joint: "" }));
const DIGITS = glued(..."0123456789");

/** The item sets beside the table. Both follow the state that this person is at. */
export function LrTable({ form }: { form: LrTableForm }): VNode {
  const { grammar, addedRule, actionColumns, hasLookaheads, items } = form;
  const { places, editable } = useDesk().workspace;
  const states = useLastingStates(form);
  const own = places.own.value ?? "";
  const current = states.find((state) => fieldsOf(state).includes(own)) ?? states[0];
  const parts = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    for (const part of parts.current!.children) {
      if (part.contains(document.activeElement)) continue;
      const covered = part.querySelector("thead")?.offsetHeight;
      // A row's heading sticks to the left, so the table is not scrolled sideways for it.
      bringIntoSight(part, "div.current, .current > th", { margin: 0, covered });
    }
  }, [current.number]);

  const itemKeys = [
    ...keysOf("→", "•"),
    ...hasLookaheads ? [...glued(",", "/"), ...keysOf(actionColumns.at(-1)!)] : [],
    ...keysOf(...grammar.nonterminals, ...grammar.terminals, addedRule.lhs),
  ];
  const actionKeys = [...keysOf("s", "r", "acc").map((key) => ({ ...key, joint: "/" })), ...DIGITS];
  function addItem(text: string): void {
    const control = places.controlOf(current.items)!;
    control.focus();
    if (editable.value) control.insert!(hasLookaheads ? `${text}, ` : text, "\n");
  }
  const isInTable = current.actions.includes(own) || current.gotos.includes(own);
  const example = items[0].text + (hasLookaheads ? `, ${actionColumns.at(-1)}` : "");
  return (
    <WithGiven {...{ grammar, addedRule }} isNumbered isWide>
      <Keys
        fields={fieldsOf(current)}
        keysFor={(field) =>
          field === current.items ? itemKeys : current.gotos.includes(field) ? DIGITS : actionKeys}
      >
        <Menu
          label="Add item"
          look="button"
          items={items.map(({ label, text }) => (
            { label: label.replace("->", "→"), onChoose: () => addItem(text) }
          ))}
        />
      </Keys>
      <div class="lr-parts" ref={parts}>
        <ItemSets {...{ form, states, example }} current={current.number} />
        <LrGrid {...{ form, states }} current={current.number} />
      </div>
      <CellNote
        hint={isInTable
          ? "`s5` shifts to state 5, `r2` reduces by rule 2, and `acc` accepts; part several with `/`. A goto is a state's number. More states appear as you use them."
          : `One item on each line, the closure too; \`.\` will do for the dot.${
            hasLookaheads ? " Its lookaheads follow a comma, parted by `/`." : ""
          } Number the states as you like. Tab leads to this state's row.`}
      />
    </WithGiven>
  );
}

function fieldsOf({ items, actions, gotos }: State): string[] {
  return [items, ...actions, ...gotos];
}

/** The form's states, and any later ones up to the last that somebody is in, which must not vanish. */
function useLastingStates({ states, actionColumns, gotoColumns }: LrTableForm): State[] {
  const { own, others } = useDesk().workspace.places;
  const columns = JSON.stringify([actionColumns, gotoColumns]);
  const shown = useRef({ states, columns });
  const earlier = shown.current.columns === columns ? shown.current.states : [];
  const occupied = [own.value, ...others.value.map(({ field }) => field)];
  const last = earlier.findLastIndex((state) =>
    fieldsOf(state).some((it) => occupied.includes(it))
  );
  shown.current = { columns, states: [...states, ...earlier.slice(states.length, last + 1)] };
  return shown.current.states;
}
