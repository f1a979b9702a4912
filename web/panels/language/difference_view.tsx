import type { VNode } from "preact";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Difference, Surplus } from "../../../core/report.ts";
import { classes } from "../../ui/classes.ts";
import { asTokens } from "../../ui/symbol_name.ts";
import { RuleView } from "../../ui/symbols.tsx";
import { counted, parseCount } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { StringButton } from "./string_button.tsx";

const SIDES = {
  first: { own: "room's", other: "second" },
  second: { own: "second", other: "room's" },
};

interface DifferenceProps extends PanelProps {
  /** The grammars that `why` is about, which may have been edited since. */
  compared: { first: Grammar; second: Grammar };
  why: Difference;
  isStale: boolean;
}

/** What each language has that the other lacks, and the rule that is behind it. */
export function DifferenceView({ compared, why, isStale, ...room }: DifferenceProps): VNode {
  return (
    <div class={classes("difference", isStale && "stale")}>
      {(["first", "second"] as const).map((side) => (
        <section key={side} class="stack tight">
          <h3>Only in the {SIDES[side].own} language</h3>
          {why[side].proved
            ? <p>Nothing: the {SIDES[side].other} language holds this one. That is proved.</p>
            : why[side].count === "0"
            ? (
              <p>
                Nothing up to length {why.upTo}: so far, the {SIDES[side].other}{" "}
                language holds this one.
              </p>
            )
            : <Strings {...room} surplus={why[side]} upTo={why.upTo} owner={compared[side]} />}
        </section>
      ))}
    </div>
  );
}

function Strings(
  { surplus, upTo, owner, ...room }: PanelProps & {
    surplus: Surplus;
    upTo: number;
    owner: Grammar;
  },
): VNode {
  const { strings, cause } = surplus, count = parseCount(surplus.count);
  return (
    <>
      <p class="language-set">
        {strings.flatMap((tokens, at) => [
          <span key={at} class="member">
            <StringButton {...room} tokens={asTokens(tokens, room.grammar)} />
          </span>,
          " ",
        ])}
        {count > strings.length && "… "}
        <span class="muted small amount">{counted(count, "string")} up to length {upTo}</span>
      </p>
      {cause && (
        <p>
          {cause.proved ? "It is proved that" : `Up to length ${cause.upTo},`}{" "}
          every such string uses <RuleView rule={cause.rule} grammar={owner} />.
          {cause.isSpare && ` No shared string up to length ${cause.upTo} needs that rule.`}
        </p>
      )}
    </>
  );
}
