import * as Y from "yjs";
import { groupBy } from "../../core/base/group_by.ts";
import type { Answer } from "../../core/problems/problem.ts";
import { ANSWER_FIELD } from "../sheet_protocol.ts";
import { tooMany } from "./updates/room_size.ts";
import type { Piece } from "./updates/update_form.ts";

interface Place {
  problem: string;
  field: string;
}

/** The text of a Y.Doc's answer fields. A problem's is the same object until one of them changes. */
export class AnswerFields {
  #answers: ReadonlyMap<string, Answer> = new Map();
  readonly #places = new WeakMap<object, Place | null>();
  readonly #changed = new Set<object>();
  #beginnings = 0;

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

  /**
   * Counts the pieces among these that begin a field, and refuses too many: to encode each, Yjs looks
   * through all the fields for its name.
   */
  begin(pieces: Piece[], most: number): void {
    const added =
      pieces.filter((piece) =>
        piece instanceof Y.Item && !piece.origin && !piece.rightOrigin &&
        this.#placeOf(piece.parent!)
      ).length;
    if (added > 0 && this.#beginnings + added > most) throw tooMany("fields");
    this.#beginnings += added;
  }

  /** Reading an update makes each field that it names. Disposing drops those that stayed unused. */
  whileNamed(): Disposable {
    const { share } = this.doc;
    const before = share.size;
    return {
      [Symbol.dispose]: () => {
        if (share.size === before) return;
        for (const [name, field] of [...share].slice(before)) if (!field._start) share.delete(name);
      },
    };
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
