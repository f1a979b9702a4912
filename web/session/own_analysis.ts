import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Grammar } from "../../core/grammar/grammar.ts";
import type { RoomText } from "../../server/protocol.ts";
import type { OwnResults } from "../engine/answers/results.ts";
import { follow } from "../engine/ask.ts";
import type { Reply } from "../engine/messages.ts";
import type { Texts } from "./texts.ts";

const QUICK_MS = 45;

/** A server that answers within this time spares the device a search of its own. */
const SERVER_HEAD_START_MS = 200;

/** The page's own counts and verdict: a quick pass on each change, and more where it must. */
export class OwnAnalysis {
  /** The text that has had its quick pass, and whether more time could add to that. */
  readonly #passed = signal<{ text: RoomText; isOpen: boolean } | null>(null);

  /** Whether the page has done all that it will do for the present text. */
  readonly isFinished: ReadonlySignal<boolean> = computed(() =>
    this.texts.unreadable.value ||
    (this.#passed.value?.text === this.texts.current.value && !this.#passed.value.isOpen)
  );

  /** `tell` hears only of the text that the editor holds at that moment. */
  constructor(
    private readonly texts: Texts,
    isLeftToServer: ReadonlySignal<boolean>,
    private readonly tell: (results: OwnResults, grammar: Grammar) => void,
  ) {
    effect(() => {
      if (!texts.isRead.value || texts.unreadable.value) return;
      const text = texts.current.value;
      const options = { lane: "typing", budgetMs: QUICK_MS } as const;
      return follow("results", text, options, (reply) => this.#hear(text, reply, "quick"));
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
      const hear = (reply: Reply<OwnResults>) => this.#hear(text, reply, "long");
      cancel = follow("resultsAtLength", text, { lane: "verdict" }, hear);
    }, SERVER_HEAD_START_MS);
    return () => cancel();
  }

  #hear(text: RoomText, reply: Reply<OwnResults>, pass: "quick" | "long"): void {
    const results = "value" in reply ? reply.value : null;
    const isOpen = pass === "quick" ? results?.isOpen ?? true : reply.state === "working";
    batch(() => {
      this.#passed.value = { text, isOpen };
      if (results) this.tell(results, this.texts.grammar.value!);
    });
  }
}
