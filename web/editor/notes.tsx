import type { EditorView } from "@codemirror/view";
import type { RefObject, VNode } from "preact";
import type { Problem } from "../../core/notation/reading.ts";
import { hasExpectation } from "../../core/report.ts";
import type { RoomText } from "../../server/protocol.ts";
import type { Session } from "../session/session.ts";
import { AsRead } from "./as_read.tsx";
import { FileWork } from "./file_work.tsx";
import { GrammarChoices } from "./grammar_choices.tsx";
import { ProblemList } from "./problems.tsx";
import { Remarks } from "./remarks.tsx";
import { chosenLine, resultFinder } from "./string_lines.ts";

const [accept, reject, twoTrees] = ["accept", "reject", "2 trees"].map((words) => (
  <q key={words}>{`// ${words}`}</q>
));

interface NotesProps {
  session: Session;
  editor: RefObject<EditorView | null>;
}

/** What stands under an editor, the most pressing first. */
export default function Notes({ field, ...props }: NotesProps & { field: keyof RoomText }): VNode {
  return field === "grammar" ? <GrammarNotes {...props} /> : <StringsNotes {...props} />;
}

function GrammarNotes({ session, editor }: NotesProps): VNode {
  const reading = session.texts.grammarReading.value;
  const editable = session.editable.value;
  const { choices, doubt } = reading;
  // The verdict points to the doubt, and the buttons say all that the warning on them does.
  const problems = reading.problems.filter(({ code }) => code !== "several-grammars")
    .sort((a, b) => Number(b === doubt) - Number(a === doubt));
  return (
    <>
      <FileWork session={session} />
      {choices && <GrammarChoices {...{ reading, choices, editor, editable }} />}
      {reading.text.trim() !== "" && (
        <ProblemList
          label="Problems in the grammar"
          reading={{ ...reading, problems }}
          {...{ editor, editable }}
        />
      )}
      <AsRead session={session} />
    </>
  );
}

function StringsNotes({ session, editor }: NotesProps): VNode {
  const reading = session.texts.stringsReading.value;
  const editable = session.editable.value;
  const resultOf = resultFinder(session);
  return (
    <>
      <ProblemList
        label="Problems in the test strings"
        reading={{ ...reading, problems: [...reading.problems, ...uncounted(session)] }}
        {...{ editor, editable }}
      />
      <Remarks
        lines={reading.strings.map((string, i) => ({ string, result: resultOf(string, i) }))}
        chosen={chosenLine(session)}
      />
      {editable && !session.results.strings.value.some(hasExpectation) && (
        <p class="hint muted small">
          To state what you expect, end a line with {accept}, {reject} or {twoTrees}.
        </p>
      )}
    </>
  );
}

/** The reasons for not counting a string, where its reading gives none. */
function uncounted({ results, texts }: Session): Problem[] {
  const { strings, problems } = texts.stringsReading.value;
  const known = new Set(problems.map(({ code }) => code));
  return results.diagnostics.value.flatMap((diagnostic) => {
    if (diagnostic.source !== "strings" || known.has(diagnostic.code)) return [];
    const string = strings.find(({ line }) => line === diagnostic.line);
    return string ? { ...diagnostic, from: string.from, to: string.to } : [];
  });
}
