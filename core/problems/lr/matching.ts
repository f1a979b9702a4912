import { areSameItems, type Automaton } from "./automaton.ts";
import type { TypedRow } from "./typed_rows.ts";

/** Which of the student's states stands for which of the automaton's. It is one to one. */
export interface Matching {
  rows: TypedRow[];
  rowOf: Map<number, TypedRow>;
  stateOf: Map<number, number>;
}

/** The right items outweigh a transition, which outweighs a kernel that is partly right. */
const WEIGHTS = { items: 4, kernel: 3, transition: 2.5, overlap: 1, noWayThere: 0.1 };

/** Pairs off the likeliest first, so that a state with wrong items is known by the way to it. */
export function matchStates(rows: TypedRow[], automaton: Automaton): Matching {
  const { states, budget } = automaton;
  const kernels = states.map(({ items }) => automaton.kernelOf(items));
  const affinities = new Map(rows.map((row) => {
    const kernel = automaton.kernelOf(row.items ?? new Map());
    return [
      row.number,
      states.map(({ items }, state) => {
        budget.spend(4 + kernel.size);
        const shared = [...kernel.keys()].filter((item) => kernels[state].has(item)).length;
        if (shared === 0) return 0;
        return WEIGHTS.overlap * shared / Math.max(kernel.size, kernels[state].size) +
          (areSameItems(kernel, kernels[state]) ? WEIGHTS.kernel : 0) +
          (areSameItems(row.items!, items) ? WEIGHTS.items : 0);
      }),
    ];
  }));
  const targets = new Set(rows.flatMap(({ moves }) => [...moves.values()]));
  for (const { number, items } of rows) {
    const mayBeStart = !targets.has(number) && automaton.kernelOf(items ?? new Map()).size === 0;
    if (mayBeStart) affinities.get(number)![0] += WEIGHTS.noWayThere;
  }

  const matching: Matching = { rows, rowOf: new Map(), stateOf: new Map() };
  const ways = new Map<string, number>();
  for (;;) {
    let best: { row: TypedRow; state: number; affinity: number } | undefined;
    for (const row of rows.filter(({ number }) => !matching.stateOf.has(number))) {
      budget.spend(states.length >> 2);
      affinities.get(row.number)!.forEach((affinity, state) => {
        if (affinity > (best?.affinity ?? 0) && !matching.rowOf.has(state)) {
          best = { row, state, affinity };
        }
      });
    }
    if (!best) return matching;
    const { row, state } = best;
    matching.rowOf.set(state, row);
    matching.stateOf.set(row.number, state);
    for (const [symbol, number] of row.moves) {
      const target = states[state].moves.get(symbol);
      if (target === undefined) continue;
      // However many transitions agree, they stay below twice the first.
      const count = ways.get(`${number} ${target}`) ?? 0;
      ways.set(`${number} ${target}`, count + 1);
      affinities.get(number)![target] += WEIGHTS.transition / 4 ** count;
    }
  }
}

export function hasWrongItems(
  row: TypedRow,
  { stateOf }: Matching,
  { states }: Automaton,
): boolean {
  const state = stateOf.get(row.number);
  return row.items !== null &&
    (state === undefined || !areSameItems(row.items, states[state].items));
}

/** The states that the student's own items never lead to, because of a mistake on each way there. */
export function lostStates(matching: Matching, automaton: Automaton): Set<number> {
  const { states } = automaton;
  const reached = new Set([0, ...matching.rowOf.keys()]);
  for (const state of reached) {
    const items = matching.rowOf.get(state)?.items;
    for (const [symbol, target] of states[state].moves) {
      if (!items || automaton.moved([items], symbol).size > 0) reached.add(target);
    }
  }
  return new Set([...states.keys()].filter((state) => !reached.has(state)));
}
