import { batch, computed, type ReadonlySignal, signal } from "@preact/signals";
import { type Grammar, grammarKey } from "../../core/grammar/grammar.ts";
import type { Verdict } from "../../core/report.ts";
import { type Analysis, fingerprint, type ServerMessage } from "../../server/protocol.ts";
import type { Texts } from "./texts.ts";

/** The deep pass often decides a moment after the quick pass could not; this bridges the gap. */
const HOLD_DECIDED_MS = 450;

/** A verdict with the grammar that it is about, which may be older than the editor's. */
export interface Judged {
  verdict: Verdict;
  grammar: Grammar;
  key: string;
}

/** What the server has found. Nothing here is ever blanked: it grows stale until it is replaced. */
export class Results {
  /** The newest analysis, whether or not its grammar could be read. */
  readonly analysis = signal<Analysis | null>(null);
  /** The newest one whose grammar could be read. */
  readonly readable = signal<Analysis | null>(null);
  readonly judged = signal<Judged | null>(null);
  readonly #failed = signal<{ fingerprint: string; reason: string } | null>(null);
  #hold?: ReturnType<typeof setTimeout>;
  #waiting: Judged | null = null;

  readonly #fingerprint = computed(() => fingerprint(this.texts.current.value));
  readonly #grammarKey = computed(() => {
    const grammar = this.texts.grammar.value;
    return grammar && grammarKey(grammar);
  });

  /** Whether `readable` is about some other text than the editor's. */
  readonly stale: ReadonlySignal<boolean> = computed(() =>
    this.readable.value?.fingerprint !== this.#fingerprint.value
  );

  /** A comment or a test string changes no verdict, so this goes by the grammar as read. */
  readonly verdictStale: ReadonlySignal<boolean> = computed(() =>
    this.texts.unreadable.value || this.judged.value?.key !== this.#grammarKey.value
  );

  /** Why the present text could not be analysed. */
  readonly failure: ReadonlySignal<string | null> = computed(() => {
    const failed = this.#failed.value;
    return failed && failed.fingerprint === this.#fingerprint.value ? failed.reason : null;
  });

  constructor(private readonly texts: Texts) {}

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
    const { grammar, verdict } = analysis.report;
    batch(() => {
      this.#failed.value = null;
      this.analysis.value = analysis;
      if (grammar) this.readable.value = analysis;
      if (grammar && verdict) this.#judge({ verdict, grammar, key: grammarKey(grammar) }, analysis);
    });
  }

  #judge(next: Judged, { searching }: Analysis): void {
    const shown = this.judged.value;
    if (shown?.key === next.key && outline(shown.verdict) === outline(next.verdict)) {
      this.#waiting = null;
    } else if (searching && next.verdict.kind === "unknown" && shown?.verdict.kind !== "unknown") {
      this.#waiting = next;
      this.#hold ??= setTimeout(() => {
        this.#hold = undefined;
        if (this.#waiting) this.judged.value = this.#waiting;
      }, HOLD_DECIDED_MS);
    } else {
      this.#waiting = null;
      this.judged.value = next;
    }
  }
}

function outline(verdict: Verdict): string {
  return JSON.stringify({ ...verdict, trees: undefined });
}
