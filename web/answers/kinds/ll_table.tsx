import type { VNode } from "preact";
import type { LlTableForm } from "../../../core/problems/form.ts";
import { textWidth } from "../../ui/symbol_name.ts";
import { Nonterminal, Terminal } from "../../ui/symbols.tsx";
import { Cell, CELL_PADDING } from "../fields/cell.tsx";
import { Grid } from "../fields/grid.tsx";
import { type Key, Keys } from "../fields/keys.tsx";
import { CellNote } from "../fields/note.tsx";
import { WithGiven } from "../given.tsx";

export function LlTable({ form: { grammar, columns, rows } }: { form: LlTableForm }): VNode {
  const fields = rows.map(({ fields }) => fields);
  const widest = Math.max(...grammar.rules.map(({ rhsText }) => textWidth(rhsText)));
  const keysFor = (field: string): Key[] =>
    rows.find(({ fields }) => fields.includes(field))!.choices
      .map((choice) => ({ ...choice, joint: " | " }));
  return (
    <WithGiven grammar={grammar} isNumbered isWide={columns.length > 5}>
      <Keys fields={fields.flat()} keysFor={keysFor} />
      <Grid
        label="LL(1) table"
        look="ll-grid"
        rows={fields}
        cellWidth={Math.min(Math.max(widest * 1.25, 3) + CELL_PADDING, 11)}
      >
        <thead>
          <tr>
            <td />
            {columns.map((name) => (
              <th key={name} scope="col">
                <Terminal name={name} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ nonterminal, fields }) => (
            <tr key={nonterminal}>
              <th scope="row">
                <Nonterminal name={nonterminal} />
              </th>
              {fields.map((field, at) => (
                <td key={field}>
                  <Cell field={field} label={`${nonterminal} on ${columns[at]}`} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Grid>
      <CellNote hint="Give a rule's right side or its number, and part several with `|`. Type `eps` for `ε`. A cell with no entry stays blank." />
    </WithGiven>
  );
}
