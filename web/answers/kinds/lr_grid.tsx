import type { VNode } from "preact";
import type { LrTableForm } from "../../../core/problems/form.ts";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import { Nonterminal, Terminal } from "../../ui/symbols.tsx";
import { Cell } from "../fields/cell.tsx";
import { Grid } from "../fields/grid.tsx";

interface LrGridProps {
  form: LrTableForm;
  states: LrTableForm["states"];
  current: number;
}

export function LrGrid({ form, states, current }: LrGridProps): VNode {
  const { method, actionColumns, gotoColumns } = form;
  const cells = (fields: string[], columns: string[], kind: string, state: number) =>
    fields.map((field, at) => (
      <td key={field} class={kind === "Goto" && at === 0 ? "first-goto" : undefined}>
        <Cell field={field} label={`${kind} of state ${state} on ${columns[at]}`} />
      </td>
    ));
  return (
    <Grid
      label={`${METHOD_TITLES[method]} table`}
      look="lr-grid"
      rows={states.map(({ actions, gotos }) => [...actions, ...gotos])}
      cellWidth={2.2}
      entranceFrom={(field) => states.find(({ items }) => items === field)?.actions[0]}
    >
      <thead>
        <tr class="eyebrow">
          <td />
          <th scope="colgroup" colSpan={actionColumns.length}>Action</th>
          <th scope="colgroup" colSpan={gotoColumns.length}>Goto</th>
        </tr>
        <tr>
          <td />
          {actionColumns.map((name) => (
            <th key={name} scope="col">
              <Terminal name={name} />
            </th>
          ))}
          {gotoColumns.map((name) => (
            <th key={name} scope="col">
              <Nonterminal name={name} />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {states.map(({ number, actions, gotos }) => (
          <tr key={number} data-number={number} class={number === current ? "current" : undefined}>
            <th scope="row">{number}</th>
            {cells(actions, actionColumns, "Action", number)}
            {cells(gotos, gotoColumns, "Goto", number)}
          </tr>
        ))}
      </tbody>
    </Grid>
  );
}
