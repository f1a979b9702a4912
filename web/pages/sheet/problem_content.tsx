import type { VNode } from "preact";
import {
  CONTENT_OF,
  type Method,
  METHOD_TITLES,
  REQUIREMENT_TITLES,
  REQUIREMENTS,
} from "../../../core/problems/problem.ts";
import type { DraftProblem } from "../../../core/problems/sheet.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Checkbox, TextField } from "../../ui/fields.tsx";
import { CheckList, Choice, NumberField } from "./controls.tsx";
import { DraftEditor } from "./draft_editor.tsx";

export interface ProblemProps {
  problem: DraftProblem;
  onChange(change: Partial<DraftProblem>): void;
}

const AT_ONCE = { lane: "typing" } as const;
const METHODS = Object.entries(METHOD_TITLES).map(([value, label]) => ({
  value: value as Method,
  label,
}));
const ORDERS = [
  { value: "any", label: "Any order" },
  { value: "leftmost", label: "Leftmost" },
  { value: "rightmost", label: "Rightmost" },
] as const;

/** A field for each part that the problem's kind reads. */
export function ProblemContent({ problem, onChange }: ProblemProps): VNode {
  const { kind, grammar = "", reference = "", strings = [], string = "" } = problem;
  const has = (part: typeof CONTENT_OF.grammar[number]): boolean => CONTENT_OF[kind].includes(part);
  const isWritten = kind === "grammar";
  const grammarReading = useAnswer("readGrammar", grammar, AT_ONCE).last?.value;
  const referenceReading = useAnswer("readGrammar", reference, AT_ONCE).last?.value;
  // A starter may lack terminals that the answer needs, so only the reference judges the strings.
  const judge = (isWritten ? referenceReading : grammarReading)?.grammar ?? null;
  const stringsReading = useAnswer(
    "readStrings",
    { text: strings.join("\n"), grammar: judge },
    AT_ONCE,
  ).last?.value;
  return (
    <>
      <div class="field-columns">
        <DraftEditor
          label={isWritten ? "Starter grammar" : "Grammar"}
          hint={isWritten
            ? "Every pair begins with it. It may be wrong, unfinished or empty."
            : "Students are given it, and cannot change it."}
          example="e.g. S -> a b"
          field="grammar"
          text={grammar}
          reading={grammarReading}
          onChange={(grammar) => onChange({ grammar })}
        />
        {has("reference") && (
          <DraftEditor
            label="Reference grammar"
            hint="Never sent to students. Each pair is told a shortest string on which theirs differs."
            example="e.g. S -> a S b | eps"
            field="grammar"
            text={reference}
            reading={referenceReading}
            onChange={(typed) => onChange({ reference: typed.trim() ? typed : undefined })}
          />
        )}
        {has("strings") && (
          <DraftEditor
            label="Strings"
            hint={isWritten
              ? "One a line, ending in // accept, // reject or // 2 trees. Students see them."
              : "One a line, for students to sort. With none, they find strings of their own."}
            example={isWritten ? "e.g. a a b b // accept" : "e.g. a a b b"}
            field="strings"
            text={strings.join("\n")}
            reading={stringsReading}
            onChange={(typed) =>
              onChange({ strings: typed.trim() ? typed.split("\n") : undefined })}
          />
        )}
        {has("require") && (
          <CheckList
            label="The grammar must be"
            options={REQUIREMENTS.map((value) => ({
              value,
              label: value === "same-grouping"
                ? "grouped as the reference is"
                : REQUIREMENT_TITLES[value],
            }))}
            value={problem.require ?? []}
            onChange={(require) => onChange({ require })}
          />
        )}
      </div>
      <div class="field-row">
        {has("string") && (
          <TextField
            label="String"
            placeholder={kind === "witness" ? "Students find one" : "e.g. a a b b"}
            value={string}
            onChange={(typed) => onChange({ string: typed || undefined })}
          />
        )}
        {has("order") && (
          <Choice
            label="Order"
            options={ORDERS}
            value={problem.order ?? "any"}
            onChange={(order) => onChange({ order: order === "any" ? undefined : order })}
          />
        )}
        {has("method") && (
          <Choice
            label="Method"
            options={METHODS}
            value={problem.method ?? "ll1"}
            onChange={(method) => onChange({ method })}
          />
        )}
        {has("count") && strings.length === 0 && (
          <NumberField
            label="Strings on each side"
            value={problem.count ?? 3}
            onChange={(count) => onChange({ count })}
          />
        )}
        {has("showTable") && (
          <Checkbox
            label="Give students the parser's table"
            value={problem.showTable ?? false}
            onChange={(showTable) => onChange({ showTable })}
          />
        )}
      </div>
    </>
  );
}
