import { batch, computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { RoomText } from "../../server/protocol.ts";
import type { OwnResults } from "../engine/answers/results.ts";
import { follow } from "../engine/ask.ts";
import type { Texts } from "./texts.ts";

/** A server that answers within this time spares the device a search of its own. */
const SERVER_HEAD_START_MS = 100;

/** The page's own counts and verdict: a quick pass on each change, and more where it must. */
export class OwnAnalysis {
  /** The text that has had its quick pass, and whether more time could add to that. */
  readonly #passed = signal<{ text: RoomText; isOpen: boolean } | null>(null);

  /** Whether the page has done all that it will do for the present text. */
  readonly isFinished: ReadonlySignal<boolean> = computed(() =>
    this.#passed.value?.text === this.texts.current.value && !this.#passed.value.isOpen
  );

  /** `tell` hears only of the text that the editor holds at that moment. */
  constructor(
    private readonly texts: Texts,
    isLeftToServer: ReadonlySignal<boolean>,
    private readonly tell: (results: OwnResults, grammar: Grammar) => void,
  ) {
    effect(() => {
      const { text, results } = texts.passed.value ?? {};
      if (text === texts.current.peek()) {
        untracked(() => this.#take(text, results, results?.isOpen ?? false));
      }
    });

    const openText = computed(() => {
      const { text, isOpen } = this.#passed.value ?? {};
      return isOpen && text === texts.current.value && !isLeftToServer.value ? text : null;
    });
    effect(() => openText.value ? this.#goOn(openText.value) : undefined);
  }

  #goOn(text: RoomText): () => void {
    let cancel = (): void => clearTimeout(timer);
    const timer = setTimeout(() => {
      cancel = follow(
        "resultsAtLength",
        text,
        { lane: "verdict" },
        (reply) =>
          this.#take(text, "value" in reply ? reply.value : undefined, reply.state === "working"),
      );
    }, SERVER_HEAD_START_MS);
    return () => cancel();
  }

  #take(text: RoomText, results: OwnResults | undefined, isOpen: boolean): void {
    batch(() => {
      this.#passed.value = { text, isOpen };
      if (results) this.tell(results, this.texts.grammar.value!);
    });
  }
}
