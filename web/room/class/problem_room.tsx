import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Check } from "../../../core/problems/problem.ts";
import { fieldName, type ShownProblem } from "../../../server/sheet_protocol.ts";
import { AnswerEditor } from "../../answers/answer_editor.tsx";
import { Checks } from "../../answers/checks.tsx";
import { Headline } from "../../answers/headline.tsx";
import { Workspace } from "../../answers/workspace.ts";
import { GrammarEditor } from "../../editor/grammar_editor.tsx";
import { StringsEditor } from "../../editor/strings_editor.tsx";
import { goToPanel } from "../../panels/go_to_panel.ts";
import type { Session } from "../../session/session.ts";
import { asTokens } from "../../ui/symbol_name.ts";
import { FIRST_PANEL, PanelArea } from "../panel_area.tsx";
import { ClassStrings } from "./class_strings.tsx";
import { ProblemAction } from "./problem_action.tsx";
import { ProblemTask, StartAgain } from "./problem_task.tsx";

/** In the order in which they show best what is wrong with a string. */
const STRING_PANELS = { ambiguous: ["ambiguity", "trees"], other: ["trees", "cyk"] };

/** One problem: its headline, its task, the pair's answer, the feedback and the open panels. */
export function ProblemRoom(
  { session, problem }: { session: Session; problem: ShownProblem },
): VNode {
  const { sheet, view, texts } = session;
  const { mainId, closed } = sheet.told.value!;
  const workspace = useMemo(() =>
    new Workspace({
      doc: session.doc,
      nameOf: (field) => fieldName(problem.id, field, mainId),
      editable: session.canType,
      awareness: session.connection.awareness,
      onStranded: (name, text) => session.saving.strand(name, text),
    }), []);
  useEffect(() => () => workspace.destroy(), []);

  const { graded, attempts = 0 } = sheet.grades.value.get(problem.id) ?? {};
  const feedback = closed ? "live" : problem.feedback;
  const grammar = texts.grammar.value;
  const isGrammar = problem.kind === "grammar";

  function jump(field: string, range?: Check["range"]): void {
    if (isGrammar) view.soughtSpan.value = range ? { ...range } : null;
    else {
      view.openPanel(FIRST_PANEL);
      requestAnimationFrame(() => workspace.places.reveal(field, range));
    }
  }

  function showExample({ is, tokens }: NonNullable<Check["example"]>): void {
    session.addString(asTokens(tokens, grammar!), grammar!);
    const panel = STRING_PANELS[is === "ambiguous" ? is : "other"].find((id) => view.allows(id));
    if (panel) goToPanel(view, panel);
  }

  const onExample = isGrammar && grammar ? showExample : undefined;
  const checks = <Checks {...{ graded, workspace, grammar, onExample }} onJump={jump} />;
  const first = isGrammar
    ? {
      title: "Feedback",
      content: (
        <div class="stack">
          {checks}
          {!graded?.grade.checks.length && (
            <p class="muted">What is right and wrong with your grammar appears here.</p>
          )}
          {!!problem.strings?.length && (
            <ClassStrings
              session={session}
              lines={problem.strings}
              outcomes={graded?.grade.checks.find(({ outcomes }) => outcomes)?.outcomes}
              isStale={graded?.fingerprint !== workspace.fingerprint.value}
            />
          )}
          <StartAgain {...{ session, problem }} />
        </div>
      ),
    }
    : { title: "Your answer", content: <AnswerEditor {...{ problem, workspace, graded }} /> };

  return (
    <>
      <section class="problem-head" aria-label="Grade">
        <Headline {...{ graded, workspace, feedback, grammar }}>
          <ProblemAction {...{ session, problem, workspace, graded, attempts }} />
        </Headline>
      </section>
      <div class="sources" data-scrolls>
        <ProblemTask {...{ session, problem }} />
        {isGrammar
          ? (
            <>
              <GrammarEditor session={session} />
              <StringsEditor session={session} />
            </>
          )
          : (
            <div
              class="problem-checks"
              role="region"
              aria-label="What is right and wrong"
              tabIndex={0}
              data-scrolls
            >
              {checks}
            </div>
          )}
      </div>
      <PanelArea {...{ session, first }} />
    </>
  );
}
