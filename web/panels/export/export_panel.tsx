import "./export.css";
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import type { Order } from "../../../core/parsing/derivation.ts";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { TreeInput } from "../../engine/answers/trees.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Checkbox, Segmented } from "../../ui/fields.tsx";
import { asTyped, countStyle, layoutName, TableOptions } from "../cyk/table_options.tsx";
import { ChosenTree } from "../derivations/chosen_tree.tsx";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { LatexOutput } from "./latex_output.tsx";
import { PictureOutput } from "./picture_output.tsx";

const SUBJECTS = {
  "Grammar": GrammarExport,
  "Normal form": StepsExport,
  "Derivation": DerivationExport,
  "Tree": TreeExport,
  "CYK table": TableExport,
};
const FORMS = { Clean: "clean", Chomsky: "chomsky", Greibach: "greibach" } as const;
const ORDERS: Record<string, Order> = { Leftmost: "leftmost", Rightmost: "rightmost" };
const FORMATS = { SVG: "svg", PNG: "png", LaTeX: "tex" } as const;

const subject = signal<keyof typeof SUBJECTS>("Grammar");
const form = signal<keyof typeof FORMS>("Chomsky");
const weighted = signal(false);
const order = signal("Leftmost");
const format = signal<keyof typeof FORMATS>("SVG");

/** Chooses among the keys of a table, which are also their labels. */
function Choice<Key extends string>(
  { label, among, chosen }: { label: string; among: Record<Key, unknown>; chosen: { value: Key } },
): VNode {
  return (
    <Segmented<Key>
      label={label}
      value={chosen.value}
      options={(Object.keys(among) as Key[]).map((value) => ({ value, label: value }))}
      onChange={(value) => chosen.value = value}
    />
  );
}

export default function ExportPanel({ session, grammar }: PanelProps): VNode {
  const Subject = SUBJECTS[subject.value];
  return (
    <>
      <Choice label="What to export" among={SUBJECTS} chosen={subject} />
      <Subject session={session} grammar={grammar} />
    </>
  );
}

function GrammarExport({ grammar }: PanelProps): VNode {
  return <LatexOutput name="grammar" subject={{ of: "grammar", grammar }} />;
}

function StepsExport({ grammar }: PanelProps): VNode {
  return (
    <>
      <div class="row">
        <Choice label="Normal form" among={FORMS} chosen={form} />
        <Checkbox
          label="Show weights"
          value={weighted.value}
          onChange={(on) => weighted.value = on}
        />
      </div>
      <LatexOutput
        name={form.value.toLowerCase()}
        subject={{ of: "steps", grammar, form: FORMS[form.value], withWeights: weighted.value }}
      />
    </>
  );
}

function DerivationExport(props: PanelProps): VNode {
  const chosen = ORDERS[order.value];
  return (
    <>
      <div class="row">
        <StringPicker session={props.session} />
        <Choice label="Order" among={ORDERS} chosen={order} />
      </div>
      <ChosenTree {...props}>
        {(_, { asked }) => (
          <LatexOutput name={chosen} subject={{ of: "derivation", ...asked, order: chosen }} />
        )}
      </ChosenTree>
    </>
  );
}

function TreeExport(props: PanelProps): VNode {
  const ending = FORMATS[format.value];
  return (
    <>
      <div class="row">
        <StringPicker session={props.session} />
        <Choice label="Format" among={FORMATS} chosen={format} />
      </div>
      <ChosenTree {...props}>
        {(_, { asked }) =>
          ending === "tex"
            ? <LatexOutput name="tree" subject={{ of: "tree", ...asked }} />
            : <TreePicture of={asked} format={ending} />}
      </ChosenTree>
    </>
  );
}

function TreePicture({ of, format }: { of: TreeInput; format: "svg" | "png" }): VNode {
  const answer = useAnswer("treePicture", of);
  return (
    <AnswerView answer={answer}>
      {(picture) =>
        "refusal" in picture ? <p class="note">{picture.refusal}</p> : (
          <PictureOutput
            picture={picture}
            format={format}
            name="tree"
            isCurrent={answer.isCurrent}
          />
        )}
    </AnswerView>
  );
}

function TableExport({ session, grammar }: PanelProps): VNode {
  const tokens = session.view.chosen.value;
  if (!tokens) return <p class="empty">Add a test string to export its table.</p>;
  const options = {
    layout: layoutName.value,
    style: countStyle.value,
    asTyped: asTyped.value,
  };
  return (
    <>
      <div class="row">
        <StringPicker session={session} />
        <TableOptions />
      </div>
      <LatexOutput
        name="cyk"
        subject={{ of: "table", grammar, tokens, ...options }}
      />
    </>
  );
}
