import { batch, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { ConflictStory as Story } from "../../engine/answers/parsers/conflict.ts";
import type { Spot } from "../../engine/answers/parsers/shown.ts";
import { isSame } from "../../engine/plain_data.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Disclosure } from "../../ui/folded.tsx";
import { Symbols, Terminal } from "../../ui/symbols.tsx";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { PANEL_CHOICES, panelOf, setCourse, takesFirst } from "./choices.ts";
import type { ParserProps } from "./parser_props.ts";
import { MoveView } from "./views/items.tsx";

/** The table cannot be scrolled through while a conflict is judged. */
const BUDGET_MS = { usual: 450, patient: 5000 };

const DENIALS = {
  "unambiguous": "the grammar is unambiguous",
  "lr1": "the LR(1) table does not have this conflict",
  "dead-end": "whatever follows, at most one of these moves leads to acceptance",
};

/** An input that reaches a conflict, and whether two trees part there. */
export function ConflictStory({ session, parser, spot }: ParserProps & { spot: Spot }): VNode {
  const { results, texts, view } = session;
  const judged = results.judged.value;
  const isApt = parser.grammar === texts.grammar.value && judged?.key === texts.grammarKey.value;
  const verdict = isApt && judged.verdict.kind !== "unknown" ? judged.verdict : null;
  const patientWith = useSignal<unknown>(null);
  const isPatient = isSame(patientWith.value, [parser, spot]);
  const answer = useAnswer("parserConflict", { ...parser, spot, verdict, isPatient }, {
    budgetMs: isPatient ? BUDGET_MS.patient : BUDGET_MS.usual,
  });

  const watch = (label: string, tokens: string[], choices: number[]) => (
    <button
      type="button"
      class="link"
      disabled={!answer.isCurrent}
      onClick={({ currentTarget }) =>
        batch(() => {
          currentTarget.closest<HTMLElement>("[role=tabpanel]")?.focus();
          view.choose(tokens);
          takesFirst.value = false;
          setCourse(parser, tokens, { choices, step: null });
          PANEL_CHOICES[panelOf(parser.method)].aspect.value = "trace";
        })}
    >
      {label}
    </button>
  );

  function meaning({ judgement, moves }: Story, { grammar }: typeof parser): VNode {
    if (judgement.kind === "no-ambiguity") {
      return (
        <p>
          <strong>It is no ambiguity:</strong> {DENIALS[judgement.because]}.
        </p>
      );
    }
    if (judgement.kind === "unknown") {
      return (
        <p>
          <strong>Whether it is an ambiguity is not known:</strong>{" "}
          no two trees were found that part here. {!isPatient && (
            <button
              type="button"
              class="link"
              onClick={() => patientWith.value = [parser, spot]}
            >
              Search longer
            </button>
          )}
        </p>
      );
    }
    const { witness, trees, choices } = judgement;
    const figures = trees.map((tree, at) => ({
      tree,
      label: `Tree ${at + 1}`,
      caption: (
        <span class="small">
          <MoveView move={moves[at]} grammar={grammar} /> {watch("Watch", witness, choices[at])}
        </span>
      ),
    }));
    return (
      <div>
        <p>
          <strong>It is an ambiguity:</strong> two trees of{" "}
          <span class="input-text">
            <Symbols symbols={witness} limit={24} />
          </span>{" "}
          part here.
        </p>
        <Disclosure summary="The two trees">
          <TreeView figures={figures} />
        </Disclosure>
      </div>
    );
  }

  return (
    <AnswerView answer={answer}>
      {(story, asked) => (
        <div class="stack tight prose">
          {story.reach?.kind === "input"
            ? (
              <p>
                A shortest input that reaches it is{" "}
                <span class="input-text">
                  {story.reach.tokens.length > 0 && (
                    <Symbols symbols={story.reach.tokens} limit={24} />
                  )} <span class="item-dot">•</span> <Terminal name={asked.spot.column} />
                </span>. {watch("Watch the parser", story.input, story.reach.choices)}
              </p>
            )
            : <p>{UNREACHED[story.reach?.kind ?? "unknown"]}</p>}
          {meaning(story, asked)}
        </div>
      )}
    </AnswerView>
  );
}

const UNREACHED = {
  "never": "No input reaches this cell.",
  "too-long": "The shortest input that reaches it is too long to show.",
  "unknown": "No input that reaches it was found in time.",
};
