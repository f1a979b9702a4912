import type { VNode } from "preact";
import type { Verdict } from "../../../core/report.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { Exhibit } from "../../engine/answers/exhibit.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import type { Caveats } from "../../session/caveats.ts";
import { Button } from "../../ui/button.tsx";
import { classes } from "../../ui/classes.ts";
import { Symbols } from "../../ui/symbols.tsx";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { VerdictText } from "../../ui/verdict_text.tsx";
import { counted } from "../../ui/wording.ts";
import { Conclusion, Subject } from "../conclusion.tsx";
import { goToPanel } from "../go_to_panel.ts";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { ForkView } from "./fork_view.tsx";

export default function AmbiguityPanel({ session, grammar: typed }: PanelProps): VNode {
  const { view, results } = session;
  // The verdict and the trees under it are of one grammar, even while the editor is ahead.
  const { verdict, grammar = typed } = results.judged.value ?? {};
  const witness = verdict?.kind === "ambiguous"
    ? { tokens: verdict.witness, trees: verdict.trees }
    : null;
  const tokens = view.picked.value ?? witness?.tokens ?? view.chosen.value;
  const answer = useAnswer("exhibit", { grammar, tokens, witness });
  const shown = answer.last?.value.shown;
  const isSearching = verdict?.kind === "unknown" && results.searching.value;
  const twoTreed = shown?.fork ? shown.tokens : undefined;

  return (
    <div class={classes("stack", verdict && results.verdictStale.value && "stale")}>
      <Conclusion>
        {isSearching
          ? "Searching for two trees or a proof…"
          : verdict && <Finding verdict={verdict} tokens={twoTreed} {...results.caveats.value} />}
      </Conclusion>
      <StringPicker session={session} shown={tokens} />
      {verdict && !isSearching && <Grounds verdict={verdict} />}
      <AnswerView answer={answer}>
        {({ shown, passedOver }, { grammar }) => {
          if (!shown) return <p class="empty">Add a test string to see its parse tree.</p>;
          return (
            <>
              {passedOver && (
                <p class="note prose">
                  <Symbols symbols={passedOver.tokens} /> has{" "}
                  {counted(passedOver.trees, "tree")}, so the trees below are those of{" "}
                  <Symbols symbols={shown.tokens} />.
                </p>
              )}
              {shown.fork
                ? <ForkView {...{ session, grammar }} exhibit={shown} fork={shown.fork} />
                : <OnlyTree exhibit={shown} />}
            </>
          );
        }}
      </AnswerView>
      {shown?.fork && view.allows("rewrites") && (
        <div>
          <Button onClick={() => goToPanel(view, "rewrites")}>Remove the ambiguity</Button>
        </div>
      )}
    </div>
  );
}

function Finding(
  { verdict, tokens, asRead, isEmpty }: Caveats & { verdict: Verdict; tokens?: string[] },
): VNode {
  if (isEmpty) {
    return (
      <>
        The grammar{asRead} derives <strong>no string</strong>, so it has no trees.
      </>
    );
  }
  switch (verdict.kind) {
    case "ambiguous":
      return (
        <>
          Two different trees derive{" "}
          <Subject tokens={tokens ?? verdict.witness} />, so the grammar{asRead} is{" "}
          <strong>ambiguous</strong>.
        </>
      );
    case "unambiguous":
      return (
        <>
          No string has two trees, so the grammar{asRead} is <strong>unambiguous</strong>.
        </>
      );
    case "unknown":
      if (verdict.oversizedWitness) return <VerdictText {...{ verdict, asRead }} />;
      return (
        <>
          <strong>Not decided:</strong> neither two trees nor a proof has been found.
        </>
      );
  }
}

/** Why the verdict is what it is. An ambiguous grammar's trees speak for themselves. */
function Grounds({ verdict }: { verdict: Verdict }): VNode | null {
  if (verdict.kind === "ambiguous") return null;
  return (
    <p class="prose">
      {verdict.kind === "unambiguous"
        ? `That holds at every length, because ${verdict.explanation.replace(/\.$/, "")}.`
        : "Ambiguity is undecidable, so every method has to leave some grammars open."}
    </p>
  );
}

function OnlyTree({ exhibit: { tokens, trees: [tree] } }: { exhibit: Exhibit }): VNode {
  const string = <Symbols symbols={tokens} />;
  if (!tree) return <p class="empty">The grammar does not derive {string}, so it has no tree.</p>;
  const caption = <span class="muted">The only parse tree of {string}</span>;
  return <TreeView figures={[{ tree, label: "Parse tree", caption }]} />;
}
