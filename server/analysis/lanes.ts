import type { Metrics } from "../base/metrics.ts";
import { AnalysisProcess } from "./analysis_process.ts";
import { analysisCommand } from "./child.ts";
import { DeepLane } from "./deep_lane.ts";
import { QuickLane } from "./quick_lane.ts";

const MOST_QUICK_PROCESSES = 4;
/** Relaying comes before every analysis, and tables before searches. */
const NICENESS = { quick: 6, heavy: 12, deep: 19, long: 19 };

/** The analysis processes, in lanes that never wait for one another. */
export interface Lanes {
  quick: QuickLane;
  /** The quick passes of large or slow grammars. */
  heavy: QuickLane;
  deep: DeepLane;
  /** Searches with more than the default budget, whose slices are long too. */
  long: DeepLane;
  /** Resolves when the warm processes take jobs. */
  ready: Promise<unknown>;
  close(): Promise<unknown>;
}

export function openLanes(metrics: Metrics, stuckMs: number): Lanes {
  const all: AnalysisProcess[] = [];
  function process(lane: keyof typeof NICENESS): AnalysisProcess {
    const command = analysisCommand(lane === "quick" ? "smallJobs" : "longJobs");
    const niceness = NICENESS[lane];
    const isWarm = lane === "quick" || lane === "deep";
    all.push(new AnalysisProcess({ lane, command, metrics, stuckMs, niceness, isWarm }));
    return all.at(-1)!;
  }
  const quickCount = Math.min(MOST_QUICK_PROCESSES, Math.ceil(navigator.hardwareConcurrency / 4));
  const quick = new QuickLane(Array.from({ length: quickCount }, () => process("quick")));
  const isCrowded = (): boolean => quick.isCrowded;
  return {
    quick,
    heavy: new QuickLane([process("heavy")]),
    deep: new DeepLane(process("deep"), isCrowded),
    long: new DeepLane(process("long"), isCrowded),
    ready: Promise.all(all.map((each) => each.warm())),
    close: () => Promise.all(all.map((each) => each.close())),
  };
}
