import type { ComponentChildren, VNode } from "preact";
import type { FormRule, GivenGrammar } from "../../core/problems/form.ts";
import { classes } from "../ui/classes.ts";
import { GrammarView } from "../ui/grammar_view.tsx";
import { textWidth } from "../ui/symbol_name.ts";
import { Nonterminal, Symbols } from "../ui/symbols.tsx";
import { useDesk } from "./fields/desk.ts";

/** In ems: a rule's number, its arrow, and the gap to the next column. */
const AROUND_RULE = 3.2;

interface WithGivenProps {
  grammar: GivenGrammar;
  tokens?: string[] | null;
  /** Whether the answer speaks of rules by their numbers. They are then shown in any case. */
  isNumbered?: boolean;
  addedRule?: FormRule | null;
  /** Whether the work needs so much width that the grammar mostly stands over it. */
  isWide?: boolean;
  children: ComponentChildren;
}

/** An editor with the problem's grammar and string: beside it where there is room, and else over it. */
export function WithGiven(props: WithGivenProps): VNode {
  const { grammar, tokens, isNumbered, addedRule, isWide, children } = props;
  const isShown = !useDesk().hidesGiven || isNumbered;
  return (
    <div class={classes("answer-layout", isShown && (isWide ? "for-wide-work" : "for-usual-work"))}>
      {isShown && (
        <div class="answer-given" role="group" aria-label="Given">
          <div class="given-grammar">
            <div class="eyebrow">Grammar</div>
            {isNumbered
              ? <NumberedRules {...{ grammar, addedRule }} />
              : <GrammarView grammar={grammar} limit={100} />}
            {grammar.rules[0]?.lhs !== grammar.start && (
              <p class="muted small">
                Start symbol <Nonterminal name={grammar.start} />
              </p>
            )}
          </div>
          {tokens && (
            <div>
              <div class="eyebrow">String</div>
              <Symbols symbols={tokens} />
            </div>
          )}
        </div>
      )}
      <div class="answer-work">{children}</div>
    </div>
  );
}

function NumberedRules(
  { grammar, addedRule }: Pick<WithGivenProps, "grammar" | "addedRule">,
): VNode {
  const rules = addedRule ? [addedRule, ...grammar.rules] : grammar.rules;
  const widest = Math.max(...rules.map(({ lhs, rhs }) => textWidth([lhs, ...rhs].join(" "))));
  return (
    <ul class="given-rules" style={{ "--rule": `${(widest + AROUND_RULE).toFixed(1)}em` }}>
      {rules.map(({ number, lhs, rhs }) => (
        <li key={number}>
          <span class="muted small">{number}</span>{" "}
          <span>
            <Nonterminal name={lhs} />
            <span class="operator">&nbsp;→&nbsp;</span>
            <Symbols symbols={rhs} grammar={grammar} />
          </span>
        </li>
      ))}
    </ul>
  );
}
