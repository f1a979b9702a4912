import { Cache } from "../base/cache.ts";
import type { LANES, Metrics } from "../base/metrics.ts";
import { AnalysisProcess } from "./analysis_process.ts";
import { analysisCommand } from "./child.ts";
import { Crowd } from "./crowd.ts";
import { DeepLane } from "./deep_lane.ts";
import type { Findings } from "./jobs.ts";
import { QuickLane } from "./quick_lane.ts";

type Lane = typeof LANES[number];

/** Relaying comes before every analysis, and tables before searches. */
const NICENESS = { quick: 10, heavy: 14, deep: 19, long: 19, requests: 19 };
/** Enough to keep a process at work through one turn of a busy server's event loop. */
const JOBS_AHEAD = { quick: 64, heavy: 1 };

/** The analysis processes, in lanes that never wait for one another. */
export interface Lanes {
  crowd: Crowd;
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

/** Relaying has one thread, which fills before more processes than these would. */
function processesFor(cores: number): Record<Lane, number> {
  const oneIn = (some: number, most: number): number => Math.min(most, Math.ceil(cores / some));
  return {
    quick: oneIn(3, 8),
    heavy: oneIn(8, 4),
    deep: oneIn(3, 8),
    long: oneIn(8, 2),
    requests: oneIn(8, 4),
  };
}

export function openLanes(metrics: Metrics, stuckMs: number, cores: number): Lanes {
  const all: AnalysisProcess[] = [];
  const counts = processesFor(cores);
  function processes(lane: Lane): AnalysisProcess[] {
    const command = analysisCommand(lane === "quick" ? "smallJobs" : "longJobs");
    const niceness = NICENESS[lane];
    const made = Array.from({ length: counts[lane] }, (_, index) => {
      const isWarm = lane === "quick" || (lane === "deep" && index === 0);
      return new AnalysisProcess({ lane, command, metrics, stuckMs, niceness, isWarm });
    });
    all.push(...made);
    return made;
  }
  const crowd = new Crowd(counts.quick);
  // One for all, so that a request and a room are told the same.
  const finished = new Cache<Findings>(6 * 2 ** 20);
  return {
    crowd,
    quick: new QuickLane(processes("quick"), JOBS_AHEAD.quick, crowd),
    heavy: new QuickLane(processes("heavy"), JOBS_AHEAD.heavy),
    deep: new DeepLane(processes("deep"), finished),
    long: new DeepLane(processes("long"), finished),
    requests: new DeepLane(processes("requests"), finished),
    ready: Promise.all(all.map((each) => each.warm())),
    close: () => Promise.all(all.map((each) => each.close())),
  };
}

const NOBODY = new Crowd(1);

/** The lanes as HTTP requests use them: clear of those on which a keystroke's results depend. */
export function lanesForRequests(lanes: Lanes): Lanes {
  return { ...lanes, crowd: NOBODY, quick: lanes.heavy, deep: lanes.requests };
}
