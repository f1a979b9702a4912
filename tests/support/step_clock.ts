/**
 * Runs work under a clock that moves on by a millisecond each time it is read. A budget reads it
 * once in 1,024 steps, so budgets become counts of steps, whatever else the machine is doing.
 */
export function withStepClock<T>(work: () => T): T {
  const real = Date.now;
  let now = 0;
  Date.now = () => now++;
  try {
    return work();
  } finally {
    Date.now = real;
  }
}
