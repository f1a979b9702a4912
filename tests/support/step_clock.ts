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

/**
 * How often work calls the methods of maps, sets and arrays on which the engine is built. Unlike
 * a budget's own steps, this also sees the work that no budget is told of.
 */
export function operationsOf(work: () => void): number {
  const methods = [[Map, "get"], [Map, "set"], [Set, "has"], [Set, "add"], [Array, "push"]]
    .map(([{ prototype }, name]) => ({ prototype, name, real: prototype[name] }));
  let operations = 0;
  for (const { prototype, name, real } of methods) {
    prototype[name] = function (...args) {
      operations++;
      return real.apply(this, args);
    };
  }
  try {
    work();
  } finally {
    for (const { prototype, name, real } of methods) prototype[name] = real;
  }
  return operations;
}
