import { signal } from "@preact/signals";
import { CONTENT_OF, type Kind } from "../../../core/problems/problem.ts";
import {
  type DraftProblem,
  PROBLEM_DEFAULTS,
  type Sheet,
  type SheetProblem,
} from "../../../core/problems/sheet.ts";
import { ask } from "../../engine/ask.ts";
import { forget, recall, remember } from "../../ui/storage.ts";

export interface Content {
  title: string;
  intro: string;
  problems: DraftProblem[];
  /** While the sheet is edited as a file, this is the draft, and the fields above are out of date. */
  markdown: string | null;
  /** The sheet that a correction began from. */
  base?: Sheet;
}

const MOST_REPLACED = 10;

/** With an id from the start, a problem is never taken for the correction of one that was removed. */
export function newId(kind: Kind): string {
  return `${kind}-${Math.random().toString(36).slice(2, 7)}`;
}

export function newProblem(kind: Kind): DraftProblem {
  const needsMethod = CONTENT_OF[kind].includes("method");
  return { ...PROBLEM_DEFAULTS, kind, ...needsMethod && { method: "ll1" } };
}

export const BLANK: Content = {
  title: "",
  intro: "",
  problems: [newProblem("grammar")],
  markdown: null,
};

export function contentOf({ title, intro, problems }: Sheet): Content {
  return { title, intro, problems, markdown: null };
}

/** A sheet that is being written. Every change is kept in this browser until the sheet is sent. */
export class Draft {
  readonly content = signal(BLANK);
  readonly chosen = signal(0);
  /** Rises whenever editors must be made anew, since they read their text only at the start. */
  readonly generation = signal(0);
  /** What imports, removals and fresh starts did away with, the last first. */
  readonly replaced = signal<Content[]>([]);
  readonly isKept = signal(true);
  readonly #name: string;

  /** `earlier` are the problems of the running class that the draft corrects. */
  constructor(name: string, public start: Content, public earlier: SheetProblem[] = []) {
    this.#name = `draft:${name}`;
    this.content.value = recall<Content>(this.#name) ?? start;
    this.replaced.value = recall<Content[]>(`${this.#name}:replaced`) ?? [];
    addEventListener("beforeunload", (event) => this.isKept.value || event.preventDefault());
  }

  get isUntouched(): boolean {
    return JSON.stringify(this.content.value) === JSON.stringify(this.start);
  }

  change(change: Partial<Content>): void {
    this.content.value = { ...this.content.value, ...change };
    this.isKept.value = remember(this.#name, this.content.value);
  }

  changeProblem(at: number, change: Partial<DraftProblem>): void {
    const { problems } = this.content.value;
    this.change({ problems: problems.with(at, { ...problems[at], ...change }) });
  }

  /** Changes the list of problems, and turns to the one at this place. */
  rearrange(problems: DraftProblem[], chosen: number): void {
    this.change({ problems });
    this.choose(chosen);
  }

  choose(at: number): void {
    this.chosen.value = Math.max(0, Math.min(at, this.content.value.problems.length - 1));
    this.generation.value++;
  }

  /** Changes much at once, and keeps what was there for `bringBack`. */
  replace(change: Partial<Content>): void {
    if (!this.isUntouched) this.#keepReplaced([this.content.value, ...this.replaced.value]);
    this.change(change);
    this.choose(this.chosen.value);
  }

  /** The present draft goes to the back, so that pressing on leads through all of them. */
  bringBack(): void {
    const [last, ...others] = this.replaced.value;
    this.#keepReplaced(this.isUntouched ? others : [...others, this.content.value]);
    this.change(last);
    this.choose(this.chosen.value);
  }

  /** Takes a file into the form, or else as it is, so that its faults can be mended on their lines. */
  async open(text: string): Promise<void> {
    const { sheet, faults } = await ask("sheetIn", { text, earlier: this.earlier });
    this.replace(sheet && faults.length === 0 ? contentOf(sheet) : { markdown: text });
  }

  /** The draft as the server takes it. A file with an error is refused with its line. */
  async finished(): Promise<Content> {
    const content = this.content.value;
    if (content.markdown === null) return content;
    const { sheet, faults } = await ask("sheetIn", {
      text: content.markdown,
      earlier: this.earlier,
    });
    if (sheet) return contentOf(sheet);
    const { line, message } = faults.find(({ severity }) => severity === "error")!;
    throw new Error(`Line ${line}: ${message}`);
  }

  async asText(): Promise<string> {
    const { markdown, title, intro, problems } = this.content.value;
    return markdown ?? await ask("sheetText", { title, intro, problems, earlier: this.earlier });
  }

  /** Call it once the server has the sheet. */
  discard(): void {
    this.isKept.value = true;
    forget(this.#name);
    // A draft of some other sheet was never sent.
    this.#keepReplaced(
      this.replaced.value.filter(({ title }) => title !== this.content.value.title),
    );
  }

  #keepReplaced(drafts: Content[]): void {
    remember(`${this.#name}:replaced`, this.replaced.value = drafts.slice(0, MOST_REPLACED));
  }
}
