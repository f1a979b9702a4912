import { Cache } from "../base/cache.ts";
import type { LANES, Metrics } from "../base/metrics.ts";
import { AnalysisProcess } from "./analysis_process.ts";
import { analysisCommand } from "./child.ts";
import { DeepLane } from "./deep_lane.ts";
import type { Findings } from "./jobs.ts";
import { QuickLane } from "./quick_lane.ts";

const MOST_QUICK_PROCESSES = 4;
/** Relaying comes before every analysis, and tables before searches. */
const NICENESS = { quick: 6, heavy: 12, deep: 19, long: 19, requests: 19 };
/** Enough to keep a process at work through one turn of a busy server's event loop. */
const JOBS_AHEAD = { quick: 24, heavy: 1 };

/** The analysis processes, in lanes that never wait for one another. */
export interface Lanes {
  quick: QuickLane;
  /** The quick passes of large or slow grammars, and of HTTP requests. */
  heavy: QuickLane;
  deep: DeepLane;
  /** Searches with more than the default budget, whose slices are long too. */
  long: DeepLane;
  /** The other searches of HTTP requests, which anyone may send. */
  requests: DeepLane;
  /** Resolves when the warm processes take jobs. */
  ready: Promise<unknown>;
  close(): Promise<unknown>;
}

export function openLanes(metrics: Metrics, stuckMs: number): Lanes {
  const all: AnalysisProcess[] = [];
  function process(lane: typeof LANES[number]): AnalysisProcess {
    const command = analysisCommand(lane === "quick" ? "smallJobs" : "longJobs");
    const niceness = NICENESS[lane];
    const isWarm = lane === "quick" || lane === "deep";
    all.push(new AnalysisProcess({ lane, command, metrics, stuckMs, niceness, isWarm }));
    return all.at(-1)!;
  }
  const quickCount = Math.min(MOST_QUICK_PROCESSES, Math.ceil(navigator.hardwareConcurrency / 4));
  const quick = new QuickLane(
    Array.from({ length: quickCount }, () => process("quick")),
    JOBS_AHEAD.quick,
  );
  // One for all, so that a request and a room are told the same.
  const finished = new Cache<Findings>(6 * 2 ** 20);
  const isCrowded = (): boolean => quick.isCrowded;
  return {
    quick,
    heavy: new QuickLane([process("heavy")], JOBS_AHEAD.heavy),
    deep: new DeepLane(process("deep"), finished, isCrowded),
    long: new DeepLane(process("long"), finished, isCrowded),
    requests: new DeepLane(process("requests"), finished, () => false),
    ready: Promise.all(all.map((each) => each.warm())),
    close: () => Promise.all(all.map((each) => each.close())),
  };
}

/** The lanes as HTTP requests use them: clear of those on which a keystroke's results depend. */
export function lanesForRequests(lanes: Lanes): Lanes {
  return { ...lanes, quick: lanes.heavy, deep: lanes.requests };
}
