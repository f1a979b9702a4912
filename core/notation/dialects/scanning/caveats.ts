import type { Named } from "../../draft.ts";
import { cite, type Notes } from "../../notes.ts";
import type { Span } from "../../reading.ts";

export function warnOfPrecedence(first: Span, tool: string, notes: Notes): void {
  const message = "Precedence settles the LR tables, but the verdict and the counts of trees " +
    `ignore it: the rules alone may be ambiguous even where ${tool} reports no conflict.`;
  notes.warn("precedence-ignored", first, message);
}

export function warnOfUndefined(name: Named, notes: Notes): void {
  const message = `${cite(name.text)} has no rule here, so it is read as a terminal.`;
  notes.warn("undefined-symbol", name, message);
}

export function mentionMidRuleActions(actions: Span[], tool: string, notes: Notes): void {
  if (actions.length === 0) return;
  const subject = actions.length === 1
    ? "This action in the middle of a rule is"
    : `This and ${actions.length - 1} more of the actions in the middle of rules are`;
  const message = `${subject} left out. ${tool} makes an ε-rule of such an action, ` +
    "so its tables may have conflicts that these do not.";
  notes.inform("mid-rule-action", actions[0], message);
}
