import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { Fork } from "../../../core/ambiguity/fork.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Exhibit } from "../../engine/answers/exhibit.ts";
import type { Session } from "../../session/session.ts";
import { Segmented } from "../../ui/fields.tsx";
import { Nonterminal, RuleView, Symbols } from "../../ui/symbols.tsx";
import { isLarge } from "../../ui/tree/fold_tree.ts";
import { TreeView } from "../../ui/tree/tree_view.tsx";
import { useMarkedRules } from "../marked_rules.ts";

/** In a grammar of more lines, the marked rules may have been scrolled away. */
const LINES_IN_SIGHT = 6;

interface ForkViewProps {
  session: Session;
  grammar: Grammar;
  exhibit: Exhibit;
  fork: Fork;
}

/** Two trees of one string side by side, and in words where they part. */
export function ForkView({ session, grammar, exhibit, fork }: ForkViewProps): VNode {
  const { tokens, trees, form } = exhibit;
  const extent = useSignal<"fork" | "whole">("fork");
  useMarkedRules(session, fork.rules);
  const canZoom = fork.nodes[0] !== trees[0] && trees.some(isLarge);
  const roots = canZoom && extent.value === "fork" ? fork.nodes : trees;
  const figures = roots.map((tree, i) => ({
    tree,
    label: i === 0 ? "First tree" : "Second tree",
    focus: fork.nodes[i],
    caption: <RuleView rule={fork.rules[i]} grammar={grammar} />,
  }));
  return (
    <>
      <p class="prose">
        The trees part at <Nonterminal name={fork.symbol} />, which derives{" "}
        <Substring tokens={tokens} fork={fork} /> {fork.kind === "rules"
          ? "by two different rules."
          : "by one rule in two ways: the rule's symbols divide it differently."}{" "}
        {grammar.nonterminals.length > LINES_IN_SIGHT && (
          <button
            type="button"
            class="link"
            onClick={() => session.view.soughtRules.value = [...fork.rules]}
          >
            Show in the editor
          </button>
        )}
      </p>
      {form && (
        <p class="prose">
          In short, <Nonterminal name={form.nonterminal} /> derives{" "}
          <mark>
            <Symbols symbols={form.symbols} grammar={grammar} />
          </mark>{" "}
          in two ways, whatever its nonterminals go on to derive.
        </p>
      )}
      {canZoom && (
        <Segmented
          label="How much of the trees to show"
          value={extent.value}
          options={[{ value: "fork", label: "Where they part" }, {
            value: "whole",
            label: "Whole trees",
          }]}
          onChange={(value) => extent.value = value}
        />
      )}
      <TreeView figures={figures} />
    </>
  );
}

function Substring({ tokens, fork: { from, to } }: { tokens: string[]; fork: Fork }): VNode {
  if (to - from === tokens.length) {
    return (
      <mark>
        <Symbols symbols={tokens} />
      </mark>
    );
  }
  if (from === to) {
    return (
      <>
        <mark>
          <Symbols symbols={[]} />
        </mark>{" "}
        within <Symbols symbols={tokens} />
      </>
    );
  }
  return (
    <>
      the marked part of <Symbols symbols={tokens} marked={{ from, to }} limit={to + 30} />
    </>
  );
}
