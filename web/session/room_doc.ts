import { simpleDiffString } from "lib0/diff";
import * as Y from "yjs";

/** Leaves the text's unchanged ends, and the cursors there, alone. */
export function setText(shared: Y.Text, text: string): void {
  const { index, remove, insert } = simpleDiffString(shared.toString(), text);
  shared.delete(index, remove);
  shared.insert(index, insert);
}

/**
 * A Y.Doc whose listeners cannot harm one another. In a plain one, a listener that throws leaves its
 * transaction open for good, and no later edit is told to anyone.
 */
export class RoomDoc extends Y.Doc {
  /** The text of each field that has any, by name. */
  get fields(): Record<string, string> {
    const texts = [...this.share.keys()].map((name) => [name, this.getText(name).toString()]);
    return Object.fromEntries(texts.filter(([, text]) => text !== ""));
  }

  setFields(texts: Record<string, string>): void {
    this.transact(() => {
      for (const [name, text] of Object.entries(texts)) setText(this.getText(name), text);
    });
  }

  override emit(name: string, values: unknown[]): void {
    for (const listener of [...this._observers.get(name) ?? []]) {
      try {
        listener(...values);
      } catch (error) {
        reportError(error);
      }
    }
  }
}
