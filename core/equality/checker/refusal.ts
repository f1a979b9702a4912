export class Refusal extends Error {}

export function insist(holds: unknown, otherwise: string): asserts holds {
  if (!holds) throw new Refusal(otherwise);
}

export function itemAt<T>(list: T[], at: number): T {
  insist(Number.isInteger(at) && at >= 0 && at < list.length, `there is no item ${at}`);
  return list[at];
}
