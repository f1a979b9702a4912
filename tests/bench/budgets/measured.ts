// Runs a command as `twintree` does, and leaves what it used in the file named by USAGE_FILE.
import process from "node:process";

const before = process.cpuUsage();
function processorMs(): number {
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** On Linux `maxRSS` begins at the parent's. */
function peakMebibytes(): number {
  if (Deno.build.os !== "linux") return process.resourceUsage().maxRSS / 1024;
  return Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync("/proc/self/status"))![1]) / 1024;
}

// Budgets run on processor time, so that a busy machine neither causes nor hides an overrun.
Date.now = () => Math.floor(processorMs());
addEventListener("unload", () => {
  const usage = { processorMs: processorMs(), mebibytes: peakMebibytes() };
  Deno.writeTextFileSync(Deno.env.get("USAGE_FILE")!, JSON.stringify(usage));
});
await import("../../../server/main.ts");
