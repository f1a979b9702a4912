import {
  computed,
  effect,
  type ReadonlySignal,
  type Signal,
  signal,
  untracked,
} from "@preact/signals";
import type { Grammar } from "../../core/grammar/grammar.ts";
import { openPanels } from "../../core/problems/panels.ts";
import type { RoomInfo, RoomText, ServerMessage } from "../../server/protocol.ts";
import { ANSWER_FIELD, type ShownProblem } from "../../server/sheet_protocol.ts";
import { ask } from "../engine/ask.ts";
import { complain, dismissToast, toast } from "../ui/toast.tsx";
import { Bench, type Source } from "./bench.ts";
import { Connection } from "./connection.ts";
import { limitPassed } from "./limits.ts";
import { type KeptText, OfflineCopy } from "./offline_copy.ts";
import { People } from "./people.ts";
import type { Results } from "./results.ts";
import { RoomDoc } from "./room_doc.ts";
import { Saving } from "./saving.ts";
import { sheetOfExercise, SheetState } from "./sheet_state.ts";
import type { Texts } from "./texts.ts";
import type { View } from "./view.ts";

/** One visit to one room: all of its state, as signals. It lasts as long as the page. */
export class Session {
  readonly doc = new RoomDoc();
  readonly key = signal("");
  readonly info = signal<RoomInfo | null>(null);
  readonly sheet = new SheetState();
  readonly #following = signal<number | null>(null);
  readonly #isConnected = computed(() => this.connection.synced.value);
  readonly #plain: Bench;
  readonly #benches = new Map<string, Bench>();
  /** The grammar on show: the room's, or that of the problem which this person is at. */
  readonly bench: Signal<Bench>;
  readonly #edits = signal(0);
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

  readonly canType: ReadonlySignal<boolean> = computed(() =>
    this.loaded.value && !this.watching.value && !this.frozen.value &&
    !this.saving.hasStopped.value
  );

  /** Whether the grammar on show can be changed. */
  readonly editable: ReadonlySignal<boolean> = computed(() =>
    this.canType.value && this.bench.value.source.kind !== "given"
  );

  /** What to call the room in a list or a tab: its title, or else how its grammar begins. */
  readonly label: ReadonlySignal<string> = computed(() =>
    this.info.value?.title ||
    (/\S.{0,59}/u.exec(this.texts.grammarField.text.value)?.[0].trim() ?? "")
  );

  /** What the editors hold, even where the Y.Doc does not. */
  readonly ownText: ReadonlySignal<KeptText> = computed(() => {
    this.#edits.value;
    const fields = { ...this.doc.fields, ...this.saving.stranded.value };
    const [grammar, strings] = [this.texts.grammarField, this.texts.stringsField]
      .map(({ key, text }) =>
        this.bench.value.source.kind === "given" ? text.value : fields[key] ?? ""
      );
    const hasAnswers = this.bench.value !== this.#plain ||
      Object.keys(fields).some((name) => ANSWER_FIELD.test(name));
    return { grammar, strings, ...hasAnswers && { fields } };
  });

  constructor(readonly id: string, key: string, readonly embedded: boolean) {
    const { doc, sheet } = this;
    this.key.value = key;
    this.#plain = new Bench({ kind: "plain" }, doc, this.#isConnected, this.#following);
    this.bench = signal(this.#plain);
    this.offlineCopy = new OfflineCopy(id, doc);
    const visit = this.offlineCopy.recall(key);
    this.info.value = visit?.info ?? null;
    sheet.told.value = visit?.sheet ?? null;
    this.connection = new Connection(id, key, doc, (message) => this.#receive(message));
    this.saving = new Saving(doc, this.connection, this.offlineCopy, this.frozen, this.watching);
    const present = computed(() => this.info.value !== null && !this.watching.value);
    this.people = new People(this.connection.awareness, computed(() => this.view), sheet, present);
    doc.on("update", () => this.#edits.value++);

    effect(() => {
      const info = this.info.value;
      if (info) this.offlineCopy.keep(this.key.value, { info, sheet: sheet.told.value });
    });
    effect(() => {
      const info = this.info.value;
      if (info?.class && !sheet.told.value && this.connection.offline.value) {
        sheet.told.value = sheetOfExercise(info.class);
      }
      const hasText = this.connection.synced.value || this.offlineCopy.store.hasRead.value;
      if (info && hasText && (!info.class || sheet.told.value)) this.loaded.value = true;
    });
    effect(() => {
      const [problem, mainId] = [sheet.problem.value, sheet.told.value?.mainId];
      if (problem) untracked(() => this.#turnTo(problem, problem.id === mainId));
    });
  }

  get texts(): Texts {
    return this.bench.value.texts;
  }

  get results(): Results {
    return this.bench.value.results;
  }

  get view(): View {
    return this.bench.value.view;
  }

  /**
   * Sets either text or both as one undoable edit, and says `done` with a way to undo it. A caller
   * that has waited for the text names the bench that it was meant for.
   */
  replaceText(text: Partial<RoomText>, done: string, meant: Bench = this.bench.value): void {
    if (meant !== this.bench.value) {
      return toast("Nothing was changed: you are at another problem.");
    }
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
      run: () => this.canType.value && changed.forEach(({ history }) => history.undo()),
    });
    // After one more edit the button would undo that instead.
    for (const { history } of changed) {
      history.once("stack-item-added", dismissToast);
      history.once("stack-item-popped", dismissToast);
    }
  }

  /** Makes these tokens a test string, if they are not one and the room can be edited; picks them. */
  async addString(tokens: string[], grammar: Grammar): Promise<void> {
    const bench = this.bench.value;
    this.view.choose(tokens);
    const wanted = JSON.stringify(tokens);
    const { strings } = this.texts.stringsReading.value;
    if (!this.editable.value || strings.some(({ tokens }) => JSON.stringify(tokens) === wanted)) {
      return;
    }
    const line = await ask("printString", { tokens, grammar }, { lane: "typing" }).catch(complain);
    const before = this.texts.stringsField.shared.toString().replace(/[^\n]$/, "$&\n");
    if (line === undefined || before.split("\n").includes(line)) return;
    this.replaceText({ strings: before + line }, "Added a test string.", bench);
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
    else if (message.type === "sheet" || message.type === "grade") this.sheet.receive(message);
    else this.#plain.results.served.receive(message);
  }

  #turnTo(problem: ShownProblem, isMain: boolean): void {
    const { id, kind, grammar = "", string = "" } = problem;
    const source: Source = { kind: kind === "grammar" ? "answer" : "given", problem: id };
    const name = `${source.kind} ${id}`;
    const bench = isMain
      ? this.#plain
      : this.#benches.get(name) ?? new Bench(source, this.doc, this.#isConnected, this.#following);
    // The panel that the address names belongs to the first problem on show.
    if (this.#benches.size === 0) bench.view.panel.value = this.#plain.view.panel.value;
    if (!isMain && this.#benches.size === 0) this.#plain.view.panel.value = "";
    this.#benches.set(name, bench);
    bench.view.allowedPanels.value = openPanels(problem);
    if (source.kind === "given") {
      bench.texts.grammarField.replace(grammar);
      bench.texts.stringsField.replace(string);
    }
    this.bench.value = bench;
  }
}
