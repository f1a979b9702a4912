import * as Y from "yjs";

/**
 * A Y.Doc whose listeners cannot harm one another. In a plain one, a listener that throws leaves its
 * transaction open for good, and no later edit is told to anyone.
 */
export class RoomDoc extends Y.Doc {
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
