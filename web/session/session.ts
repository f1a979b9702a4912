import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { RoomInfo, RoomText, ServerMessage } from "../../server/protocol.ts";
import { ask } from "../engine/ask.ts";
import { complain, dismissToast, toast } from "../ui/toast.tsx";
import { Connection } from "./connection.ts";
import { limitPassed } from "./limits.ts";
import { OfflineCopy } from "./offline_copy.ts";
import { People } from "./people.ts";
import { Results } from "./results.ts";
import { RoomDoc } from "./room_doc.ts";
import { Saving } from "./saving.ts";
import { Texts } from "./texts.ts";
import { View } from "./view.ts";

/** One visit to one room: all of its state, as signals. It lasts as long as the page. */
export class Session {
  readonly key = signal("");
  readonly info = signal<RoomInfo | null>(null);
  readonly texts: Texts;
  readonly results: Results;
  readonly view: View;
  readonly connection: Connection;
  readonly people: People;
  readonly offlineCopy: OfflineCopy;
  readonly saving: Saving;
  /** Whether there has been text to show, from the server or from this browser. */
  readonly loaded = signal(false);

  readonly frozen: ReadonlySignal<boolean> = computed(() =>
    this.info.value?.role === "editor" && this.info.value.class?.frozen === true
  );

  readonly watching: ReadonlySignal<boolean> = computed(() => this.info.value?.role === "viewer");

  readonly editable: ReadonlySignal<boolean> = computed(() =>
    this.loaded.value && !this.watching.value && !this.frozen.value &&
    !this.saving.hasStopped.value
  );

  /** What to call the room in a list or a tab: its title, or else how its grammar begins. */
  readonly label: ReadonlySignal<string> = computed(() =>
    this.info.value?.title ||
    (/\S.{0,59}/u.exec(this.texts.grammarField.text.value)?.[0].trim() ?? "")
  );

  /** What the editors hold, even where the Y.Doc does not. */
  readonly ownText: ReadonlySignal<RoomText> = computed(() => ({
    ...this.texts.current.value,
    ...this.saving.stranded.value,
  }));

  constructor(readonly id: string, key: string, readonly embedded: boolean) {
    const doc = new RoomDoc();
    this.key.value = key;
    this.texts = new Texts(doc);
    this.results = new Results(this.texts, computed(() => this.connection.synced.value));
    this.view = new View(this.texts, this.results);
    this.offlineCopy = new OfflineCopy(id, doc);
    this.info.value = this.offlineCopy.recall(key);
    this.connection = new Connection(id, key, doc, (message) => this.#receive(message));
    this.saving = new Saving(doc, this.connection, this.offlineCopy, this.frozen, this.watching);
    const present = computed(() => this.info.value !== null && !this.watching.value);
    this.people = new People(this.connection.awareness, this.view, present);

    effect(() => {
      if (this.info.value) this.offlineCopy.keep(this.key.value, this.info.value);
    });
    effect(() => {
      const hasText = this.connection.synced.value || this.offlineCopy.store.hasRead.value;
      if (this.info.value && hasText) this.loaded.value = true;
    });
  }

  /** Sets either text or both as one undoable edit, and says `done` with a way to undo it. */
  replaceText(text: Partial<RoomText>, done: string): void {
    if (!this.editable.value) return toast("This room cannot be edited from here.");
    const { grammarField, stringsField } = this.texts;
    const fields = [grammarField, stringsField].filter(({ name }) => text[name] !== undefined);
    for (const { name, shared } of fields) {
      const refusal = limitPassed(name, shared.toString(), text[name]!);
      if (refusal) return toast(refusal);
    }
    const changed = fields.filter((field) => field.replace(text[field.name]!));
    if (changed.length === 0) return toast("The room holds this text already.");
    toast(done, {
      label: "Undo",
      run: () => this.editable.value && changed.forEach(({ history }) => history.undo()),
    });
    // After one more edit the button would undo that instead.
    for (const { history } of changed) {
      history.once("stack-item-added", dismissToast);
      history.once("stack-item-popped", dismissToast);
    }
  }

  /** Makes these tokens a test string, if they are not one and the room can be edited; picks them. */
  async addString(tokens: string[], grammar: Grammar): Promise<void> {
    this.view.choose(tokens);
    const wanted = JSON.stringify(tokens);
    const { strings } = this.texts.stringsReading.value;
    if (!this.editable.value || strings.some(({ tokens }) => JSON.stringify(tokens) === wanted)) {
      return;
    }
    const line = await ask("printString", { tokens, grammar }, { lane: "typing" }).catch(complain);
    const before = this.texts.stringsField.shared.toString().replace(/[^\n]$/, "$&\n");
    if (line === undefined || before.split("\n").includes(line)) return;
    this.replaceText({ strings: before + line }, "Added a test string.");
  }

  /** Goes on under a key that has replaced this visit's own. */
  changeKey(key: string): void {
    this.key.value = key;
    history.replaceState(null, "", `#${key}`);
    this.connection.reconnect(key);
  }

  #receive(message: ServerMessage): void {
    if (message.type === "room") this.info.value = message.room;
    else if (message.type === "watchers") this.people.watchers.value = message.count;
    else this.results.served.receive(message);
  }
}
