import { signal } from "@preact/signals";
import type { VNode } from "preact";
import type { Budget } from "../../../core/base/budget.ts";
import { Button } from "../../ui/button.tsx";
import { CopyButton } from "../../ui/copy.tsx";
import { download } from "../../ui/download.ts";
import { Segmented } from "../../ui/fields.tsx";
import { useFolded } from "../../ui/folded.tsx";
import { useWork, WorkView } from "../../ui/work.tsx";
import { documentOf, type Latex, type Refusal, snippetOf } from "./latex.ts";
import { hasUnknownCharacter } from "./latex_text.ts";

const LINES_SHOWN = 120;

const extent = signal<"snippet" | "document">("snippet");

interface LatexOutputProps {
  /** Of the file, without its ending. */
  name: string;
  write(budget: Budget): Latex | Refusal;
  /** What `write` depends on. */
  inputs: unknown[];
}

export function LatexOutput({ name, write, inputs }: LatexOutputProps): VNode {
  const work = useWork(write, inputs);
  return (
    <WorkView work={work}>
      {(latex) =>
        "refusal" in latex
          ? <p class="note">{latex.refusal}</p>
          : <Source name={name} latex={latex} isCurrent={work.state === "done"} />}
    </WorkView>
  );
}

/** What is out of date stays in sight, but cannot be taken for what the options now say. */
function Source(
  { name, latex, isCurrent }: { name: string; latex: Latex; isCurrent: boolean },
): VNode {
  const text = (extent.value === "snippet" ? snippetOf : documentOf)(latex);
  const [lines, more] = useFolded(text.trimEnd().split("\n"), LINES_SHOWN);
  return (
    <>
      <fieldset class="row export-actions" disabled={!isCurrent}>
        <CopyButton text={text} what="LaTeX" />
        <Button onClick={() => download(`${name}.tex`, text, "application/x-tex")}>
          Download {name}.tex
        </Button>
        <span class="end" />
        <Segmented<"snippet" | "document">
          label="How much"
          value={extent.value}
          options={[
            { value: "snippet", label: "Snippet" },
            { value: "document", label: "Whole document" },
          ]}
          onChange={(value) => extent.value = value}
        />
      </fieldset>
      {hasUnknownCharacter(text) && (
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
