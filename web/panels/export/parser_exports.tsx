import type { ComponentChildren, VNode } from "preact";
import type { Method } from "../../../core/determinism/tables/rows.ts";
import { METHOD_TITLES } from "../../../core/problems/problem.ts";
import type { ParserSubject } from "../../engine/answers/export/parsers/parser_exports.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Select } from "../../ui/fields.tsx";
import type { PanelProps } from "../panel_props.ts";
import {
  lastPanel,
  lrMethod,
  lrMethodFor,
  panelOf,
  parserInput,
  runInput,
  setsKeepUseless,
} from "../parsers/choices.ts";
import { StringPicker } from "../string_picker.tsx";
import { chosenFormat, FormatChoice } from "./choice.tsx";
import { LatexOutput } from "./latex_output.tsx";
import { PictureAnswer } from "./picture_output.tsx";

export function SetsExport({ grammar }: PanelProps): VNode {
  const subject = { of: "sets", grammar, keepUseless: setsKeepUseless.value } as const;
  return <Output name="first-follow" subject={subject} />;
}

export function ParseTableExport(props: PanelProps): VNode {
  const [method, choice] = methodChoice(props, true);
  const subject = { of: "parse-table", ...parserInput(props.grammar, method) } as const;
  return <Output name={`${method}-table`} subject={subject}>{choice}</Output>;
}

export function AutomatonExport(props: PanelProps): VNode {
  const [method, choice] = methodChoice(props, false);
  const subject = { of: "automaton", ...parserInput(props.grammar, method) } as const;
  return <Output name={`${method}-automaton`} subject={subject}>{choice}</Output>;
}

export function TraceExport(props: PanelProps): VNode {
  const [method, choice] = methodChoice(props, true);
  const tokens = props.session.view.chosen.value;
  if (!tokens) return <p class="empty">Add a test string to export the parser's steps.</p>;
  const subject = { of: "trace", ...runInput(parserInput(props.grammar, method), tokens) } as const;
  return (
    <Output name={`${method}-trace`} subject={subject}>
      {choice}
      <StringPicker session={props.session} />
    </Output>
  );
}

/** The method that was last looked at, among those whose panels are open, and a way to change it. */
function methodChoice({ session: { view }, grammar }: PanelProps, hasLl: boolean): [Method, VNode] {
  const methods = (Object.keys(METHOD_TITLES) as Method[])
    .filter((it) => view.allows(panelOf(it)) && (hasLl || it !== "ll1"));
  const wanted = lastPanel.value === "ll" && methods.includes("ll1") ? "ll1" : lrMethodFor(grammar);
  const method = methods.includes(wanted) ? wanted : methods[0];
  function choose(next: Method): void {
    lastPanel.value = panelOf(next);
    if (next !== "ll1") lrMethod.value = next;
  }
  const options = methods.map((value) => ({ value, label: METHOD_TITLES[value] }));
  return [
    method,
    <Select key="method" label="Method" value={method} options={options} onChange={choose} />,
  ];
}

interface OutputProps {
  name: string;
  subject: ParserSubject;
  /** The choices beside the format. */
  children?: ComponentChildren;
}

function Output({ name, subject, children }: OutputProps): VNode {
  const format = chosenFormat();
  const answer = useAnswer("parserPicture", format === "tex" ? null : subject);
  return (
    <>
      <div class="row">
        {children}
        <FormatChoice />
      </div>
      {format === "tex"
        ? <LatexOutput {...{ name, subject }} />
        : <PictureAnswer {...{ answer, name, format }} />}
    </>
  );
}
