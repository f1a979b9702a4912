import "./derivations.css";
import { signal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { derivationOf, type Order } from "../../../core/parsing/derivation.ts";
import type { FoundTree } from "../../engine/answers/trees.ts";
import { Segmented } from "../../ui/fields.tsx";
import { Player } from "../../ui/player.tsx";
import { counted, countText } from "../../ui/wording.ts";
import { ConclusionOf, Subject } from "../conclusion.tsx";
import { useMarkedRules } from "../marked_rules.ts";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { ByHand } from "./by_hand.tsx";
import { TreePages, useChosenTree } from "./chosen_tree.tsx";
import { DerivationView } from "./derivation_view.tsx";
import { GrowingTree } from "./growing_tree.tsx";

const mode = signal<Order | "hand">("leftmost");

export default function DerivationsPanel({ session, grammar }: PanelProps): VNode {
  const order = mode.value;
  const sought = useChosenTree({ session, grammar });
  return (
    <>
      <ConclusionOf answer={sought.answer}>
        {(found, { tokens }) =>
          found
            ? (
              <>
                <Subject tokens={tokens} /> has{" "}
                <strong>{counted(found.total, "parse tree")}</strong>.
              </>
            )
            : (
              <>
                The grammar does not derive <Subject tokens={tokens} />, so it has{" "}
                <strong>no tree</strong>.
              </>
            )}
      </ConclusionOf>
      <div class="row derivation-choices">
        <StringPicker session={session} />
        <Segmented<Order | "hand">
          label="Derivation"
          value={order}
          options={[
            { value: "leftmost", label: "Leftmost" },
            { value: "rightmost", label: "Rightmost" },
            { value: "hand", label: "By hand" },
          ]}
          onChange={(value) => mode.value = value}
        />
      </div>
      {order === "hand"
        ? <ByHand session={session} grammar={grammar} onShowTree={() => mode.value = "leftmost"} />
        : (
          <TreePages {...sought}>
            {(found, { answered: { grammar } }) => (
              <Stepped {...found} {...{ session, grammar, order }} />
            )}
          </TreePages>
        )}
    </>
  );
}

function Stepped(
  { session, grammar, tree, order }: FoundTree & PanelProps & { order: Order },
): VNode {
  const derivation = useMemo(() => derivationOf(tree, order), [tree, order]);
  const { steps } = derivation;
  // The place outlasts a change of order or of tree, so that two can be compared step for step.
  const place = useSignal<number | null>(null);
  const done = place.value === null ? null : Math.min(place.value, steps.length);
  useMarkedRules(session, done ? [steps[done - 1].rule] : []);
  return (
    <>
      <Player
        label="Derive step by step"
        noun="step"
        at={done}
        last={steps.length}
        caption={(done === null ? "" : `${countText(done)} of `) + counted(steps.length, "step")}
        onChange={(next) => place.value = next}
      />
      <div class="beside-tree">
        <DerivationView
          {...{ grammar, derivation }}
          label={`The ${order} derivation`}
          current={done}
        />
        <GrowingTree {...{ grammar, tree, order, derivation, done }} />
      </div>
      <p class="muted small prose">
        Each step rewrites the {order} nonterminal, which is underlined. A tree has exactly one{" "}
        {order} derivation.
      </p>
    </>
  );
}
