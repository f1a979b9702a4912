import css from "./determinism.css" with { type: "text" };
import { batch, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { SetName, SetsPart } from "../../engine/answers/parsers/sets.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Checkbox } from "../../ui/fields.tsx";
import { Reach } from "../../ui/folded.tsx";
import { Player } from "../../ui/player.tsx";
import { Nonterminal } from "../../ui/symbols.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { ConclusionOf } from "../conclusion.tsx";
import { InWords } from "../lesson.tsx";
import type { PanelProps } from "../panel_props.ts";
import { setsKeepUseless } from "../parsers/choices.ts";
import { ClassLine } from "../parsers/class_line.tsx";
import { Reasons } from "./reasons.tsx";
import { SetsTable } from "./sets_table.tsx";

adoptStyle(css);

export default function DeterminismPanel({ session, grammar }: PanelProps): VNode {
  const reach = useSignal(1);
  const done = useSignal<number | null>(null);
  const picked = useSignal<SetName | null>(null);
  const start: SetName = { set: "first", nonterminal: grammar.start };
  const answer = useAnswer("firstAndFollow", {
    grammar,
    keepUseless: setsKeepUseless.value,
    done: done.value,
    chosen: picked.value ?? (done.value === null ? start : null),
    reach: reach.value,
  });
  const { first, follow } = answer.last?.value.rounds ?? { first: 0, follow: 0 };
  const at = done.value === null ? null : Math.min(done.value, first + follow);
  const caption = at === null
    ? "Finished"
    : at === 0
    ? "Empty sets"
    : at <= first
    ? `FIRST, round ${at}`
    : `FOLLOW, round ${at - first}`;
  const choose = (name: SetName) => picked.value = name;
  return (
    <>
      <ConclusionOf answer={answer}>{(sets) => <Findings {...sets} />}</ConclusionOf>
      <ClassLine {...{ session, grammar }} />
      <Player
        {...{ at, caption }}
        label="Step through the rounds"
        noun="round"
        last={first + follow}
        onChange={(next) =>
          batch(() => {
            done.value = next;
            picked.value = null;
          })}
      />
      <AnswerView answer={answer}>
        {(sets, { grammar, done, keepUseless }) => (
          <Reach.Provider value={reach}>
            <SetsTable
              rows={sets.rows}
              total={sets.rowCount}
              chosen={sets.chosen}
              onChoose={choose}
            />
            <Reasons {...{ session, sets, grammar, done, caption }} onChoose={choose} />
            <p class="muted small prose">
              A round takes the rules in order, and what it adds counts at once. The rounds end when
              one adds nothing. {sets.endMark} stands for the end of the input.
            </p>
            {(sets.uselessRules > 0 || !keepUseless) && (
              <Checkbox
                label={`Leave out ${counted(sets.uselessRules, "useless rule")}, as the tables do`}
                value={!setsKeepUseless.value}
                onChange={(on) => setsKeepUseless.value = !on}
              />
            )}
          </Reach.Provider>
        )}
      </AnswerView>
    </>
  );
}

function Findings({ nullable, rounds: { first, follow } }: SetsPart): VNode {
  const { length } = nullable;
  const isListed = length > 0 && length <= 3 && nullable.join("").length <= 12;
  return (
    <>
      <strong>
        {isListed
          ? <InWords items={nullable}>{(name) => <Nonterminal name={name} />}</InWords>
          : length === 0
          ? "No nonterminal"
          : counted(length, "nonterminal")} {length > 1 ? "are" : "is"} nullable.
      </strong>{" "}
      FIRST grows in {counted(first, "round")}, and FOLLOW in {countText(follow)}.
    </>
  );
}
