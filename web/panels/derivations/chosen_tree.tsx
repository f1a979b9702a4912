import { signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import type { Count } from "../../../core/base/count.ts";
import type { Grammar } from "../../../core/grammar/grammar.ts";
import type { Tree } from "../../../core/grammar/tree.ts";
import { type Chart, fillChart } from "../../../core/parsing/chart.ts";
import { treeAt } from "../../../core/parsing/forest.ts";
import { Pager } from "../../ui/pager.tsx";
import { Symbols } from "../../ui/symbols.tsx";
import { useWork, WorkView } from "../../ui/work.tsx";
import type { PanelProps } from "../panel_props.ts";

/** The tree that was paged to is the one that is exported. Another string starts at its first. */
const chosen = signal({ string: "", index: 0n });

export function chooseTree(tokens: readonly string[], index: bigint): void {
  chosen.value = { string: JSON.stringify(tokens), index };
}

export interface FoundTree {
  grammar: Grammar;
  tree: Tree;
  index: bigint;
  total: Count;
}

interface Drawn {
  children(found: FoundTree): ComponentChildren;
}

/** Pages through the trees of the room's chosen string. */
export function ChosenTree({ session, grammar, children }: PanelProps & Drawn): VNode {
  const tokens = session.view.chosen.value;
  const work = useWork(
    (budget) => ({ grammar, chart: tokens && fillChart(grammar, tokens, budget) }),
    [grammar, tokens],
  );
  return (
    <WorkView work={work}>
      {({ grammar, chart }) => {
        if (!chart) return <p class="empty">Add a test string to see its parse trees.</p>;
        if (chart.total !== 0) return <Paged grammar={grammar} chart={chart}>{children}</Paged>;
        return (
          <p class="empty">
            The grammar does not derive <Symbols symbols={chart.tokens} />, so it has no tree.
          </p>
        );
      }}
    </WorkView>
  );
}

function Paged({ grammar, chart, children }: { grammar: Grammar; chart: Chart } & Drawn): VNode {
  const { total, tokens } = chart;
  const wanted = chosen.value.string === JSON.stringify(tokens) ? chosen.value.index : 0n;
  const index = wanted < total ? wanted : BigInt(total) - 1n;
  const work = useWork(
    (budget): FoundTree => ({ grammar, tree: treeAt(chart, index, budget), index, total }),
    [chart, index],
  );
  return (
    <>
      {total !== 1 && (
        <div class="row">
          <Pager label="Tree" {...{ index, total }} onChange={(next) => chooseTree(tokens, next)} />
          {total === Infinity && <span class="muted small">Smaller trees come first.</span>}
        </div>
      )}
      <WorkView work={work}>{children}</WorkView>
    </>
  );
}
