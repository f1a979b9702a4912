import type * as Y from "yjs";
import { groupBy } from "../../core/base/group_by.ts";
import type { Answer } from "../../core/problems/problem.ts";
import { ANSWER_FIELD } from "../sheet_protocol.ts";

interface Place {
  problem: string;
  field: string;
}

/** The text of a Y.Doc's answer fields. A problem's is the same object until one of them changes. */
export class AnswerFields {
  #answers: ReadonlyMap<string, Answer> = new Map();
  readonly #places = new WeakMap<object, Place | null>();
  readonly #changed = new Set<object>();

  constructor(private readonly doc: Y.Doc) {
    doc.on("afterTransaction", ({ changed }) => {
      for (const field of changed.keys()) if (this.#placeOf(field)) this.#changed.add(field);
    });
  }

  /** By problem. */
  get all(): ReadonlyMap<string, Answer> {
    if (this.#changed.size === 0) return this.#answers;
    const answers = new Map(this.#answers);
    for (const [problem, fields] of groupBy(this.#changed, (it) => this.#placeOf(it)!.problem)) {
      const texts = fields.map((field) => [this.#placeOf(field)!.field, field.toString()]);
      answers.set(problem, { ...answers.get(problem), ...Object.fromEntries(texts) });
    }
    this.#changed.clear();
    return this.#answers = answers;
  }

  #placeOf(field: object): Place | null {
    if (!this.#places.has(field)) {
      for (const [name, each] of this.doc.share) {
        if (this.#places.has(each)) continue;
        const match = ANSWER_FIELD.exec(name);
        this.#places.set(each, match && { problem: match[1], field: match[2] });
      }
    }
    return this.#places.get(field) ?? null;
  }
}
