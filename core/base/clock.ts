/** About what a small server does in a millisecond, so a budget is alike on either clock. */
const STEPS_PER_MS = 2500;
/** A loop that only watches the clock must come to an end too. */
const STEPS_PER_READING = 32;

let driving: StepClock | undefined;

/** Time that passes only as steps are spent, whatever else the machine is doing. */
export class StepClock {
  steps = 0;

  /** Every budget goes by this clock until the work returns. */
  drive<T>(work: () => T): T {
    const outer = driving;
    driving = this;
    try {
      return work();
    } finally {
      driving = outer;
    }
  }
}

/** The engine's only clock, in milliseconds. The caller has just spent `steps`. */
export function now(steps = 0): number {
  if (!driving) return Date.now();
  return (driving.steps += steps + STEPS_PER_READING) / STEPS_PER_MS;
}
