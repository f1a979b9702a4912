import type { VNode } from "preact";
import { LIMITS } from "../../../core/base/limits.ts";
import type { Listing } from "../../engine/answers/language/strings.ts";
import { Button } from "../../ui/button.tsx";
import { useFolded } from "../../ui/folded.tsx";
import { countText } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { StringButton } from "./string_button.tsx";

export const LENGTHS_AT_FIRST = 50;

interface ByLengthProps extends PanelProps {
  found: Listing;
  onFurther(): void;
  onDraw(): void;
}

export function ByLength(
  { session, grammar, found, onFurther, onDraw }: ByLengthProps,
): VNode {
  const { byLength, lengthCount, longest, countedUpTo } = found;
  const [rows, more] = useFolded(byLength, LENGTHS_AT_FIRST, lengthCount);
  return (
    <section class="stack tight" aria-labelledby="lengths-heading">
      <h2 class="eyebrow" id="lengths-heading">Strings of each length</h2>
      <table class="table census" aria-labelledby="lengths-heading">
        <thead>
          <tr>
            <th>Length</th>
            <th>Strings</th>
            <th>One at random</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ length, count, tokens }) => (
            <tr key={length}>
              <th scope="row">{length}</th>
              <td title={String(count)}>{countText(count)}</td>
              <td>
                <StringButton {...{ session, grammar, tokens }} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {more}
      <p class="muted small">
        {countedUpTo === longest ? "No" : `Up to length ${countedUpTo}, no`}{" "}
        other length has a string. A string counts once, however many trees it has.
      </p>
      <div class="row">
        <Button onClick={onDraw}>Draw again</Button>
        {countedUpTo < Math.min(longest, LIMITS.stringTokens) && (
          <Button onClick={onFurther}>Count further</Button>
        )}
      </div>
    </section>
  );
}
