import type { VNode } from "preact";
import type { Session } from "../session/session.ts";
import { Select } from "../ui/fields.tsx";
import { tokensText } from "../ui/wording.ts";

interface StringPickerProps {
  session: Session;
  /** The string on show, where that is not the session's chosen one. */
  shown?: string[] | null;
}

/** Picks the string for all panels, from the test strings and the witness. */
export function StringPicker(
  { session: { view }, shown = view.chosen.value }: StringPickerProps,
): VNode {
  const strings = shown ? [...view.candidates.value, view.witness.value ?? shown, shown] : [];
  const labels = new Map(strings.map((tokens) => [JSON.stringify(tokens), tokensText(tokens)]));
  // It keeps its place with nothing to pick, since a partner's next key may bring a witness.
  if (!shown) labels.set("null", "None yet");
  return (
    <span class="string-picker">
      <span class="eyebrow" aria-hidden="true">String</span>
      <Select
        label="String"
        value={JSON.stringify(shown)}
        options={[...labels].map(([value, label]) => ({ value, label }))}
        onChange={(value) => shown && view.choose(JSON.parse(value))}
      />
    </span>
  );
}
