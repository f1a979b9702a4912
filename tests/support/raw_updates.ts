// Writes Yjs updates byte by byte, so that they can say what no Yjs client would.
import * as encoding from "lib0/encoding";

export type Id = [client: number, clock: number];

export type RawStruct =
  | { gc: number }
  | { skip: number }
  /** A number for `text` is so many deleted characters. */
  | { text: string | number; origin?: Id; rightOrigin?: Id; field?: string };

export interface RawClient {
  id: Id;
  structs: RawStruct[];
}

export type RawDeletion = [client: number, clock: number, length: number];

export function rawUpdate(clients: RawClient[], deletions: RawDeletion[] = []): Uint8Array {
  return encoding.encode((encoder) => {
    const write = (...values: (number | string)[]) => {
      for (const value of values) {
        if (typeof value === "string") encoding.writeVarString(encoder, value);
        else encoding.writeVarUint(encoder, value);
      }
    };
    write(clients.length);
    for (const { id, structs } of clients) {
      write(structs.length, ...id);
      for (const struct of structs) {
        if ("gc" in struct) write(0, struct.gc);
        else if ("skip" in struct) write(10, struct.skip);
        else {
          const { text, origin, rightOrigin, field = "grammar" } = struct;
          const kind = typeof text === "string" ? 4 : 1;
          encoding.writeUint8(encoder, kind | (origin ? 0x80 : 0) | (rightOrigin ? 0x40 : 0));
          write(...origin ?? [], ...rightOrigin ?? []);
          if (!origin && !rightOrigin) write(1, field);
          write(text);
        }
      }
    }
    const byClient = Map.groupBy(deletions, ([client]) => client);
    write(byClient.size);
    for (const [client, ranges] of byClient) {
      write(client, ranges.length);
      for (const [, clock, length] of ranges) write(clock, length);
    }
  });
}

/** An update from so many clients, each with the one struct at this clock. */
export function crowdUpdate(count: number, clock: number, struct: RawStruct, firstId = 1) {
  return rawUpdate(
    Array.from(
      { length: count },
      (_, index) => ({ id: [firstId + index, clock], structs: [struct] }),
    ),
  );
}
