import { effect, untracked } from "@preact/signals";
import { forget, recall, remember } from "../ui/storage.ts";
import type { Session } from "./session.ts";

/** The test strings that a new room was given, which its maker did not type. */
interface Samples {
  lines: string[];
  /** How many of them may stop fitting before the grammar counts as another one. */
  misfits: number;
}

const nameOf = (id: string): string => `room:${id}:samples`;

export function noteSamples(id: string, samples: Samples): void {
  remember(nameOf(id), samples);
}

/** Takes the samples out when the grammar has left them behind. Lines that were typed stay. */
export function clearSamplesWhenDue(session: Session): void {
  const samples = recall<Samples>(nameOf(session.id));
  if (!samples) return;
  const { stringsField, stringsReading } = session.texts;
  const stop = effect(() => {
    const { text, strings, problems } = stringsReading.value;
    if (!session.editable.value || text !== stringsField.shared.toString()) return;
    const lines = text.split("\n");
    const misfits = strings.filter(({ line, from, to }) =>
      samples.lines.includes(lines[line - 1]) &&
      problems.some((problem) => problem.from <= to && problem.to >= from)
    );
    if (misfits.length <= samples.misfits) return;
    stop();
    forget(nameOf(session.id));
    const typed = lines.filter((line) => !samples.lines.includes(line)).join("\n");
    const done = "Removed the sample strings, which were for the sample grammar.";
    untracked(() => session.replaceText({ strings: typed }, done));
  });
}
