import type { VNode } from "preact";
import type { Fork } from "../../../core/ambiguity/fork.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Session } from "../../session/session.ts";
import { Button } from "../../ui/button.tsx";
import { Nonterminal, RuleView, Symbols } from "../../ui/symbols.tsx";
import { toast } from "../../ui/toast.tsx";
import { goToPanel } from "../go_to_panel.ts";
import { secondText, setSecondText } from "../language/second_text.ts";
import { Section } from "../lesson.tsx";
import { useMarkedRules } from "../marked_rules.ts";

/** How to go on by hand, from the place where this grammar's trees part. */
export function OwnRewrite({ session }: { session: Session }): VNode {
  const { verdict, grammar } = session.results.judged.value ?? {};
  const witness = verdict?.kind === "ambiguous" &&
    { tokens: verdict.witness, trees: verdict.trees };
  const answer = useAnswer(
    "exhibit",
    witness ? { grammar: grammar!, tokens: null, witness } : null,
  );

  function compare(): void {
    const [before, text] = [secondText(session.id), session.texts.grammarField.text.value];
    setSecondText(session.id, text);
    goToPanel(session.view, "language");
    if (before.trim() === "" || before === text) return;
    toast("Replaced your second grammar.", {
      label: "Undo",
      run: () => setSecondText(session.id, before),
    });
  }

  return (
    <>
      <p class="prose">
        Twintree has rewrites for only a few patterns, such as operators, lists and the dangling
        else. That none fits says nothing about whether the language has an unambiguous grammar.
        {!witness && " Nor is this grammar known to be ambiguous."}
      </p>
      {witness && (
        <AnswerView answer={answer}>
          {({ shown }, { grammar }) =>
            shown?.fork && (
              <Advice {...{ session, grammar }} tokens={shown.tokens} fork={shown.fork} />
            )}
        </AnswerView>
      )}
      {session.editable.value && session.view.allows("language") && (
        <Section title="Keep the language">
          <p class="prose">
            Keep a copy of this grammar, then edit the room’s. The verdict says when the ambiguity
            is gone, and the comparison names any string that you lose or add.
          </p>
          <div>
            <Button kind="primary" onClick={compare}>Compare my edits with this grammar</Button>
          </div>
        </Section>
      )}
    </>
  );
}

interface AdviceProps {
  session: Session;
  grammar: Grammar;
  tokens: string[];
  fork: Fork;
}

function Advice({ session, grammar, tokens, fork }: AdviceProps): VNode {
  useMarkedRules(session, fork.rules);
  const [first, second] = fork.rules.map((rule, i) => <RuleView key={i} {...{ rule, grammar }} />);
  const part = (
    <mark>
      <Symbols symbols={tokens.slice(fork.from, fork.to)} limit={24} />
    </mark>
  );
  return (
    <Section title="Take away the choice">
      <p class="prose">
        {fork.kind === "rules"
          ? (
            <>
              <Nonterminal name={fork.symbol} /> derives {part} both by {first} and by{" "}
              {second}. Decide which rule should have the strings that they share. In the other, use
              new nonterminals that leave those strings out.
            </>
          )
          : (
            <>
              The rule {first} can divide {part}{" "}
              in two ways. Decide where the cut belongs, say as early as it can be. Then give the
              part before the cut a new nonterminal that cannot reach past it.
            </>
          )}
      </p>
    </Section>
  );
}
