import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { SetName, SetsPart } from "../../engine/answers/parsers/sets.ts";
import { useFolded } from "../../ui/folded.tsx";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { Gain, SetTitle } from "./gain.tsx";
import { Members } from "./sets_table.tsx";

interface ReasonsProps extends Pick<PanelProps, "session"> {
  sets: SetsPart;
  grammar: Grammar;
  done: number | null;
  caption: string;
  onChoose(name: SetName): void;
}

/** How the chosen set has come by its members; or else what the last round has added. */
export function Reasons(
  { session, sets, grammar, done, caption, onChoose }: ReasonsProps,
): VNode | null {
  const { chosen, additions, additionCount, endMark } = sets;
  const [shown, more] = useFolded(additions, 8, additionCount);
  const section = useRef<HTMLElement>(null);
  useMarkedRules(
    session,
    shown.flatMap(({ because }) => "rule" in because ? [grammar.rules[because.rule]] : []),
  );
  function follow(source: SetName): void {
    // The link is about to go, and would take the focus with it.
    section.current!.focus({ preventScroll: true });
    onChoose(source);
  }
  if (!chosen && done === null) return null;
  return (
    <section class="stack tight set-reasons" aria-label="Reasons" ref={section} tabIndex={-1}>
      <h2>
        {chosen
          ? (
            <>
              <SetTitle {...chosen} /> = <Members members={chosen.members} />
            </>
          )
          : caption}
      </h2>
      {shown.length === 0 && (
        <p class="muted">
          No rule {done === null ? "adds" : "has added"} anything{done !== null && " yet"}.
        </p>
      )}
      <ul class="aligned">
        {shown.map((addition, at) => (
          <li key={at}>
            {chosen && <span class="muted small">Round {addition.round}</span>}
            <span class="prose">
              <Gain {...{ addition, grammar, endMark }} onChoose={follow} />
            </span>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}
