import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import * as Y from "yjs";
import { type Grammar, grammarKey } from "../../core/grammar/grammar.ts";
import { normalizeText } from "../../core/notation/normalize_text.ts";
import type { GrammarReading, StringsReading } from "../../core/notation/reading.ts";
import { fingerprint, GRAMMAR_FIELD, type RoomText, STRINGS_FIELD } from "../../server/protocol.ts";
import type { Read, RoomEdit, RoomReading } from "../engine/answers/notation.ts";
import type { OwnResults } from "../engine/answers/results.ts";
import { ask } from "../engine/ask.ts";
import type { AnswerTo } from "../engine/questions.ts";
import { setText } from "./room_doc.ts";

/** One of the room's two shared texts. */
export class Field {
  readonly text = signal("");
  readonly shared: Y.Text;
  /** Undoes this person's edits and nobody else's. */
  readonly history: Y.UndoManager;

  /** `key` is the Y.Text's name. */
  constructor(
    readonly name: keyof RoomText,
    readonly key: string,
    doc: Y.Doc,
    onChange: () => void,
  ) {
    this.shared = doc.getText(key);
    this.history = new Y.UndoManager(this.shared, { trackedOrigins: new Set([this]) });
    // Not at once: an editor that reports its own change cannot take another until it has done.
    const take = (): void =>
      queueMicrotask(() => {
        this.text.value = this.shared.toString();
        onChange();
      });
    this.shared.observe(take);
    if (this.shared.length > 0) take();
  }

  /** Sets the text as one undoable edit, leaving its unchanged ends, and the cursors there, alone. */
  replace(text: string): boolean {
    if (normalizeText(text) === this.shared.toString()) return false;
    this.history.stopCapturing();
    this.shared.doc!.transact(() => setText(this.shared, normalizeText(text)), this);
    this.history.stopCapturing();
    return true;
  }
}

const NO_GRAMMAR = { grammar: null, problems: [], highlights: [], ruleSpans: [] };

function unread({ text }: RoomEdit, { message }: Error): RoomReading {
  const problems = [{ severity: "error", code: "not-read", message, from: 0, to: 0 } as const];
  return {
    grammar: { ...NO_GRAMMAR, problems, text: text.grammar },
    strings: { strings: [], problems: [], text: text.strings },
  };
}

/** The room's two texts, and how the engine reads them. A reading follows its text by a moment. */
export class Texts {
  readonly grammarField: Field;
  readonly stringsField: Field;
  /** Each is a new object after any edit of its text, since the editor has dropped its marks there. */
  readonly grammarReading = signal<Read<GrammarReading>>({ ...NO_GRAMMAR, text: "" });
  readonly stringsReading = signal<Read<StringsReading>>({ strings: [], problems: [], text: "" });
  /** The last grammar that could be read. It is the same object until it is read differently. */
  readonly grammar = signal<Grammar | null>(null);
  /** The text last read, with the results that came with its reading. */
  readonly passed = signal<{ text: RoomText; results?: OwnResults } | null>(null);
  /** The texts that were edited since the engine was last given them. */
  readonly #unread = new Set<keyof RoomText>();
  #isReading = false;

  readonly grammarKey: ReadonlySignal<string | null> = computed(() =>
    this.grammar.value && grammarKey(this.grammar.value)
  );

  readonly current: ReadonlySignal<RoomText> = computed(() => ({
    grammar: this.grammarField.text.value,
    strings: this.stringsField.text.value,
  }));

  readonly fingerprint: ReadonlySignal<string> = computed(() => fingerprint(this.current.value));

  /** Whether a grammar has come where there was none, and nothing is known of it yet. */
  readonly isAwaited: ReadonlySignal<boolean> = computed(() =>
    this.grammarReading.value.text === "" && this.grammarField.text.value !== ""
  );

  readonly unreadable: ReadonlySignal<boolean> = computed(() =>
    !this.grammarReading.value.grammar && !this.isAwaited.value
  );

  constructor(doc: Y.Doc, keyOf: (name: string) => string) {
    const field = (name: keyof RoomText): Field =>
      new Field(name, keyOf(name), doc, () => this.#changed(name));
    this.grammarField = field(GRAMMAR_FIELD);
    this.stringsField = field(STRINGS_FIELD);
  }

  /** A reading is never cancelled, or a large grammar would go unread for as long as anyone types. */
  async #changed(name: keyof RoomText): Promise<void> {
    this.#unread.add(name);
    if (this.#isReading) return;
    this.#isReading = true;
    try {
      while (this.#unread.size > 0) await this.#read();
    } finally {
      this.#isReading = false;
    }
  }

  async #read(): Promise<void> {
    const text = this.current.value;
    const edit = {
      text,
      isGrammarNew: this.#unread.has(GRAMMAR_FIELD),
      earlier: this.grammar.value,
    };
    this.#unread.clear();
    const read: AnswerTo<"quickPass"> = await ask("quickPass", edit, { lane: "typing" })
      .catch(() => ask("readRoom", edit, { lane: "typing" }))
      .catch((error) => unread(edit, error));
    batch(() => {
      this.passed.value = { text, results: read.results };
      this.stringsReading.value = read.strings;
      if (!read.grammar) return;
      this.grammarReading.value = read.grammar;
      const { grammar } = read.grammar;
      if (grammar && grammarKey(grammar) !== this.grammarKey.value) this.grammar.value = grammar;
    });
  }
}
