import type { VNode } from "preact";
import type { CykForm } from "../../../core/problems/form.ts";
import { textWidth } from "../../ui/symbol_name.ts";
import { Terminal } from "../../ui/symbols.tsx";
import { Cell, CELL_PADDING } from "../fields/cell.tsx";
import { useDesk } from "../fields/desk.ts";
import { Grid } from "../fields/grid.tsx";
import { Keys, keysOf } from "../fields/keys.tsx";
import { CellNote } from "../fields/note.tsx";
import { WithGiven } from "../given.tsx";

/** A cell has room for so many nonterminals before they are set smaller. */
const USUAL_MEMBERS = 3;

/** The triangle stands on the string, with the whole string's cell at the top. */
export function Cyk({ form }: { form: CykForm }): VNode {
  const { grammar, tokens, cells, members } = form;
  const rows = [...Map.groupBy(cells, ({ from, to }) => to - from).values()].reverse();
  const order = cells.map(({ field }) => field);
  const longest = members.map(({ text }) => textWidth(`${text}, `)).sort((a, b) => b - a);
  const usual = longest.slice(0, USUAL_MEMBERS).reduce((sum, width) => sum + width, 0);
  return (
    <WithGiven {...{ grammar, tokens }}>
      <Keys fields={order} keysFor={() => [...members, ...keysOf("∅")]} />
      <Grid
        label="CYK table"
        look="cyk-grid"
        rows={rows.map((row) => row.map(({ field }) => field))}
        order={order}
        cellWidth={Math.min(Math.max(usual, 2.6) + CELL_PADDING / 2, 10)}
      >
        <tbody>
          {rows.map((row) => (
            <tr key={row[0].field}>
              {row.map(({ field, from, to }) => (
                <td key={field} data-span={`${from},${to}`}>
                  <Cell field={field} label={`Tokens ${from} to ${to}`} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <Tokens form={form} />
      </Grid>
      <CellNote hint="A cell holds the nonterminals that derive its stretch of tokens. Enter goes on, from the bottom row up. An empty cell may stay blank." />
    </WithGiven>
  );
}

/** Those under the cell in hand are marked. */
function Tokens({ form: { tokens, cells } }: { form: CykForm }): VNode {
  const own = useDesk().workspace.places.own.value;
  const { from = 0, to = 0 } = cells.find(({ field }) => field === own) ?? {};
  return (
    <tfoot>
      <tr>
        {tokens.map((token, at) => (
          <th key={at} scope="col" class={from <= at + 1 && at < to ? "covered" : undefined}>
            <Terminal name={token} />
          </th>
        ))}
      </tr>
    </tfoot>
  );
}
