import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Rule, rulesByLhs } from "../../core/grammar/grammar.ts";
import { classes } from "./classes.ts";
import type { Excerpt } from "./excerpt.ts";
import { useFolded } from "./folded.tsx";
import { Nonterminal, Symbols } from "./symbols.tsx";

interface GrammarViewProps<R extends Rule> {
  grammar: Excerpt<R>;
  /** Puts each symbol in a box, so that it is plain where one ends. */
  boxed?: boolean;
  /** A class for a rule's right side, such as "marked". */
  classOf?(rule: R): string | false;
  /** What to show after a rule's right side. */
  after?(rule: R): ComponentChildren;
  /** How many nonterminals show before the rest are folded. */
  limit?: number;
}

/** A grammar with its arrows aligned, a line for each nonterminal that has a rule. */
export function GrammarView<R extends Rule>(props: GrammarViewProps<R>): VNode {
  const { grammar, boxed, limit = 24 } = props;
  const groups = useMemo(
    () =>
      [...rulesByLhs(grammar).values()]
        .map((rules, at) => ({ rules, total: grammar.ruleCounts?.[at] ?? rules.length }))
        .filter(({ total }) => total > 0),
    [grammar],
  );
  const [shown, more] = useFolded(
    groups.filter(({ rules }) => rules.length > 0),
    limit,
    groups.length,
  );
  if (groups.length === 0) return <p class="muted">No rules.</p>;
  const longNames = shown.some(({ rules: [{ lhs }] }) => lhs.length > 10);
  return (
    <div>
      <div class={classes("grammar", boxed && "boxed", longNames && "long-names")}>
        {shown.map((group) => <Alternatives key={group.rules[0].lhs} {...group} {...props} />)}
      </div>
      {more}
    </div>
  );
}

function Alternatives<R extends Rule>(
  { rules, total, grammar, classOf, after }: GrammarViewProps<R> & { rules: R[]; total: number },
): VNode {
  const [shown, more] = useFolded(rules, 12, total);
  return (
    <div class="grammar-line">
      <span class="lhs">
        <Nonterminal name={rules[0].lhs} />
      </span>{" "}
      <span class="operator">→</span>{" "}
      <span>
        {shown.flatMap((rule, i) => [
          i > 0 && [" ", <span key="bar" class="operator bar">|</span>, " "],
          <span key={i} class={classes("alternative", classOf?.(rule))}>
            <Symbols symbols={rule.rhs} grammar={grammar} limit={30} />
            {after?.(rule)}
          </span>,
        ])} {more}
      </span>
    </div>
  );
}
