import "./export.css";
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import type { Tree } from "../../../core/grammar/tree.ts";
import { toChomsky } from "../../../core/normal_forms/chomsky.ts";
import { toClean } from "../../../core/normal_forms/clean.ts";
import { toGreibach } from "../../../core/normal_forms/greibach.ts";
import type { Order } from "../../../core/parsing/derivation.ts";
import { Checkbox, Segmented } from "../../ui/fields.tsx";
import { useWork, WorkView } from "../../ui/work.tsx";
import { LAYOUTS } from "../cyk/geometry.ts";
import { asTyped, countStyle, layoutName, TableOptions } from "../cyk/table_options.tsx";
import { ChosenTree } from "../derivations/chosen_tree.tsx";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { derivationLatex } from "./derivation_latex.ts";
import { grammarLatex } from "./grammar_latex.ts";
import { LatexOutput } from "./latex_output.tsx";
import { PictureOutput } from "./picture_output.tsx";
import { stepsLatex } from "./steps_latex.ts";
import { tableLatex } from "./table_latex.ts";
import { treeLatex } from "./tree_latex.ts";
import { treeSvg } from "./tree_svg.ts";

const SUBJECTS = {
  "Grammar": GrammarExport,
  "Normal form": StepsExport,
  "Derivation": DerivationExport,
  "Tree": TreeExport,
  "CYK table": TableExport,
};
const FORMS = { Clean: toClean, Chomsky: toChomsky, Greibach: toGreibach };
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
  return <LatexOutput name="grammar" write={() => grammarLatex(grammar)} inputs={[grammar]} />;
}

function StepsExport({ grammar }: PanelProps): VNode {
  const convert = FORMS[form.value];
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
        write={(budget) => stepsLatex(grammar, convert(grammar, budget), weighted.peek(), budget)}
        inputs={[grammar, convert, weighted.value]}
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
        {({ grammar, tree }) => (
          <LatexOutput
            name={chosen}
            write={(budget) => derivationLatex(grammar, tree, chosen, budget)}
            inputs={[tree, chosen]}
          />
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
        {({ tree }) =>
          ending === "tex"
            ? <LatexOutput name="tree" write={() => treeLatex(tree)} inputs={[tree]} />
            : <TreePicture tree={tree} format={ending} />}
      </ChosenTree>
    </>
  );
}

function TreePicture({ tree, format }: { tree: Tree; format: "svg" | "png" }): VNode {
  return (
    <WorkView work={useWork(() => treeSvg(tree), [tree])}>
      {(picture) =>
        "refusal" in picture
          ? <p class="note">{picture.refusal}</p>
          : <PictureOutput picture={picture} format={format} name="tree" />}
    </WorkView>
  );
}

function TableExport({ session, grammar }: PanelProps): VNode {
  const tokens = session.view.chosen.value;
  if (!tokens) return <p class="empty">Add a test string to export its table.</p>;
  const options = {
    layout: LAYOUTS[layoutName.value],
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
        write={(budget) => tableLatex(grammar, tokens, options, budget)}
        inputs={[grammar, tokens, ...Object.values(options)]}
      />
    </>
  );
}
