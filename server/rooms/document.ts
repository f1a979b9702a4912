import * as Y from "yjs";
import { GRAMMAR_FIELD, type RoomText, STRINGS_FIELD, WIRE_LIMITS } from "../protocol.ts";
import { Refusal } from "../base/refusal.ts";
import { TEXT_LIMITS } from "./text_limits.ts";
import { insertedText } from "./update_form.ts";

export interface Applied {
  /** What was new in the update; null when nothing was. */
  change: Uint8Array | null;
  /** Whether a part was left out because it builds on something that the room lacks. */
  hasGap: boolean;
}

/** The first update of a room. It is made once and stored, so no copy can hold it twice. */
export function seedUpdate({ grammar, strings }: RoomText): Uint8Array {
  const doc = new Y.Doc();
  doc.getText(GRAMMAR_FIELD).insert(0, grammar);
  doc.getText(STRINGS_FIELD).insert(0, strings);
  return Y.encodeStateAsUpdate(doc);
}

/** A room's Y.Doc. It never holds back part of an update, so its changes replay in order. */
export class RoomDocument {
  readonly #doc = new Y.Doc();
  readonly #grammar = this.#doc.getText(GRAMMAR_FIELD);
  readonly #strings = this.#doc.getText(STRINGS_FIELD);
  #text: RoomText | null = null;
  /** The size at the last encoding, plus that of each change since. */
  #estimatedBytes = 0;

  get text(): RoomText {
    return this.#text ??= { grammar: this.#grammar.toString(), strings: this.#strings.toString() };
  }

  stateVector(): Uint8Array {
    return Y.encodeStateVector(this.#doc);
  }

  missingFrom(stateVector: Uint8Array): Uint8Array {
    return Y.encodeStateAsUpdate(this.#doc, stateVector);
  }

  /** Whether applying the update would change nothing. */
  holds(update: Uint8Array): boolean {
    return insertedText(update) === "" && Y.snapshotContainsUpdate(Y.snapshot(this.#doc), update);
  }

  encode(): Uint8Array {
    const whole = Y.encodeStateAsUpdate(this.#doc);
    this.#estimatedBytes = whole.length;
    return whole;
  }

  /**
   * Refuses a client's update that is ill-formed or takes the room past a limit. Two honest edits
   * can each fit and together not: one that may be concurrent is judged by its own growth alone.
   */
  check(update: Uint8Array, mayBeConcurrent: boolean): void {
    const inserted = insertedText(update);
    const atRisk = TEXT_LIMITS.filter(({ measure, growth, most }) =>
      inserted !== "" && measure(this.text) + growth(inserted) > most
    );
    if (atRisk.length === 0 && this.#estimatedBytes + update.length <= WIRE_LIMITS.roomBytes) {
      return;
    }

    const trial = new RoomDocument();
    trial.apply(this.encode());
    trial.apply(update);
    for (const { measure, most, message } of atRisk) {
      const [before, after] = [measure(this.text), measure(trial.text)];
      const judged = mayBeConcurrent ? after - before : after;
      if (after > before && judged > most) throw new Refusal("over_limit", message);
    }
    if (trial.encode().length > Math.max(WIRE_LIMITS.roomBytes, this.#estimatedBytes)) {
      const mebibytes = WIRE_LIMITS.roomBytes / 2 ** 20;
      throw new Refusal("over_limit", `A room may hold at most ${mebibytes} MiB.`);
    }
  }

  apply(update: Uint8Array): Applied {
    const applied: Applied = { change: null, hasGap: false };
    const record = (change: Uint8Array): void => {
      applied.change = change;
      this.#estimatedBytes += change.length;
      this.#text = null;
    };
    this.#doc.on("update", record);
    Y.applyUpdate(this.#doc, update);
    this.#doc.off("update", record);
    const { store } = this.#doc;
    applied.hasGap = store.pendingStructs !== null || store.pendingDs !== null;
    store.pendingStructs = store.pendingDs = null;
    return applied;
  }
}
