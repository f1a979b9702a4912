import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Expectation } from "../../../core/notation/reading.ts";
import type { Check } from "../../../core/problems/problem.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Session } from "../../session/session.ts";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { Icon } from "../../ui/icon.tsx";
import { counted, parseCount } from "../../ui/wording.ts";

const OUTCOMES = {
  met: { look: "good", icon: "check", word: "Passes" },
  unmet: { look: "bad", icon: "cross", word: "Fails" },
  open: { look: "", icon: "search", word: "Not known" },
} as const;

interface ClassStringsProps {
  session: Session;
  lines: string[];
  /** One for each line, where the grade is shown. */
  outcomes: Check["outcomes"];
  isStale: boolean;
}

/** The teacher's strings with their outcomes. They can be chosen for the panels, but not edited. */
export function ClassStrings({ session, lines, outcomes, isStale }: ClassStringsProps): VNode {
  const { texts, view } = session;
  const question = { text: lines.join("\n"), grammar: texts.grammar.value };
  const strings = useAnswer("readStrings", question, { lane: "typing" }).last?.value.strings;
  useEffect(() => {
    view.teacherStrings.value = strings?.flatMap(({ tokens }) => tokens ? [tokens] : []) ?? [];
  }, [strings]);
  const [shown, more] = useFolded(strings ?? [], 12);
  const tested = outcomes?.filter((outcome) => outcome !== null) ?? [];
  const picked = JSON.stringify(view.picked.value);
  return (
    <section class="class-strings" aria-labelledby="class-strings-heading">
      <div class="source-heading">
        <h2 class="eyebrow" id="class-strings-heading">Teacher's strings</h2>
        {tested.length > 0 && (
          <span class={classes("muted small", isStale && "stale")}>
            {tested.filter((outcome) => outcome === "met").length} of {tested.length} pass
          </span>
        )}
      </div>
      <ul>
        {shown.map(({ line, text, tokens, expectation }) => {
          const outcome = outcomes?.[line - 1] && OUTCOMES[outcomes[line - 1]!];
          return (
            <li key={line}>
              <button
                type="button"
                aria-pressed={tokens !== null && JSON.stringify(tokens) === picked}
                aria-disabled={!tokens}
                onClick={() => tokens && view.choose(tokens)}
              >
                <span>
                  {text} <span class="as-comment">{wanted(expectation)}</span>
                </span>
                {outcome && (
                  <span class={classes("badge", outcome.look, isStale && "stale")}>
                    <Icon name={outcome.icon} /> {outcome.word}
                  </span>
                )}
              </button>
            </li>
          );
        })}
        {more && <li class="class-remark">{more}</li>}
      </ul>
    </section>
  );
}

function wanted(expectation?: Expectation): string {
  if (!expectation) return "";
  if (expectation.kind !== "trees") return `// ${expectation.kind}`;
  return `// ${counted(parseCount(expectation.trees), "tree")}`;
}
