import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Count } from "../../core/base/count.ts";
import { type Grammar, grammarKey } from "../../core/grammar/grammar.ts";
import type { Diagnostic } from "../../core/report.ts";
import type { OwnResults } from "../engine/answers/results.ts";
import { type AskOptions, follow } from "../engine/ask.ts";
import { type Caveats, caveatsOf } from "./caveats.ts";
import { type Counts, nextCounts, type ShownResult, whileCounting } from "./counts.ts";
import { OwnAnalysis } from "./own_analysis.ts";
import { Served } from "./served.ts";
import type { Texts } from "./texts.ts";
import { type Judged, Verdicts } from "./verdicts.ts";

/** Most witnesses are counted at once, and need no worker of their own started. */
const WITNESS_TRIES: AskOptions[] = [{ lane: "typing", budgetMs: 30 }, { lane: "verdict" }];

/**
 * The best that the page and the server have found. Only a result for the editor's very text is
 * taken in, and nothing is ever blanked: it grows stale until it is replaced.
 */
export class Results {
  readonly served: Served;
  readonly #own: OwnAnalysis;
  readonly #counts = signal<Counts | null>(null);
  readonly #verdicts = new Verdicts();

  readonly judged: ReadonlySignal<Judged | null> = this.#verdicts.shown;

  readonly countsStale: ReadonlySignal<boolean> = computed(() =>
    this.#counts.value?.fingerprint !== this.texts.fingerprint.value
  );

  /** A comment or a test string changes no verdict, so this goes by the grammar as read. */
  readonly verdictStale: ReadonlySignal<boolean> = computed(() => {
    const key = this.judged.value?.key;
    if (!this.countsStale.value) return key !== this.#verdicts.best.value?.key;
    return !this.texts.grammarReading.value.grammar || key !== this.texts.grammarKey.value;
  });

  #caveats: Caveats = { asRead: "", isEmpty: false };

  /** Those of the verdict that is shown, which stay with it while it is stale. */
  readonly caveats: ReadonlySignal<Caveats> = computed(() => {
    const reading = this.texts.grammarReading.value;
    const isJudged = reading.grammar && this.judged.value?.key === this.texts.grammarKey.value;
    return isJudged ? this.#caveats = caveatsOf(reading) : this.#caveats;
  });

  /** Whether the server has finished with the present text, or is at work on it. */
  readonly #isLeftToServer = computed(() => {
    const analysis = this.served.current.value;
    return analysis !== null && !this.served.failure.value &&
      (!analysis.searching || this.isConnected.value);
  });

  /** Whether better results for the present text may still come. */
  readonly searching: ReadonlySignal<boolean> = computed(() =>
    this.#isLeftToServer.value ? this.served.current.value!.searching : !this.#own.isFinished.value
  );

  /** One for each test string, of the newest text whose grammar could be read. */
  readonly strings: ReadonlySignal<ShownResult[]> = computed(() => {
    const counts = this.#counts.value;
    if (!counts) return [];
    return counts.hasGaps && this.searching.value ? whileCounting(counts) : counts.strings;
  });

  /** What is wrong with the present text, once no more counting is going to change that. */
  readonly diagnostics: ReadonlySignal<Diagnostic[]> = computed(() =>
    this.countsStale.value || this.strings.value.some(({ awaited }) => awaited)
      ? []
      : this.#counts.value!.diagnostics
  );

  constructor(
    private readonly texts: Texts,
    private readonly isConnected: ReadonlySignal<boolean>,
  ) {
    this.served = new Served(texts.fingerprint);
    this.#own = new OwnAnalysis(
      texts,
      this.#isLeftToServer,
      (...found) => this.#take(...found, false),
    );
    effect(() => {
      const report = this.served.current.value?.report;
      if (report?.grammar) untracked(() => this.#take(report, report.grammar!, true));
    });
    effect(() => this.#countWitness());
  }

  #take(found: Omit<OwnResults, "isOpen">, grammar: Grammar, isFromServer: boolean): void {
    const { strings, diagnostics, verdict, precedence, witnessTrees: trees } = found;
    const counts = { fingerprint: this.texts.fingerprint.value, strings, diagnostics };
    batch(() => {
      this.#counts.value = nextCounts(this.#counts.value, counts, isFromServer);
      if (!verdict) return;
      const judged = { verdict, grammar, key: grammarKey(grammar), trees, precedence };
      const tested = strings.map(({ tokens }) => tokens);
      this.#verdicts.take({ ...judged, isFromServer, tested }, this.searching.value);
    });
  }

  /** The server's verdict comes without the number of its witness's trees. */
  #countWitness(): (() => void) | undefined {
    const judged = this.#verdicts.best.value;
    if (judged?.verdict.kind !== "ambiguous" || judged.trees !== undefined) return;
    const string = { grammar: judged.grammar, tokens: judged.verdict.witness };
    const take = (trees: Count) =>
      this.#verdicts.take({ ...judged, trees, isFromServer: false, tested: [] }, false);
    let cancel: () => void;
    function count([options, ...later]: AskOptions[]): void {
      cancel = follow("countTrees", string, options, (reply) => {
        if (reply.state === "done") take(reply.value);
        else if (reply.state === "outOfTime" && later.length > 0) count(later);
      });
    }
    count(WITNESS_TRIES);
    return () => cancel();
  }
}
