import type { VNode } from "preact";
import type { SortingForm } from "../../../core/problems/form.ts";
import { Symbols } from "../../ui/symbols.tsx";
import { tokensText } from "../../ui/wording.ts";
import { CellNote } from "../fields/note.tsx";
import { YesOrNo } from "../fields/yes_or_no.tsx";
import { WithGiven } from "../given.tsx";

export function Sorting({ form: { grammar, strings } }: { form: SortingForm }): VNode {
  return (
    <WithGiven grammar={grammar}>
      <ul class="aligned strings-to-sort" aria-label="Strings">
        {strings.map(({ field, tokens }) => (
          <li key={field}>
            <Symbols symbols={tokens} />
            <YesOrNo field={field} label={tokensText(tokens, 50)} words={["In", "Not in"]} />
          </li>
        ))}
      </ul>
      <CellNote hint="Say of each string whether it is in the grammar's language." />
    </WithGiven>
  );
}
