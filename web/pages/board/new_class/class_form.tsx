import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { type ClassLinks, type NewClass, PAGES, WIRE_LIMITS } from "../../../../server/protocol.ts";
import { useAnswer } from "../../../engine/use_answer.ts";
import { Form, whileLeaving } from "../../../ui/form.tsx";
import { request } from "../../../ui/api.ts";
import { Checkbox, TextField } from "../../../ui/fields.tsx";
import { DraftEditor } from "./draft_editor.tsx";
import { ReferenceCheck } from "./reference_check.tsx";

const AT_ONCE = { lane: "typing" } as const;

export function ClassForm(): VNode {
  const [title, task] = [useSignal(""), useSignal("")];
  const [starter, strings, reference] = [useSignal(""), useSignal(""), useSignal("")];
  const mustBeUnambiguous = useSignal(false);
  const starterReading = useAnswer("readGrammar", starter.value, AT_ONCE).last?.value;
  const referenceReading = useAnswer("readGrammar", reference.value, AT_ONCE).last?.value;
  const grammar = referenceReading?.grammar ?? null;
  // A starter may lack terminals that the answer needs, so only the reference judges the strings.
  const stringsReading = useAnswer("readStrings", { text: strings.value, grammar }, AT_ONCE).last
    ?.value;

  async function start(): Promise<void> {
    if (title.value.trim() === "") throw new Error("Give the class a title.");
    const body: NewClass = {
      title: title.value,
      task: task.value,
      grammar: starter.value,
      strings: strings.value.split("\n"),
      reference: reference.value,
      mustBeUnambiguous: mustBeUnambiguous.value,
    };
    const { id, staffKey } = await request<ClassLinks>("POST", "/api/classes", { body });
    location.assign(PAGES.board(id, staffKey));
    await whileLeaving();
  }

  return (
    <Form
      action="Start the class"
      onSubmit={start}
      aside={<span class="muted">Next comes the board, with a code for your students.</span>}
    >
      <div class="class-form">
        <section class="stack">
          <h2 class="eyebrow">What students are given</h2>
          <TextField
            label="Title"
            placeholder="e.g. Week 6: context-free grammars"
            value={title.value}
            maxLength={WIRE_LIMITS.titleLength}
            required
            autofocus
            onChange={(typed) => title.value = typed}
          />
          <TextField
            label="Task"
            placeholder="e.g. Write a grammar for the strings of a's followed by just as many b's."
            rows={3}
            value={task.value}
            maxLength={WIRE_LIMITS.noteLength}
            onChange={(typed) => task.value = typed}
          />
          <DraftEditor
            label="Starter grammar"
            hint="Every room begins with it. It may be wrong, unfinished or empty."
            example="e.g. S -> a b"
            field="grammar"
            text={starter}
            reading={starterReading}
          />
        </section>
        <section class="stack">
          <h2 class="eyebrow">How their grammars are checked</h2>
          <DraftEditor
            label="Strings"
            hint="One a line, ending in // accept, // reject or // 2 trees. Students see them, and cannot change them."
            example="e.g. a a b b // accept"
            field="strings"
            text={strings}
            reading={stringsReading}
          />
          <DraftEditor
            label="Reference grammar"
            hint="Optional, and never sent to students. Each room is told a shortest string on which it differs."
            example="e.g. S -> a S b | eps"
            field="grammar"
            text={reference}
            reading={referenceReading}
          />
          {grammar && (
            <ReferenceCheck
              reference={reference.value}
              strings={strings.value}
              mustBeUnambiguous={mustBeUnambiguous.value}
            />
          )}
          <Checkbox
            label="The grammar must be unambiguous"
            value={mustBeUnambiguous.value}
            onChange={(value) => mustBeUnambiguous.value = value}
          />
        </section>
      </div>
    </Form>
  );
}
