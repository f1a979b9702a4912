import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { simpleDiffString } from "lib0/diff";
import * as Y from "yjs";
import { type Grammar, grammarKey } from "../../core/grammar/grammar.ts";
import { normalizeText } from "../../core/notation/decode_file.ts";
import { readGrammar } from "../../core/notation/read_grammar.ts";
import { readStrings } from "../../core/notation/read_strings.ts";
import type { GrammarReading, StringsReading } from "../../core/notation/reading.ts";
import { GRAMMAR_FIELD, type RoomText, STRINGS_FIELD } from "../../server/protocol.ts";
import { afterTypingPauses, noteTyping } from "../ui/typing.ts";
import { stable } from "./stable.ts";

/** A text past both of these is read in the pauses, not on each keystroke. */
const QUICK_READING = { ms: 12, length: 2000 };

/** One of the room's two shared texts. */
export class Field {
  readonly text = signal("");
  readonly shared: Y.Text;
  /** Undoes this person's edits and nobody else's. */
  readonly history: Y.UndoManager;
  /**
   * The text as last read. It lags behind `text` only when reading is slow. It is a new object even
   * after an edit that leaves the text as it was, since the editor has dropped its marks there.
   */
  readonly #settled = signal({ text: "" });
  #readingMs = 0;
  #cancelSettling?: () => void;

  constructor(readonly name: keyof RoomText, doc: Y.Doc) {
    this.shared = doc.getText(name);
    this.history = new Y.UndoManager(this.shared, { trackedOrigins: new Set([this]) });
    // Not at once: an editor that reports its own change cannot take another until it has done.
    this.shared.observe(() => queueMicrotask(() => this.#changed()));
  }

  /** Sets the text as one undoable edit, leaving its unchanged ends, and the cursors there, alone. */
  replace(text: string): boolean {
    const { index, remove, insert } = simpleDiffString(this.shared.toString(), normalizeText(text));
    if (remove === 0 && insert === "") return false;
    this.history.stopCapturing();
    this.shared.doc!.transact(() => {
      this.shared.delete(index, remove);
      this.shared.insert(index, insert);
    }, this);
    this.history.stopCapturing();
    return true;
  }

  read<Reading>(reader: (text: string) => Reading): Reading & { text: string } {
    const { text } = this.#settled.value;
    const started = performance.now();
    const reading = reader(text);
    this.#readingMs = performance.now() - started;
    return { ...reading, text };
  }

  #changed(): void {
    const text = this.shared.toString();
    const settle = () => this.#settled.value = { text };
    noteTyping();
    this.#cancelSettling?.();
    batch(() => {
      this.text.value = text;
      if (this.#readingMs <= QUICK_READING.ms || text.length <= QUICK_READING.length) settle();
      else this.#cancelSettling = afterTypingPauses(settle);
    });
  }
}

/** The room's two texts, and how the engine reads them. Each reading names its text. */
export class Texts {
  readonly grammarField: Field;
  readonly stringsField: Field;
  #lastReadable: Grammar | null = null;

  readonly grammarReading: ReadonlySignal<GrammarReading & { text: string }> = computed(() =>
    this.grammarField.read(readGrammar)
  );

  /** The last grammar that could be read. It is the same object until it is read differently. */
  readonly grammar: ReadonlySignal<Grammar | null> = stable(
    () => this.#lastReadable = this.grammarReading.value.grammar ?? this.#lastReadable,
    (grammar) => grammar ? grammarKey(grammar) : "",
  );

  readonly unreadable: ReadonlySignal<boolean> = computed(() => !this.grammarReading.value.grammar);

  readonly stringsReading: ReadonlySignal<StringsReading & { text: string }> = computed(() => {
    const grammar = this.grammar.value;
    return this.stringsField.read((text) => readStrings(text, grammar));
  });

  readonly current: ReadonlySignal<RoomText> = computed(() => ({
    grammar: this.grammarField.text.value,
    strings: this.stringsField.text.value,
  }));

  constructor(doc: Y.Doc) {
    this.grammarField = new Field(GRAMMAR_FIELD, doc);
    this.stringsField = new Field(STRINGS_FIELD, doc);
  }
}
