import css from "./export.css" with { type: "text" };
import { signal } from "@preact/signals";
import type { VNode } from "preact";
import type { Order } from "../../../core/parsing/derivation.ts";
import type { TreeInput } from "../../engine/answers/trees.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { adoptStyle } from "../../ui/adopt_style.ts";
import { Checkbox, Segmented } from "../../ui/fields.tsx";
import { asTyped, countStyle, layoutName, TableOptions } from "../cyk/table_options.tsx";
import { ChosenTree } from "../derivations/chosen_tree.tsx";
import type { PanelProps } from "../panel_props.ts";
import { StringPicker } from "../string_picker.tsx";
import { Choice, chosenFormat, FormatChoice } from "./choice.tsx";
import { LatexOutput } from "./latex_output.tsx";
import { AutomatonExport, ParseTableExport, SetsExport, TraceExport } from "./parser_exports.tsx";
import { PictureAnswer } from "./picture_output.tsx";

adoptStyle(css);

const SUBJECTS = {
  "Grammar": GrammarExport,
  "Normal form": StepsExport,
  "Derivation": DerivationExport,
  "Tree": TreeExport,
  "CYK table": TableExport,
  "Sets": SetsExport,
  "Parse table": ParseTableExport,
  "Automaton": AutomatonExport,
  "Trace": TraceExport,
};

/** Each of these is offered only while one of its panels may be opened. */
const SHOWN_IN: Record<string, string[]> = {
  "Sets": ["determinism"],
  "Parse table": ["ll", "lr"],
  "Automaton": ["lr"],
  "Trace": ["ll", "lr"],
};

const FORMS = { Clean: "clean", Chomsky: "chomsky", Greibach: "greibach" } as const;
const ORDERS: Record<string, Order> = { Leftmost: "leftmost", Rightmost: "rightmost" };

const subject = signal("Grammar");
const form = signal<keyof typeof FORMS>("Chomsky");
const weighted = signal(false);
const order = signal("Leftmost");

export default function ExportPanel({ session, grammar }: PanelProps): VNode {
  const among = Object.fromEntries(
    Object.entries(SUBJECTS)
      .filter(([name]) => SHOWN_IN[name]?.some((panel) => session.view.allows(panel)) ?? true),
  );
  const name = subject.value in among ? subject.value : "Grammar";
  const Subject = among[name];
  return (
    <>
      <div class="export-subjects">
        <Segmented
          label="What to export"
          value={name}
          options={Object.keys(among).map((value) => ({ value, label: value }))}
          onChange={(value) => subject.value = value}
        />
      </div>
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
  const ending = chosenFormat();
  return (
    <>
      <div class="row">
        <StringPicker session={props.session} />
        <FormatChoice />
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
  return <PictureAnswer answer={useAnswer("treePicture", of)} name="tree" format={format} />;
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
