import type { TestString } from "../../core/notation/reading.ts";
import type { ShownResult } from "../session/counts.ts";
import type { Session } from "../session/session.ts";

export function chosenLine({ view, texts }: Session): TestString | undefined {
  const chosen = JSON.stringify(view.chosen.value);
  return view.pickedLine.value ??
    texts.stringsReading.value.strings.find(({ tokens }) =>
      tokens && JSON.stringify(tokens) === chosen
    );
}

/** A line keeps its result when lines move; one being typed keeps its last until the next comes. */
export function resultFinder(
  { results, texts }: Session,
): (string: TestString, index: number) => ShownResult | undefined {
  const found = results.strings.value;
  const byText = new Map(found.map((result) => [result.text, result]));
  const nextIsNear = !texts.unreadable.value &&
    found.length === texts.stringsReading.value.strings.length;
  return ({ text }, index) =>
    nextIsNear || found[index]?.text === text ? found[index] : byText.get(text);
}
