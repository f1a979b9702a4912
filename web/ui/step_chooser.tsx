import "./step_chooser.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { DerivationStep } from "../../core/parsing/derivation.ts";
import { Button } from "./button.tsx";
import { useFolded } from "./folded.tsx";
import { isNonterminal } from "./symbol_name.ts";
import { Nonterminal, RuleView, Terminal } from "./symbols.tsx";

const SYMBOLS_SHOWN = 200;

/** A button cannot hold the button that unfolds a long rule. */
const SYMBOLS_ON_BUTTON = 30;

interface StepChooserProps {
  grammar: Grammar;
  /** It holds a nonterminal. */
  form: string[];
  onStep(step: DerivationStep): void;
}

/** Asks for a nonterminal of a sentential form, and then for one of its rules. */
export function StepChooser({ grammar, form, onStep }: StepChooserProps): VNode {
  const name = useId();
  const picked = useSignal<{ form: string[]; position: number } | null>(null);
  const position = picked.value?.form === form
    ? picked.value.position
    : form.findIndex((symbol) => isNonterminal(grammar, symbol));
  const [symbols, moreSymbols] = useFolded(form, SYMBOLS_SHOWN);
  const [rules, moreRules] = useFolded(
    grammar.rules.filter(({ lhs }) => lhs === form[position]),
    12,
  );
  return (
    <div class="stack tight step-chooser">
      <p class="muted small">Choose a nonterminal, and then a rule for it.</p>
      <div class="open-form" role="radiogroup" aria-label="Nonterminal to rewrite">
        {symbols.map((symbol, at) =>
          isNonterminal(grammar, symbol)
            ? (
              <label key={at}>
                <input
                  type="radio"
                  name={name}
                  aria-label={`${symbol}, symbol ${at + 1}`}
                  checked={at === position}
                  onChange={() => picked.value = { form, position: at }}
                />
                <Nonterminal name={symbol} />
              </label>
            )
            : <Terminal key={at} name={symbol} />
        )}
        {moreSymbols}
      </div>
      <div class="row" role="group" aria-label="Rule to apply">
        {rules.map((rule, i) => (
          <Button key={i} onClick={() => onStep({ position, rule })}>
            <RuleView
              rule={{ ...rule, rhs: rule.rhs.slice(0, SYMBOLS_ON_BUTTON) }}
              grammar={grammar}
            />
            {rule.rhs.length > SYMBOLS_ON_BUTTON && "…"}
          </Button>
        ))}
        {moreRules}
        {rules.length === 0 && (
          <p class="muted">
            <Nonterminal name={form[position]} /> has no rule, so this can never be finished.
          </p>
        )}
      </div>
    </div>
  );
}
