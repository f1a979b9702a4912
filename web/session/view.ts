import { batch, computed, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import * as Y from "yjs";
import type { Rule } from "../../core/grammar/grammar.ts";
import type { Span, TestString } from "../../core/notation/reading.ts";
import type { Cell } from "../ui/table/geometry.ts";
import type { Results } from "./results.ts";
import { stable } from "./stable.ts";
import type { Texts } from "./texts.ts";

/** A line is held by a place in the shared text, so that it stays chosen while anyone edits. */
type Choice = { place: Y.RelativePosition } | { tokens: string[] };

/** What this person is looking at. */
export class View {
  readonly panel = signal("");
  /** The ids of the only panels that may be opened, where not all may. */
  readonly allowedPanels = signal<readonly string[] | null>(null);
  readonly cell = signal<Cell | null>(null);
  /** The rules that the open panel is about. The editor marks them. */
  readonly markedRules = signal<Rule[]>([]);
  /** Setting this scrolls the editor to these rules. */
  readonly soughtRules = signal<Rule[]>([]);
  /** Setting this selects that stretch of the grammar. */
  readonly soughtSpan = signal<Span | null>(null);
  /** The strings that a problem lists, to pick from beside the room's own. */
  readonly teacherStrings = signal<string[][]>([]);
  readonly #choice = signal<Choice | null>(null);
  #lastLine: TestString | null = null;

  readonly pickedLine: ReadonlySignal<TestString | null> = computed(() => {
    const choice = this.#choice.value;
    if (!choice || !("place" in choice)) return this.#lastLine = null;
    const { strings, text } = this.texts.stringsReading.value;
    const { shared } = this.texts.stringsField;
    // The place is one in the present text, whose reading is on its way.
    if (text !== shared.toString()) return this.#lastLine;
    const place = Y.createAbsolutePositionFromRelativePosition(choice.place, shared.doc!);
    const line = text.slice(0, place?.index).split("\n").length;
    return this.#lastLine = strings.find((string) => string.line === line) ?? null;
  });

  /** The string that this person picked, if any. */
  readonly picked: ReadonlySignal<string[] | null> = stable(() => {
    const choice = this.#choice.value;
    return choice && "tokens" in choice ? choice.tokens : this.pickedLine.value?.tokens ?? null;
  });

  readonly witness: ReadonlySignal<string[] | null> = stable(() => {
    const verdict = this.results.judged.value?.verdict;
    return verdict?.kind === "ambiguous" ? verdict.witness : null;
  });

  /** The string that the panels show: the picked one, or else the most telling. */
  readonly chosen: ReadonlySignal<string[] | null> = stable(() => {
    if (this.picked.value) return this.picked.value;
    const tests = this.results.strings.value;
    // One that is not counted yet keeps its place, or the panels would turn away from it and back.
    return tests.find(({ tokens, trees }) => tokens && trees !== "0" && trees !== "1")?.tokens ??
      tests.find(({ trees }) => trees === "1")?.tokens ??
      this.witness.value ?? this.candidates.value[0] ?? null;
  });

  /** The strings to pick from: the room's, and then its class's. */
  readonly candidates: ReadonlySignal<string[][]> = stable(() =>
    this.texts.stringsReading.value.strings.flatMap(({ tokens }) => tokens ? [tokens] : [])
      .concat(this.teacherStrings.value)
  );

  constructor(
    private readonly texts: Texts,
    private readonly results: Results,
    /** The client id of the person whose view this one copies. Any choice of one's own ends it. */
    readonly following: Signal<number | null>,
  ) {}

  allows(panel: string): boolean {
    return this.allowedPanels.value?.includes(panel) ?? true;
  }

  openPanel(id: string): void {
    this.following.value = null;
    this.panel.value = id;
  }

  chooseCell(cell: Cell | null): void {
    this.following.value = null;
    this.cell.value = cell;
  }

  /** Picks a string, by its line if it is a test string. */
  choose(tokens: string[]): void {
    const wanted = JSON.stringify(tokens);
    const { strings, text } = this.texts.stringsReading.value;
    const line = strings.find((string) => JSON.stringify(string.tokens) === wanted);
    if (line && text === this.texts.stringsField.shared.toString()) this.chooseLineAt(line.from);
    else this.#pick({ tokens });
  }

  /** Picks the test string on the line that holds this offset. */
  chooseLineAt(offset: number): void {
    const { shared } = this.texts.stringsField;
    this.#pick({ place: Y.createRelativePositionFromTypeIndex(shared, offset) });
  }

  /** Shows what the followed person sees, without ending the following. */
  mirror(panel: string, tokens: string[] | null, cell: Cell | null): void {
    batch(() => {
      this.panel.value = panel;
      this.#choice.value = tokens && { tokens };
      this.cell.value = cell;
    });
  }

  #pick(choice: Choice): void {
    batch(() => {
      const before = this.chosen.value;
      this.following.value = null;
      this.#choice.value = choice;
      if (this.chosen.value !== before) this.cell.value = null;
    });
  }
}
