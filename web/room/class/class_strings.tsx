import { hasExpectation } from "../../../core/report.ts";
import type { VNode } from "preact";
import type { Expectation } from "../../../core/notation/reading.ts";
import type { StringResult } from "../../../core/report.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { classes } from "../../ui/classes.ts";
import { useFolded } from "../../ui/folded.tsx";
import { counted, parseCount } from "../../ui/wording.ts";
import type { Session } from "../../session/session.ts";
import { RejectionText } from "../../editor/rejection_text.tsx";
import { ResultBadge } from "../../editor/string_result.tsx";

/** The teacher's strings with their results. They can be chosen, but not edited. */
export function ClassStrings({ session }: { session: Session }): VNode | null {
  const { results: { served }, view } = session;
  const strings = (served.readable.value ?? served.analysis.value)?.classStrings ?? [];
  const expectations = useExpectations(session);
  const [shown, more] = useFolded(strings, 12);
  if (strings.length === 0) return null;
  const tested = strings.filter(hasExpectation);
  const chosen = JSON.stringify(view.chosen.value);
  const stale = served.readable.value && served.stale.value && "stale";
  return (
    <section class="source class-strings" aria-labelledby="class-strings-heading">
      <div class="source-heading">
        <h2 class="eyebrow" id="class-strings-heading">Teacher's strings</h2>
        {tested.length > 0 && (
          <span class={classes("muted small", stale)}>
            {tested.filter(({ passed }) => passed).length} of {tested.length} pass
          </span>
        )}
      </div>
      <ul>
        {shown.map((result, i) => {
          const isChosen = result.tokens !== null && JSON.stringify(result.tokens) === chosen;
          return (
            <li key={i}>
              <button
                type="button"
                aria-pressed={isChosen}
                aria-disabled={!result.tokens}
                onClick={() => result.tokens && view.choose(result.tokens)}
              >
                <span>
                  {result.text} <span class="as-comment">{wanted(expectations[i])}</span>
                </span>
                {served.readable.value && (
                  <span class={classes(stale)}>
                    <ResultBadge result={result} />
                  </span>
                )}
              </button>
              {isChosen && <Remark result={result} />}
            </li>
          );
        })}
        {more && <li class="class-remark">{more}</li>}
      </ul>
    </section>
  );
}

function Remark({ result: { tokens, rejection } }: { result: StringResult }): VNode | null {
  if (!tokens || !rejection) return null;
  return (
    <p class="class-remark">
      <RejectionText {...{ tokens, rejection }} />
    </p>
  );
}

function wanted(expectation?: Expectation): string {
  if (!expectation) return "";
  if (expectation.kind !== "trees") return `// ${expectation.kind}`;
  return `// ${counted(parseCount(expectation.trees), "tree")}`;
}

/** A result omits what was expected of it. */
function useExpectations({ info, texts }: Session): (Expectation | undefined)[] {
  const text = info.value?.class?.strings.join("\n") ?? "";
  const { last } = useAnswer("readStrings", { text, grammar: texts.grammar.value }, {
    lane: "typing",
  });
  return last?.value.strings.map(({ expectation }) => expectation) ?? [];
}
