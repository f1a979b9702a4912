import type { ComponentChildren, VNode } from "preact";
import type { Method } from "../../../core/determinism/tables/rows.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { CellStory, Claim } from "../../engine/answers/parsers/cell.ts";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { GrammarSymbol, RuleView, SymbolSet } from "../../ui/symbols.tsx";
import { SetTitle } from "../determinism/gain.tsx";
import { InWords } from "../lesson.tsx";
import { Grounds, RulingText } from "./grounds.tsx";
import { ItemView } from "./views/items.tsx";

interface CellReasonsProps {
  story: CellStory;
  grammar: Grammar;
  method: Method;
}

/** First all that asks for the cell, and then why the other rules do not. */
export function CellReasons(props: CellReasonsProps): VNode {
  const { story, grammar, method } = props;
  const { spot, isGoto, moves, target, advancing, claims, isSettled } = story;
  const asking = claims.filter(({ grounds }) => grounds.length > 0);
  const [shown, more] = useFolded(
    [...asking, ...claims.filter(({ grounds }) => grounds.length === 0)],
    Math.min(8, asking.length + 2),
  );
  const symbol = <GrammarSymbol name={spot.column} grammar={grammar} />;
  const items = <InWords items={advancing}>{(item) => <ItemView {...{ item, grammar }} />}
  </InWords>;
  const isBlank = moves.length === 0 && target === null;
  return (
    <div>
      <ul class="cell-reasons prose">
        {isBlank && (
          <Reason lead={isGoto ? "Blank." : "Error."}>
            {isSettled
              ? "The declared precedence rules out every move."
              : method === "ll1"
              ? <>No rule is chosen on {symbol}.</>
              : <>No item has {symbol} after its dot{!isGoto && ", and none reduces on it"}.</>}
          </Reason>
        )}
        {moves[0]?.kind === "accept"
          ? <Reason lead="Accept.">The item {items} is complete, and the input has ended.</Reason>
          : advancing.length > 0 && (
            <Reason
              isOut={target === null}
              lead={target === null
                ? "No shift."
                : `${isGoto ? "Go" : "Shift, and go"} to ${target}.`}
            >
              The dot stands before {symbol} in {items}
              {target === null && ", but precedence rules the shift out"}.
            </Reason>
          )}
        {shown.map((claim) => <ClaimReason key={claim.rule.number} {...props} claim={claim} />)}
      </ul>
      {more}
    </div>
  );
}

function Reason(
  { lead, isOut, children }: {
    lead: ComponentChildren;
    isOut?: boolean;
    children: ComponentChildren;
  },
): VNode {
  return (
    <li class={classes(isOut && "ruled-out")}>
      <span class="lead">{lead}</span> {children}
    </li>
  );
}

function ClaimReason(
  { story, grammar, method, claim }: CellReasonsProps & { claim: Claim },
): VNode {
  const { rule, grounds, columns, ruling } = claim;
  const { spot: { column }, endMark, moves } = story;
  const isHeld = moves.some((move) => "rule" in move && move.rule.number === rule.number);
  const verb = method === "ll1" ? "Expand by" : `Reduce by rule ${rule.number},`;
  const lead = (
    <>
      {isHeld ? verb : method === "ll1" ? "Not" : `No reduction by rule ${rule.number},`}{" "}
      <RuleView rule={rule} grammar={grammar} />.
    </>
  );
  return (
    <Reason lead={lead} isOut={!isHeld}>
      {grounds.length > 0
        ? <Grounds {...{ rule, grounds, column, endMark, grammar }} isTopDown={method === "ll1"} />
        : (
          <>
            {method === "ll1" ? "It is chosen on" : method === "slr1"
              ? (
                <>
                  Its item is complete, but <SetTitle set="follow" nonterminal={rule.lhs} /> is
                </>
              )
              : "Its item is complete, but has the lookaheads"}{" "}
            <SymbolSet symbols={columns} limit={8} />.
          </>
        )}
      {ruling && <RulingText {...{ ruling, column }} />}
    </Reason>
  );
}
