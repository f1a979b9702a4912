import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type * as Y from "yjs";
import type { Connection, LinkState } from "./connection.ts";
import type { OfflineCopy } from "./offline_copy.ts";

/** How long the server may confirm nothing before that is said, and before a new socket is tried. */
const SILENCE_MS = { said: 4000, retried: 15_000 };
const RENEW_MS = 1000;

export type SaveState = LinkState | "notSaved";

/** What can truthfully be said of the text in the editors, and the retries that make it saved. */
export class Saving {
  /** The text of each editor that could not be brought into step with the Y.Doc, by field. */
  readonly stranded = signal<Record<string, string> | null>(null);
  /** Whether the server has left edits unconfirmed for too long. */
  readonly isStalled = signal(false);
  /** Whether this tab has made an edit that the server has not yet said is saved. */
  readonly hasEdits = signal(false);
  #isLeaving = false;

  /** Whether no further edit could be saved. */
  readonly hasStopped: ReadonlySignal<boolean> = computed(() =>
    !!(this.stranded.value || this.connection.refusal.value)
  );

  readonly state: ReadonlySignal<SaveState> = computed(() => {
    const { state, offline, storeFault } = this.connection;
    const isOnlyInTab = offline.value && this.hasEdits.value && !this.copy.store.isWhole.value;
    const fails = this.hasStopped.value || storeFault.value || this.isStalled.value || isOnlyInTab;
    return fails ? "notSaved" : state.value;
  });

  constructor(
    doc: Y.Doc,
    private readonly connection: Connection,
    private readonly copy: OfflineCopy,
    frozen: ReadonlySignal<boolean>,
    watching: ReadonlySignal<boolean>,
  ) {
    doc.on("update", (_update, _origin, _doc, { local }) => this.hasEdits.value ||= local);
    connection.state.subscribe((state) => this.hasEdits.value &&= state !== "saved");

    const isAwaited = computed(() =>
      connection.state.value === "saving"
        ? !watching.value
        : connection.state.value === "connecting" && this.hasEdits.value
    );
    effect(() => {
      // Each confirmation starts the wait anew.
      connection.saved.value;
      this.isStalled.value = false;
      if (!isAwaited.value) return;
      const saying = setTimeout(() => this.isStalled.value = true, SILENCE_MS.said);
      const retrying = setInterval(() => {
        const hasCause = frozen.value || connection.storeFault.value || connection.isUploading;
        if (!hasCause) connection.reconnect();
      }, SILENCE_MS.retried);
      return () => [saying, retrying].forEach(clearTimeout);
    });

    // A tab that has stopped must not put back what another has discarded.
    const needsCopy = computed(() =>
      !this.hasStopped.value && ["offline", "notSaved"].includes(this.state.value)
    );
    effect(() => {
      if (!needsCopy.value) return;
      copy.renew();
      const renewing = setInterval(() => copy.renew(), RENEW_MS);
      return () => clearInterval(renewing);
    });

    addEventListener("beforeunload", (event) => {
      const isKept = copy.store.isWhole.value && !this.hasStopped.value;
      const wouldLose = this.stranded.value || (this.hasEdits.value && !isKept);
      if (wouldLose && !this.#isLeaving) event.preventDefault();
    });
  }

  strand(field: string, text: string): void {
    this.stranded.value = { ...this.stranded.value, [field]: text };
  }

  /** Gives up all that the server does not hold, and opens the room again. */
  async startOver(): Promise<void> {
    this.#isLeaving = true;
    await this.copy.discard().finally(() => location.reload());
  }
}
