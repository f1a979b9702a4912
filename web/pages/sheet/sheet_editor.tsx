import "./sheet.css";
import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import type { Fault } from "../../../core/problems/problem.ts";
import { WIRE_LIMITS } from "../../../server/protocol.ts";
import { mostPoints } from "../../../server/sheet_protocol.ts";
import { useAnswer } from "../../engine/use_answer.ts";
import { Button } from "../../ui/button.tsx";
import { Segmented, TextField } from "../../ui/fields.tsx";
import { EncodingNote, type GuessedFile } from "../../ui/encoding_note.tsx";
import { Menu } from "../../ui/menu.tsx";
import { complain } from "../../ui/toast.tsx";
import { counted } from "../../ui/wording.ts";
import type { Content, Draft } from "./draft.ts";
import { MarkdownForm } from "./markdown_form.tsx";
import { ProblemForm } from "./problem_form.tsx";
import { ProblemList } from "./problem_list.tsx";
import { pickSheet, readSheetFile, saveSheet } from "./sheet_files.ts";
import { SHIPPED, shippedText } from "./shipped.ts";

const MODES = [{ value: "form", label: "Form" }, { value: "markdown", label: "Markdown" }] as const;

interface SheetEditorProps {
  draft: Draft;
  /** The words on the button that sends it. */
  action: string;
  /** What it throws is shown, and the draft stays. */
  onSend(content: Content): Promise<void>;
  children?: ComponentChildren;
}

/** It is no `<form>`, so that Enter in a field sends nothing. */
export function SheetEditor({ draft, action, onSend, children }: SheetEditorProps): VNode {
  const [isSending, failure] = [useSignal(false), useSignal("")];
  const guessed = useSignal<GuessedFile & { content: Content }>();
  const { title, intro, problems, markdown } = draft.content.value;
  const { last, isCurrent } = useAnswer("sheetFaults", markdown === null ? problems : null, {
    lane: "verdict",
  });
  const faults = last?.input.length === problems.length ? last.value : [];

  async function attempt(work: () => Promise<void>): Promise<void> {
    if (isSending.value) return;
    [isSending.value, failure.value] = [true, ""];
    await work().catch((error: Error) => failure.value = error.message.replaceAll("`", ""));
    isSending.value = false;
  }

  async function turnTo(mode: typeof MODES[number]["value"]): Promise<void> {
    draft.change(mode === "form" ? await draft.finished() : { markdown: await draft.asText() });
    draft.choose(draft.chosen.value);
  }

  async function send(): Promise<void> {
    const content = await draft.finished();
    if (content.title.trim() === "") throw new Error("Give the sheet a title.");
    if (content.problems.length === 0) throw new Error("Add a problem first.");
    await onSend(content);
  }

  async function open(file: File, encoding?: string): Promise<void> {
    const read = await readSheetFile(file, encoding);
    await draft.open(read.text);
    guessed.value = read.guessed && { ...read.guessed, content: draft.content.value };
  }

  const shipped = SHIPPED.map(({ name, title }) => ({
    label: title,
    onChoose: () => void shippedText(name).then((text) => draft.open(text)).catch(complain),
  }));
  return (
    <div class="stack">
      <div class="row">
        <Segmented
          label="Edit as"
          options={MODES}
          value={markdown === null ? "form" : "markdown"}
          onChange={(mode) => attempt(() => turnTo(mode))}
        />
        <span class="end row">
          {draft.earlier.length === 0 && (
            <Menu label="Begin with one of ours" look="button" items={shipped} />
          )}
          <Button onClick={() => pickSheet((file) => open(file).catch(complain))}>
            Import a file
          </Button>
          <Button onClick={() => draft.asText().then((text) => saveSheet(title, text), complain)}>
            Download
          </Button>
        </span>
      </div>
      {guessed.value?.content === draft.content.value && (
        <EncodingNote
          {...guessed.value}
          onChoose={(encoding) => open(guessed.value!.file, encoding).catch(complain)}
          onClose={() => guessed.value = undefined}
        />
      )}
      {markdown !== null ? <MarkdownForm key={draft.generation.value} draft={draft} /> : (
        <>
          <div class="field-columns">
            <TextField
              label="Title"
              placeholder="e.g. Week 6: context-free grammars"
              value={title}
              maxLength={WIRE_LIMITS.titleLength}
              onChange={(title) => draft.change({ title })}
            />
            <TextField
              label="Introduction"
              placeholder="Optional. Students see it with the first problem."
              rows={intro.includes("\n") ? 3 : 1}
              value={intro}
              maxLength={WIRE_LIMITS.taskLength}
              onChange={(intro) => draft.change({ intro })}
            />
          </div>
          <div class="sheet-body">
            <ProblemList {...{ draft, faults }} />
            {problems.length > 0 && (
              <ProblemForm
                key={draft.generation.value}
                draft={draft}
                faults={faults[draft.chosen.value] ?? null}
              />
            )}
          </div>
        </>
      )}
      <div class="sheet-foot stack tight">
        {failure.value && <p class="note bad" role="alert">{failure.value}</p>}
        {!draft.isKept.value && (
          <p class="note warn" role="alert">
            This browser cannot keep your draft. Download it before you leave.
          </p>
        )}
        <div class="row">
          <Button kind="primary" aria-disabled={isSending.value} onClick={() => attempt(send)}>
            {action}
          </Button>
          {children}
          {markdown === null && (
            <span class="muted" role="status" aria-busy={!isCurrent}>
              {counted(problems.length, "problem")},{" "}
              {counted(mostPoints(problems.map(({ points = 1 }) => ({ points }))), "point")}.{" "}
              <strong>{doubts(faults)}</strong>
            </span>
          )}
          <span class="end row">
            {draft.replaced.value.length > 0 && (
              <button
                type="button"
                class="link"
                onClick={() => draft.bringBack()}
              >
                Bring back an earlier draft
              </button>
            )}
            {!draft.isUntouched && (
              <button
                type="button"
                class="link"
                onClick={() => draft.replace(draft.start)}
              >
                Discard the draft
              </button>
            )}
          </span>
        </div>
      </div>
    </div>
  );
}

function doubts(faults: (Fault[] | null)[]): string {
  const numbers = faults.flatMap((each, at) => each?.length ? [at + 1] : []);
  if (numbers.length === 0) return "";
  return `Look at problem${numbers.length > 1 ? "s" : ""} ${
    new Intl.ListFormat("en").format(numbers.map(String))
  }.`;
}
