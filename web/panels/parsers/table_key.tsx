import type { VNode } from "preact";
import type { TableOutline } from "../../../core/determinism/tables/outline.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { RuleView } from "../../ui/symbols.tsx";

/** A longer list is no quicker to look through than it is to choose the cell. */
const MOST_RULES = 40;

export function NumberedRules(
  { grammar, outline: { addedRule, leftOut } }: { grammar: Grammar; outline: TableOutline },
): VNode | null {
  if (!addedRule || grammar.rules.length > MOST_RULES) return null;
  return (
    <ol class="numbered-rules small" start={0} aria-label="Rules by number" tabIndex={0}>
      {[addedRule, ...grammar.rules].map((rule, number) => (
        <li key={number}>
          <span class="rule-number">{number}</span>{" "}
          <span>
            <RuleView rule={rule} grammar={grammar} />
            {leftOut.includes(number - 1) && <span class="muted">&nbsp;(left&nbsp;out)</span>}
          </span>
        </li>
      ))}
    </ol>
  );
}

export function TableKey(
  { outline: { method, endMark, settled } }: { outline: TableOutline },
): VNode {
  return (
    <p class="muted small table-key">
      {method !== "ll1" && "s5 shifts and goes to state 5, and r2 reduces by rule 2. "}
      A blank is an error, and {endMark} ends the input. {Boolean(settled) && (
        <>
          Precedence has settled the{" "}
          <span class="settled">
            <span class="entry">dotted</span>
          </span>{" "}
          cells.
        </>
      )}
    </p>
  );
}
