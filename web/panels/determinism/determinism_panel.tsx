import "./determinism.css";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { NonterminalSets } from "../../../core/determinism/summary.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import { useAnswer } from "../../engine/use_answer.ts";
import { Reach, useFolded } from "../../ui/folded.tsx";
import { Nonterminal, SymbolSet } from "../../ui/symbols.tsx";
import { counted } from "../../ui/wording.ts";
import type { PanelProps } from "../panel_props.ts";
import { Ll1Reason, Lr1Reason, ParserClassView } from "./conflicts.tsx";

export default function DeterminismPanel({ session, grammar }: PanelProps): VNode {
  const reach = useSignal(1);
  const answer = useAnswer("determinism", { grammar, reach: reach.value });
  const { judged, verdictStale } = session.results;
  const verdict = verdictStale.value ? undefined : judged.value?.verdict.kind;
  return (
    <AnswerView answer={answer}>
      {({ sets, ll1, lr1, uselessRules }, { grammar }) => {
        const end = ["$", "⊣"].find((sign) => !grammar.terminals.includes(sign)) ?? "(end)";
        return (
          <>
            <Reach.Provider value={reach}>
              <SetsTable {...{ sets, end }} total={grammar.nonterminals.length} />
            </Reach.Provider>
            <div class="parser-classes">
              <ParserClassView name="LL(1)" found={ll1}>
                {(conflict) => <Ll1Reason {...{ conflict, grammar, session }} />}
              </ParserClassView>
              <ParserClassView name="LR(1)" found={lr1}>
                {(conflict) => <Lr1Reason {...{ conflict, grammar }} />}
              </ParserClassView>
            </div>
            {(ll1.holds === false || lr1.holds === false) && (
              <p class="note prose">
                <strong>A conflict alone is no ambiguity.</strong>{" "}
                It shows only that one token of lookahead does not settle the parser's next move.
                {verdict === "unambiguous" && " This grammar is unambiguous all the same."}
                {verdict === "ambiguous" &&
                  " That this grammar is ambiguous takes two trees to show."}
              </p>
            )}
            {uselessRules > 0 && (
              <p class="muted small">
                Both tests leave out {counted(uselessRules, "rule")} that no parse tree can use.
              </p>
            )}
          </>
        );
      }}
    </AnswerView>
  );
}

function SetsTable(
  { sets, total, end }: { sets: NonterminalSets[]; total: number; end: string },
): VNode {
  const [shown, more] = useFolded(sets, 12, total);
  return (
    <div class="stack tight">
      <table class="table sets">
        <thead>
          <tr>
            <th scope="col">
              <span class="visually-hidden">Nonterminal</span>
            </th>
            <th scope="col">Nullable</th>
            <th scope="col">FIRST</th>
            <th scope="col">FOLLOW</th>
          </tr>
        </thead>
        <tbody>
          {shown.map(({ nonterminal, nullable, first, follow }) => (
            <tr key={nonterminal}>
              <th scope="row">
                <Nonterminal name={nonterminal} />
              </th>
              <td class={nullable ? undefined : "muted"}>{nullable ? "yes" : "no"}</td>
              <td>
                <SymbolSet symbols={first} />
              </td>
              <td>
                <SymbolSet symbols={follow.map((name) => name ?? end)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="muted small">
        {more} Here {end}{" "}
        stands for the end of the input. Some books add ε to FIRST where a nonterminal is nullable.
      </p>
    </div>
  );
}
