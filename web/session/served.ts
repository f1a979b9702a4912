import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import type { Analysis, ServerMessage } from "../../server/protocol.ts";

/** What the server has said. */
export class Served {
  /** The newest analysis, whether or not its grammar could be read. */
  readonly analysis = signal<Analysis | null>(null);
  readonly #failed = signal<{ fingerprint: string; reason: string } | null>(null);

  /** The analysis of the editor's very text, if it has come. */
  readonly current: ReadonlySignal<Analysis | null> = computed(() =>
    this.analysis.value?.fingerprint === this.fingerprint.value ? this.analysis.value : null
  );

  /** Why the present text could not be analysed. */
  readonly failure: ReadonlySignal<string | null> = computed(() => {
    const failed = this.#failed.value;
    return failed && failed.fingerprint === this.fingerprint.value ? failed.reason : null;
  });

  constructor(private readonly fingerprint: ReadonlySignal<string>) {}

  receive(message: ServerMessage): void {
    const last = this.analysis.value;
    if (message.type === "analysis") this.#take(message.analysis);
    if (message.type === "progress" && last?.fingerprint === message.progress.fingerprint) {
      const { verdict = last.report.verdict, ...news } = message.progress;
      this.#take({ ...last, ...news, report: { ...last.report, verdict } });
    }
    if (message.type === "analysisFailed") {
      if (last) this.#take({ ...last, searching: false });
      this.#failed.value = message;
    }
  }

  #take(analysis: Analysis): void {
    batch(() => {
      this.#failed.value = null;
      this.analysis.value = analysis;
    });
  }
}
