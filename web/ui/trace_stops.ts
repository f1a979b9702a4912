import type { TraceEnd } from "../../core/determinism/traces/trace.ts";

/** What stands for the action in a trace's last line. */
export const STOPS: Record<TraceEnd["kind"], string> = {
  "accepted": "accept",
  "rejected": "error",
  "conflict": "conflict",
  "loop": "loops",
  "too-long": "stopped",
};
