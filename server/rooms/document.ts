import { Buffer } from "node:buffer";
import * as Y from "yjs";
import type { Answer } from "../../core/problems/problem.ts";
import { GRAMMAR_FIELD, type RoomText, STRINGS_FIELD, WIRE_LIMITS } from "../protocol.ts";
import { AnswerFields } from "./answer_fields.ts";
import { admit } from "./updates/admission.ts";
import { Draft } from "./updates/draft.ts";
import { retype, Suspects } from "./updates/mending.ts";
import { itemsOf, piecesIn, textOf } from "./updates/pieces.ts";
import { replay } from "./updates/replay.ts";
import { allowanceFor, countsOf, MOST, tooMany } from "./updates/room_size.ts";
import { checkGrowth } from "./updates/text_limits.ts";
import { checkStateVector, type Piece, readUpdate } from "./updates/update_form.ts";

/** About the most that a piece's ids and lengths take when encoded. */
const PIECE_BYTES = 48;

export interface Edited {
  /** What was new in the update; null when nothing was. */
  change: Uint8Array | null;
  /** Whether a part was left out because it builds on something that the room lacks. */
  hasGap: boolean;
}

/**
 * A room's Y.Doc. It never holds back part of an update, so its changes replay in order; and all its
 * items are sound (updates/origins.ts), so they give one text in whatever order they are applied.
 */
export class RoomDocument {
  readonly #doc = new Y.Doc();
  readonly #fields = [GRAMMAR_FIELD, STRINGS_FIELD].map((name) => this.#doc.getText(name));
  readonly #answers = new AnswerFields(this.#doc);
  #text: RoomText | null = null;
  #stateVector: Uint8Array | null = null;
  #suspects = new Suspects();
  #most = MOST;
  /** The size at the last encoding, plus what each change since may have added. */
  #estimatedBytes = 0;

  get text(): RoomText {
    return this.#text ??= this.#textBy((field) => field.toString());
  }

  /** The other fields, by problem. It is the same object until one of them changes. */
  get answers(): ReadonlyMap<string, Answer> {
    return this.#answers.all;
  }

  /** Whether nobody has ever typed in the field. */
  isUnused(name: string): boolean {
    return !this.#doc.share.get(name)?._start;
  }

  /** Whether a stored update, taken since loading, did not fit with what this copy holds. */
  get hasDiverged(): boolean {
    return !this.#suspects.isEmpty;
  }

  stateVector(): Uint8Array {
    return this.#stateVector ??= Y.encodeStateVector(this.#doc);
  }

  missingFrom(stateVector: Uint8Array): Uint8Array {
    checkStateVector(stateVector, this.#most);
    return Y.encodeStateAsUpdate(this.#doc, stateVector);
  }

  /** Whether applying the update would change nothing. */
  holds(update: Uint8Array): boolean {
    const { store } = this.#doc;
    using _fields = this.#answers.whileNamed();
    const { pieces, deletions } = readUpdate(update, this.#doc, this.#most);
    const isKnown = ({ id, length }: Piece): boolean =>
      id.clock + length <= Y.getState(store, id.client);
    return pieces.values().every((ofClient) => ofClient.every(isKnown)) &&
      deletions.every(({ client, from, to }) =>
        to <= Y.getState(store, client) &&
        piecesIn(store, client, from, to).every(({ deleted }) => deleted)
      );
  }

  encode(): Uint8Array {
    const whole = Y.encodeStateAsUpdate(this.#doc);
    this.#estimatedBytes = whole.length;
    return whole;
  }

  /** Applies a client's update, or refuses it whole if it is ill-formed or passes a limit. */
  edit(bytes: Uint8Array, mayBeConcurrent: boolean): Edited {
    using _fields = this.#answers.whileNamed();
    const update = readUpdate(bytes, this.#doc, this.#most);
    const [before, clientsBefore] = [this.text, this.#doc.store.clients.size];
    let hasGap = false;
    const change = this.#changeBy(() =>
      Draft.write(this.#doc, (draft) => {
        hasGap = admit(draft, update);
        if (draft.added.length + draft.cuts.length === 0) return;
        const { clients, pieces } = countsOf(draft.store);
        if (clients > Math.max(this.#most.clients, clientsBefore)) throw tooMany("clients");
        if (pieces > this.#most.pieces) throw tooMany("pieces");
        const inserted = draft.added.map(textOf).join("");
        checkGrowth(before, inserted, () => this.#textAfter(draft), mayBeConcurrent);
        this.#checkBytes(draft, Buffer.byteLength(inserted));
        this.#answers.begin(draft.added, this.#most.fields);
      })
    );
    return { change, hasGap };
  }

  /**
   * Takes a stored update, a short slice of the work at each step. Gives each slice's change to
   * `changed`, which a room that is only being loaded leaves out.
   */
  *replay(update: Uint8Array, changed?: (change: Uint8Array) => void): Generator<void, void> {
    const applySlice = replay(this.#doc, update, this.#suspects);
    this.#estimatedBytes += update.length;
    for (let hasMore = true; hasMore; yield) {
      const work = (): void => void (hasMore = applySlice());
      const change = changed ? this.#changeBy(work) : work();
      this.#text = this.#stateVector = null;
      if (change && !this.hasDiverged) changed?.(change);
    }
  }

  /**
   * Call it once the log is replayed, up to this entry. Gives the change, if one is needed, that
   * brings clients' older copies in line. Nodes that load the same entries make the same change.
   */
  finishLoading(sequence: number): Uint8Array | null {
    const suspects = this.#suspects;
    this.#suspects = new Suspects();
    const change = suspects.isEmpty
      ? null
      : this.#changeBy(() =>
        Draft.write(this.#doc, (draft) => {
          for (const name of this.#doc.share.keys()) {
            retype(draft, this.#doc.getText(name), suspects, sequence);
          }
        })
      );
    this.#most = allowanceFor(countsOf(this.#doc.store));
    this.#answers.begin([...this.#doc.store.clients.values()].flat(), Infinity);
    return change;
  }

  #textBy(read: (field: Y.Text) => string): RoomText {
    const [grammar, strings] = this.#fields.map(read);
    return { grammar, strings };
  }

  #textAfter({ doomed }: Draft): RoomText {
    return this.#textBy((field) =>
      itemsOf(field).reduce((text, item) => doomed.has(item) ? text : text + textOf(item), "")
    );
  }

  #checkBytes({ added, cuts, doomed }: Draft, insertedBytes: number): void {
    const growth = insertedBytes + (added.length + cuts.length) * PIECE_BYTES;
    this.#estimatedBytes += growth;
    if (this.#estimatedBytes <= WIRE_LIMITS.roomBytes) return;
    const freed = doomed.values().reduce((sum, item) => sum + Buffer.byteLength(textOf(item)), 0);
    if (freed >= growth) return;
    if (this.encode().length - freed > WIRE_LIMITS.roomBytes) throw tooMany("bytes");
  }

  #changeBy(work: () => void): Uint8Array | null {
    let change: Uint8Array | null = null;
    const record = (update: Uint8Array): void => {
      change = update;
      this.#text = this.#stateVector = null;
    };
    this.#doc.on("update", record);
    try {
      work();
    } finally {
      this.#doc.off("update", record);
    }
    return change;
  }
}
