import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { AnswerView } from "../../engine/answer_view.tsx";
import type { Extent, LatexSource, LatexSubject } from "../../engine/answers/export/exports.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy.tsx";
import { download } from "../../ui/download.ts";
import { Segmented } from "../../ui/fields.tsx";
import { useFolded } from "../../ui/folded.tsx";

const LINES_SHOWN = 120;

const extent = signal<Extent>("snippet");

interface LatexOutputProps {
  /** Of the file, without its ending. */
  name: string;
  subject: LatexSubject;
}

export function LatexOutput({ name, subject }: LatexOutputProps): VNode {
  const answer = useAnswer("latex", { subject, extent: extent.value });
  return (
    <AnswerView answer={answer}>
      {(latex) =>
        "refusal" in latex
          ? <p class="note">{latex.refusal}</p>
          : <Source name={name} latex={latex} isCurrent={answer.isCurrent} />}
    </AnswerView>
  );
}

/** What is out of date stays in sight, but cannot be taken for what the options now say. */
function Source(
  { name, latex, isCurrent }: { name: string; latex: LatexSource; isCurrent: boolean },
): VNode {
  const { text, hasUnknownCharacter } = latex;
  const [lines, more] = useFolded(text.trimEnd().split("\n"), LINES_SHOWN);
  return (
    <>
      <div class="row">
        <fieldset class="row export-actions" disabled={!isCurrent}>
          <CopyButton text={text} what="LaTeX" />
          <Button onClick={() => download(`${name}.tex`, text, "application/x-tex")}>
            Download {name}.tex
          </Button>
        </fieldset>
        <span class="end" />
        <Segmented<Extent>
          label="How much"
          value={extent.value}
          options={[
            { value: "snippet", label: "Snippet" },
            { value: "document", label: "Whole document" },
          ]}
          onChange={(value) => extent.value = value}
        />
      </div>
      {hasUnknownCharacter && (
        <p class="note warn">
          Standard LaTeX lacks some of these characters. Each is set as its Unicode number in a box.
        </p>
      )}
      <div class="export-preview" tabIndex={0} role="group" aria-label="LaTeX source">
        <pre><code>{lines.join("\n")}</code></pre>
        {more}
      </div>
    </>
  );
}
