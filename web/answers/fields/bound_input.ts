import { ChangeSet, type ChangeSpec } from "@codemirror/state";
import { simpleDiffStringWithCursor } from "lib0/diff";
import type * as Y from "yjs";
import { toast } from "../../ui/toast.tsx";
import type { Workspace } from "../workspace.ts";

/** An input drops line breaks, which would put its offsets out of step with the Y.Text's. */
const onOneLine = (text: string): string => text.replace(/[\r\n]/g, " ");

/**
 * An input that holds just what a field holds. Each edit is in the Y.Text before its event ends, one
 * that an input method is still composing too. To set the input's value would end that composing,
 * so meanwhile others' changes wait to be shown, and one's own are placed around them.
 */
export class BoundInput {
  readonly #shared: Y.Text;
  readonly #listening = new AbortController();
  /** What the input held after its last edit. */
  #shown = "";
  /** From that to the Y.Text. */
  #unseen = ChangeSet.empty(0);
  #isComposing = false;
  #isWriting = false;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly workspace: Workspace,
    private readonly field: string,
  ) {
    this.#shared = workspace.text(field);
    this.#show();
    this.#shared.observe(this.#hear);
    const on = (type: string, listener: () => void) =>
      input.addEventListener(type, listener, { signal: this.#listening.signal });
    on("input", () => this.#take());
    on("compositionstart", () => this.#isComposing = true);
    on("compositionend", () => this.settle());
    on("blur", () => this.settle());
  }

  destroy(): void {
    this.#listening.abort();
    this.#shared.unobserve(this.#hear);
  }

  /** Takes what the input holds as finished. A script's edit ends composing, and not always with an event. */
  settle(): void {
    this.#isComposing = false;
    this.#take();
  }

  /** Carries an edit of the input to the Y.Text, or takes it back if it is refused. */
  #take(): void {
    const { input, workspace, field } = this;
    const typed = input.value.toWellFormed();
    if (typed !== this.#shown) {
      const before = this.#shown;
      // The diff's cursor is where the edit began, which tells `aa` from `a` typed before an `a`.
      const start = (input.selectionEnd ?? 0) - Math.max(0, typed.length - before.length);
      const { index, remove, insert } = simpleDiffStringWithCursor(before, typed, start);
      const change = ChangeSet.of({ from: index, to: index + remove, insert }, before.length);
      const refusal = workspace.refusal(field, typed);
      if (refusal) toast(refusal);
      if (refusal || !workspace.editable.peek()) this.#isComposing = false;
      else if (this.#write(change.map(this.#unseen))) {
        this.#unseen = this.#unseen.map(change, true);
        this.#shown = typed;
      } else return workspace.options.onStranded?.(workspace.options.nameOf(field), typed);
    }
    if (!this.#isComposing) this.#show();
  }

  /** Whether the Y.Text took it. An observer throws only once the edit is made. */
  #write(change: ChangeSet): boolean {
    const shared = this.#shared;
    let isMade = false;
    this.#isWriting = true;
    try {
      shared.doc!.transact(() => {
        change.iterChanges((fromBefore, toBefore, from, _, inserted) => {
          shared.delete(from, toBefore - fromBefore);
          shared.insert(from, inserted.toString());
        });
        isMade = true;
      }, this.workspace);
    } catch (error) {
      reportError(error);
    }
    this.#isWriting = false;
    return isMade;
  }

  readonly #hear = ({ delta }: Y.YTextEvent): void => {
    if (this.#isWriting) return;
    const changes: ChangeSpec[] = [];
    let from = 0;
    for (const { insert, retain = 0, delete: removed = 0 } of delta) {
      changes.push({ from, to: from + removed, insert: onOneLine(String(insert ?? "")) });
      from += retain + removed;
    }
    this.#unseen = this.#unseen.compose(ChangeSet.of(changes, this.#unseen.newLength));
    if (!this.#isComposing) this.#show();
  };

  #show(): void {
    const { input } = this;
    const text = onOneLine(this.#shared.toString());
    if (input.value !== text) {
      const { selectionStart, selectionEnd, selectionDirection } = input;
      const [from, to] = [selectionStart, selectionEnd]
        .map((offset) => this.#unseen.mapPos(Math.min(offset ?? 0, this.#unseen.length)));
      input.value = text;
      // Safari gives the focus to any input whose selection is set.
      if (input === document.activeElement) input.setSelectionRange(from, to, selectionDirection!);
    }
    this.#shown = text;
    this.#unseen = ChangeSet.empty(text.length);
  }
}
