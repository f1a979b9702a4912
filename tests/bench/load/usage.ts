// Linux only: it reads /proc.
import { readdirSync, readFileSync } from "node:fs";

const MS_A_TICK = 10;

/** In MiB. RSS counts a page that processes share once for each of them, and PSS once in all. */
export interface Memory {
  rss: number;
  pss: number;
  processes: number;
}

/** In ms, of all threads, in the kernel too. */
export interface ProcessorTime {
  own: number;
  children: number;
}

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    // The process has just ended.
    return "";
  }
}

function childrenOf(pid: number): number[] {
  const all = readdirSync("/proc").filter((name) => /^\d+$/.test(name)).map(Number);
  return all.filter((other) => read(`/proc/${other}/status`).includes(`\nPPid:\t${pid}\n`));
}

/** The sum over a process and its children. */
export function memoryOf(pid: number): Memory {
  const family = [pid, ...childrenOf(pid)];
  const rollups = family.map((name) => read(`/proc/${name}/smaps_rollup`));
  const sum = (field: RegExp): number =>
    rollups.reduce((sum, rollup) => sum + Number(rollup.match(field)?.[1] ?? 0), 0) / 1024;
  return { rss: sum(/^Rss: +(\d+)/m), pss: sum(/^Pss: +(\d+)/m), processes: family.length };
}

/** A process's own time, and that of its children which have ended. */
function timesOf(pid: number): { own: number; ended: number } {
  const fields = read(`/proc/${pid}/stat`).split(") ")[1]?.split(" ") ?? [];
  const sum = (at: number): number => (Number(fields[at] ?? 0) + Number(fields[at + 1] ?? 0));
  return { own: sum(11) * MS_A_TICK, ended: sum(13) * MS_A_TICK };
}

export function processorTimeOf(pid: number): ProcessorTime {
  const { own, ended } = timesOf(pid);
  return { own, children: childrenOf(pid).reduce((sum, each) => sum + timesOf(each).own, ended) };
}
