import type { VNode } from "preact";
import type { Comparison, Verdict } from "../../../core/report.ts";
import { PANELS } from "../../panels/panels.ts";
import { classes } from "../../ui/classes.ts";
import { asTokens } from "../../ui/symbol_name.ts";
import { Symbols } from "../../ui/symbols.tsx";
import type { Session } from "../../session/session.ts";
import { Check } from "./check.tsx";
import { ClassStrings } from "./class_strings.tsx";
import { agreementOutcome, unambiguityOutcome } from "./outcomes.ts";

const UNAMBIGUITY: Record<Verdict["kind"], string> = {
  unambiguous: "It is unambiguous, as the task asks.",
  ambiguous: "It must be unambiguous, and is not.",
  unknown: "It must be unambiguous, which is not proved yet.",
};

/** How the room's grammar stands against all that its class asks. */
export default function Feedback({ session }: { session: Session }): VNode {
  const { results, info, view } = session;
  const analysis = results.served.readable.value;
  const comparison = analysis?.comparison;
  const verdict = info.value!.class!.mustBeUnambiguous && results.judged.value?.verdict;

  function showTree(spelled: string[]): void {
    view.choose(asTokens(spelled, analysis!.report.grammar!));
    view.openPanel(PANELS[0].id);
  }

  return (
    <>
      <div class="feedback" role="status" aria-label="Feedback" aria-busy={analysis?.searching}>
        {comparison && (
          <div class={classes(results.served.stale.value && "stale")}>
            <Check outcome={agreementOutcome(comparison)}>
              <Agreement comparison={comparison} onShow={showTree} />
            </Check>
          </div>
        )}
        {verdict && (
          <div class={classes(results.verdictStale.value && "stale")}>
            <Check outcome={unambiguityOutcome(verdict)}>{UNAMBIGUITY[verdict.kind]}</Check>
          </div>
        )}
      </div>
      <ClassStrings session={session} />
    </>
  );
}

function Agreement(
  { comparison, onShow }: { comparison: Comparison; onShow(string: string[]): void },
): VNode {
  if (comparison.kind === "same") {
    return comparison.upTo < 0
      ? <>Your grammar has not been compared with your teacher's yet.</>
      : <>Your grammar agrees with your teacher's up to length {comparison.upTo}.</>;
  }
  const string = (
    <mark>
      <Symbols symbols={comparison.string} limit={24} />
    </mark>
  );
  if (comparison.onlyIn === "second") return <>Your grammar misses {string}.</>;
  return (
    <>
      Your grammar accepts {string} but should not.{" "}
      <button type="button" class="link" onClick={() => onShow(comparison.string)}>See how</button>
    </>
  );
}
