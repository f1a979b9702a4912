import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import type { Answer } from "../../core/problems/problem.ts";
import { ANSWER_FIELD, answerFingerprint } from "../../server/sheet_protocol.ts";
import { RoomDoc } from "../session/room_doc.ts";
import { toast } from "../ui/toast.tsx";
import { refusalOf } from "./limits.ts";
import { Places } from "./places.ts";
import { Typing } from "./typing.ts";

/** A grade comes for an answer that may be this many edits old. */
const VERSIONS_KEPT = 100;

interface WorkspaceOptions {
  doc: Y.Doc;
  /** The name of a field's Y.Text: the field's own, after a prefix that is the same for all. */
  nameOf(field: string): string;
  editable: ReadonlySignal<boolean>;
  awareness?: Awareness;
  /** An editor holds this text for the Y.Text of this name, and could not put it there. */
  onStranded?(name: string, text: string): void;
}

/** One problem's fields in a Y.Doc. It writes nothing until somebody types. */
export class Workspace {
  readonly editable: ReadonlySignal<boolean>;
  /** Undoes this person's edits, in whichever field, and nobody else's. */
  readonly history: Y.UndoManager;
  readonly places: Places;
  readonly typing = new Typing();
  readonly #answer = signal<Answer>({});
  /** The fields that are not blank. It follows the Y.Doc by a microtask. */
  readonly answer: ReadonlySignal<Answer> = this.#answer;
  readonly #fingerprint = signal("");
  readonly fingerprint: ReadonlySignal<string> = this.#fingerprint;
  /** By fingerprint, the one last used last. */
  readonly #versions = new Map<string, Answer>();
  readonly #prefix: string;
  #unread: "typed" | "chosen" | null = null;

  constructor(readonly options: WorkspaceOptions) {
    const { doc, nameOf, editable, awareness } = options;
    this.editable = editable;
    this.#prefix = nameOf("");
    this.history = new Y.UndoManager([], { doc, trackedOrigins: new Set([this]) });
    this.places = new Places(awareness, (name) => this.#fieldOf(name));
    this.#take(this.#read());
    doc.on("update", this.#hear);
  }

  /** On a Y.Doc of its own, which nobody shares and nothing keeps. */
  static local(answer: Answer = {}): Workspace {
    const doc = new RoomDoc();
    const nameOf = (field: string) => `~/${field}`;
    for (const [field, text] of Object.entries(answer)) doc.getText(nameOf(field)).insert(0, text);
    return new Workspace({ doc, nameOf, editable: computed(() => true) });
  }

  destroy(): void {
    this.options.doc.off("update", this.#hear);
    this.history.destroy();
    this.places.destroy();
    this.typing.stop();
  }

  text(field: string): Y.Text {
    const shared = this.options.doc.getText(this.options.nameOf(field));
    this.history.addToScope(shared);
    return shared;
  }

  /** The answer that a grade belongs to, if this page has seen it lately. */
  answerOf(fingerprint: string): Answer | undefined {
    const answer = this.#versions.get(fingerprint);
    if (answer && this.#versions.delete(fingerprint)) this.#versions.set(fingerprint, answer);
    return answer;
  }

  /** Why a field cannot come to hold this text, if it cannot. */
  refusal(field: string, after: string): string | null {
    return refusalOf(
      field,
      this.options.nameOf(field),
      this.text(field),
      after,
      this.answer.peek(),
    );
  }

  /** Sets these fields as one undoable edit, and says whether it could. */
  write(fields: Answer): boolean {
    return this.#edit(fields, (shared, text) => {
      // The rest is replaced whole: pieces of two people's choices would merge into nonsense.
      const kept = text.startsWith(shared.toString()) ? shared.length : 0;
      shared.delete(kept, shared.length - kept);
      shared.insert(kept, text.slice(kept));
    });
  }

  /** Takes the end off a field, as one undoable edit. */
  cut(field: string, length: number): void {
    this.#edit(
      { [field]: this.text(field).toString().slice(0, length) },
      (shared, text) => shared.delete(text.length, shared.length - text.length),
    );
  }

  undo(): void {
    this.#travel(() => this.history.undo());
  }

  redo(): void {
    this.#travel(() => this.history.redo());
  }

  #edit(fields: Answer, change: (shared: Y.Text, text: string) => void): boolean {
    if (!this.editable.peek()) return false;
    const entries = Object.entries(fields);
    const [refusal] = entries.flatMap(([field, text]) => this.refusal(field, text) ?? []);
    if (refusal) toast(refusal);
    if (refusal) return false;
    this.history.stopCapturing();
    this.options.doc.transact(() => {
      for (const [field, text] of entries) change(this.text(field), text);
    }, this);
    this.history.stopCapturing();
    this.#unread &&= "chosen";
    return true;
  }

  /** What is undone may be out of sight, so the focus goes there. */
  #travel(step: () => unknown): void {
    if (!this.editable.peek()) return;
    const before = this.#read();
    step();
    this.#unread &&= "chosen";
    const [field] = changedFields(before, this.#read());
    if (field !== undefined) this.places.reveal(field);
  }

  /** Not at once: an editor that reports its own change cannot take another until it has done. */
  readonly #hear = (): void => {
    if (this.#unread) return;
    this.#unread = "typed";
    queueMicrotask(() => {
      const [before, after] = [this.answer.peek(), this.#read()];
      const changed = changedFields(before, after);
      const isTyped = this.#unread === "typed" && changed.length === 1;
      this.#unread = null;
      if (changed.length === 0) return;
      batch(() => {
        for (const field of changed) {
          if (isTyped) this.typing.note(field, before[field] ?? "", after[field] ?? "");
          else this.typing.stop(field);
        }
        this.#take(after);
      });
    });
  };

  #take(answer: Answer): void {
    const fingerprint = answerFingerprint(answer);
    this.#versions.delete(fingerprint);
    this.#versions.set(fingerprint, answer);
    if (this.#versions.size > VERSIONS_KEPT) this.#versions.delete([...this.#versions.keys()][0]);
    this.#answer.value = answer;
    this.#fingerprint.value = fingerprint;
  }

  #read(): Answer {
    const { doc } = this.options;
    return Object.fromEntries([...doc.share.keys()].flatMap((name) => {
      const field = this.#fieldOf(name);
      const text = field === null ? "" : doc.getText(name).toString();
      return text === "" ? [] : [[field, text]];
    }));
  }

  #fieldOf(name: string): string | null {
    const isOwn = this.#prefix === "" ? !ANSWER_FIELD.test(name) : name.startsWith(this.#prefix);
    return isOwn ? name.slice(this.#prefix.length) : null;
  }
}

function changedFields(before: Answer, after: Answer): string[] {
  return Object.keys({ ...before, ...after }).filter((field) => before[field] !== after[field]);
}
