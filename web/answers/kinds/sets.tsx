import type { VNode } from "preact";
import type { SetsForm } from "../../../core/problems/form.ts";
import { textWidth } from "../../ui/symbol_name.ts";
import { Nonterminal } from "../../ui/symbols.tsx";
import { Cell, CELL_PADDING } from "../fields/cell.tsx";
import { Grid } from "../fields/grid.tsx";
import { Keys, keysOf } from "../fields/keys.tsx";
import { CellNote } from "../fields/note.tsx";
import { WithGiven } from "../given.tsx";

export function Sets({ form: { grammar, rows, members } }: { form: SetsForm }): VNode {
  const fields = rows.map(({ first, follow }) => [first, follow]);
  const isFirst = (field: string) => rows.some(({ first }) => first === field);
  const fullest = textWidth(members.follow.map(({ text }) => text).join(", ")) + CELL_PADDING;
  return (
    <WithGiven grammar={grammar}>
      <Keys
        fields={fields.flat()}
        keysFor={(field) => {
          // ε or the end of input, which a phone's keyboard hides, must not be scrolled out of sight.
          const choices = members[isFirst(field) ? "first" : "follow"];
          return [choices.at(-1)!, ...choices.slice(0, -1), ...keysOf("∅")];
        }}
      />
      <Grid
        label="FIRST and FOLLOW"
        look="sets-grid"
        rows={fields}
        cellWidth={Math.min(Math.max(fullest, 9), 16)}
      >
        <thead>
          <tr>
            <td />
            <th scope="col">FIRST</th>
            <th scope="col">FOLLOW</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ nonterminal, first, follow }) => (
            <tr key={nonterminal}>
              <th scope="row">
                <Nonterminal name={nonterminal} />
              </th>
              <td>
                <Cell field={first} label={`FIRST of ${nonterminal}`} />
              </td>
              <td>
                <Cell field={follow} label={`FOLLOW of ${nonterminal}`} />
              </td>
            </tr>
          ))}
        </tbody>
      </Grid>
      <CellNote
        hint={`Part the symbols with spaces. Type \`eps\` for \`ε\`, and \`${
          members.follow.at(-1)!.text
        }\` for the end of input. Enter goes down, and Tab across.`}
      />
    </WithGiven>
  );
}
