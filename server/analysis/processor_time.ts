import process from "node:process";

/** This process's, in ms. On a full machine the clock would count the waits for a core too. */
export function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
